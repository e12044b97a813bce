import type { JSX } from 'preact';
import {
  hydrogenReleaseBy,
  type HydrogenReleaseInput,
  type HydrogenReleaseRules,
  type HydrogenReleaseValues,
} from '../../../rules/calculators/hydrogen-release.ts';
import { text } from '../../../rules/text.ts';
import { Calculator } from '../Calculator.tsx';
import { figure, THICKNESS, type CalculatorProps, type Form } from '../form.ts';

const form: Form<HydrogenReleaseRules, HydrogenReleaseInput, HydrogenReleaseValues> = {
  rule: hydrogenReleaseBy,
  example: { thickness: '80' },
  fields: () => [THICKNESS],
  outputs: (values) => [
    figure('hours', text('最短保温时间', 'Least soak'), values?.hours, 'h'),
    figure('minutes', text('即', 'That is'), values?.minutes, 'min'),
    figure('minTemperature', text('温度不低于', 'Temperature from'), values?.minTemperature, '°C'),
    figure('maxTemperature', text('温度不高于', 'Temperature up to'), values?.maxTemperature, '°C'),
  ],
};

export function HydrogenRelease(props: CalculatorProps<HydrogenReleaseRules>): JSX.Element {
  return <Calculator form={form} {...props} />;
}
