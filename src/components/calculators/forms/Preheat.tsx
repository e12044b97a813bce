import type { JSX } from 'preact';
import {
  preheatBy,
  JOB_NAMES,
  type PreheatInput,
  type PreheatRules,
  type PreheatValues,
} from '../../../rules/calculators/preheat.ts';
import { text } from '../../../rules/text.ts';
import { Calculator } from '../Calculator.tsx';
import { AMBIENT, DELIVERY, figure, GRADE, THICKNESS, YES_NO, MORE, type CalculatorProps, type Form } from '../form.ts';
import { HeatedZone } from '../figures/HeatedZone.tsx';

const form: Form<PreheatRules, PreheatInput, PreheatValues> = {
  rule: preheatBy,
  example: { grade: 'Q355', thickness: '50' },
  fields: () => [
    { ...GRADE, required: true, suggestions: ['Q235', 'Q355', 'Q390', 'Q420', 'Q460'] },
    THICKNESS,
    { ...AMBIENT, placeholder: '20' },
    { name: 'job', label: text('焊接类别', 'Job'), choices: Object.entries(JOB_NAMES), fold: MORE, whole: true },
    { name: 'otherGrade', label: text('另一件的牌号', 'Other part’s grade'), fold: MORE },
    { name: 'otherThickness', label: text('另一件的板厚', 'Other part’s thickness'), unit: 'mm', fold: MORE },
    { name: 'lowHydrogen', label: text('低氢焊材', 'Low-hydrogen'), choices: YES_NO, fold: MORE },
    { ...DELIVERY, fold: MORE },
    {
      name: 'loading',
      label: text('荷载', 'Loading'),
      fold: MORE,
      choices: [
        ['static', text('静载', 'Static')],
        ['dynamic', text('动载', 'Dynamic')],
      ],
    },
    {
      name: 'process',
      label: text('焊接方法', 'Process'),
      fold: MORE,
      choices: [
        ['arc', text('电弧焊', 'Arc')],
        ['electroslag', text('电渣焊、气电立焊', 'Electroslag or electrogas')],
      ],
    },
    { name: 'heatInput', label: text('热输入', 'Heat input'), unit: 'kJ/cm', fold: MORE },
  ],
  outputs: (values) => [
    figure(
      'minPreheat',
      text('最低预热温度', 'Least preheat'),
      values?.minPreheat,
      '°C',
      text('不需预热', 'None needed'),
    ),
    figure('preheatUpTo', text('条文范围的上端', 'Top of the clause’s range'), values?.preheatUpTo, '°C'),
    figure('maxInterpass', text('最高道间温度', 'Highest interpass'), values?.maxInterpass, '°C'),
    figure('heatedWidth', text('每侧加热宽度', 'Heated width, each side'), values?.heatedWidth, 'mm'),
  ],
  figure: ({ heatedWidth, thickness, minPreheat }, { lang }) =>
    heatedWidth !== null &&
    minPreheat !== null && (
      <HeatedZone width={heatedWidth} thickness={thickness} temperature={minPreheat} lang={lang} />
    ),
};

export function Preheat(props: CalculatorProps<PreheatRules>): JSX.Element {
  return <Calculator form={form} {...props} />;
}
