import type { JSX } from 'preact';
import {
  carbonEquivalentBy,
  ELEMENTS,
  type CarbonEquivalentInput,
  type CarbonEquivalentRules,
  type CarbonEquivalentValues,
} from '../../../rules/calculators/carbon-equivalent.ts';
import { text } from '../../../rules/text.ts';
import { Calculator } from '../Calculator.tsx';
import { figure, GRADE, THICKNESS, type CalculatorProps, type Form } from '../form.ts';

const form: Form<CarbonEquivalentRules, CarbonEquivalentInput, CarbonEquivalentValues> = {
  rule: carbonEquivalentBy,
  example: {
    C: '0.18',
    Mn: '1.4',
    Cr: '0.05',
    Mo: '0',
    V: '0.02',
    Cu: '0.05',
    Ni: '0.04',
    thickness: '40',
    grade: 'Q355',
  },
  fields: () => [
    ...ELEMENTS.map((name) => ({
      name,
      label: text(name, name),
      unit: '%' as const,
      required: name === 'C' || name === 'Mn',
    })),
    { ...THICKNESS, required: false },
    GRADE,
  ],
  outputs: (values) => [
    figure('cev', text('碳当量 CEV', 'Carbon equivalent, CEV'), values?.cev, '%'),
    values && {
      name: 'difficulty',
      label: text('焊接难度等级', 'Welding difficulty'),
      value: values.difficulty
        ? text(values.difficulty, values.difficulty)
        : text(`至少 ${values.difficultyAtLeast}`, `At least ${values.difficultyAtLeast}`),
    },
  ],
};

export function CarbonEquivalent(props: CalculatorProps<CarbonEquivalentRules>): JSX.Element {
  return <Calculator form={form} {...props} />;
}
