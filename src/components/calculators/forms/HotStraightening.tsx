import type { JSX } from 'preact';
import {
  hotStraighteningBy,
  type HotStraighteningInput,
  type HotStraighteningRules,
  type HotStraighteningValues,
} from '../../../rules/calculators/hot-straightening.ts';
import { text } from '../../../rules/text.ts';
import { Calculator } from '../Calculator.tsx';
import { AMBIENT, DELIVERY, figure, GRADE, YES_NO, MORE, type CalculatorProps, type Form } from '../form.ts';
import { TemperatureScale } from '../figures/TemperatureScale.tsx';

const COLD = { true: text('可以', 'Allowed'), false: text('不可以', 'Not allowed'), null: text('未规定', 'Not given') };

const form: Form<HotStraighteningRules, HotStraighteningInput, HotStraighteningValues> = {
  rule: hotStraighteningBy,
  example: { grade: 'Q355', ambient: '-5' },
  fields: () => [
    { ...GRADE, required: true, suggestions: ['Q235', 'Q355', 'Q460', 'Q370qD'] },
    DELIVERY,
    AMBIENT,
    {
      name: 'bridge',
      label: text('桥梁结构', 'Bridge work'),
      choices: [['', text('按牌号', 'By the grade')], ...YES_NO],
      fold: MORE,
    },
    { name: 'temperingTemperature', label: text('回火温度', 'Tempering temperature'), unit: '°C', fold: MORE },
    { name: 'assembled', label: text('已组焊成构件', 'Already assembled'), choices: [...YES_NO].reverse(), fold: MORE },
  ],
  outputs: (values) => [
    figure('max', text('最高加热温度', 'Highest temperature'), values?.max, '°C'),
    figure('min', text('最低加热温度', 'Lowest temperature'), values?.min, '°C'),
    figure('recommendedMin', text('宜不低于', 'Recommended from'), values?.recommendedMin, '°C'),
    figure('recommendedMax', text('宜不高于', 'Recommended up to'), values?.recommendedMax, '°C'),
    values?.coldAllowed === undefined
      ? undefined
      : { name: 'coldAllowed', label: text('冷矫正', 'Cold straightening'), value: COLD[`${values.coldAllowed}`] },
  ],
  figure: (_, context) => <TemperatureScale {...context} />,
};

export function HotStraightening(props: CalculatorProps<HotStraighteningRules>): JSX.Element {
  return <Calculator form={form} {...props} />;
}
