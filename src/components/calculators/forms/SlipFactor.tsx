import type { JSX } from 'preact';
import {
  slipFactorBy,
  SPECIMENS,
  type SlipFactorInput,
  type SlipFactorRules,
  type SlipFactorValues,
} from '../../../rules/calculators/slip-factor.ts';
import { text } from '../../../rules/text.ts';
import { Calculator } from '../Calculator.tsx';
import { DESIGN_PRETENSION, figure, type CalculatorProps, type Form } from '../form.ts';

const form: Form<SlipFactorRules, SlipFactorInput, SlipFactorValues> = {
  rule: slipFactorBy,
  example: {
    required: '0.45',
    load1: '310',
    boltA1: '155',
    boltB1: '157',
    load2: '298',
    boltA2: '154',
    boltB2: '156',
    load3: '305',
    boltA3: '158',
    boltB3: '153',
  },
  fields: () => [
    { name: 'required', label: text('设计要求的系数', 'Slip factor required'), unit: 'ratio' },
    DESIGN_PRETENSION,
    ...SPECIMENS.flatMap((n) => [
      {
        name: `load${n}`,
        label: text(`试件 ${n} 滑移荷载`, `Specimen ${n}: slip load`),
        unit: 'kN' as const,
        required: n === 1,
        whole: true,
      },
      {
        name: `boltA${n}`,
        label: text(`螺栓 ${n}A 预拉力`, `Bolt ${n}A pretension`),
        unit: 'kN' as const,
        required: n === 1,
      },
      {
        name: `boltB${n}`,
        label: text(`螺栓 ${n}B 预拉力`, `Bolt ${n}B pretension`),
        unit: 'kN' as const,
        required: n === 1,
      },
    ]),
  ],
  outputs: (values) => {
    const least = figure(
      'slipFactor',
      text('抗滑移系数（最小值）', 'Slip factor (the least)'),
      values?.slipFactor,
      'ratio',
    );
    const all = values?.factors.join(', ') ?? '';
    return [
      least && { ...least, verdict: values?.verdict ?? undefined },
      { name: 'factors', label: text('各试件', 'Each specimen'), value: text(all, all) },
    ];
  },
};

export function SlipFactor(props: CalculatorProps<SlipFactorRules>): JSX.Element {
  return <Calculator form={form} {...props} />;
}
