import type { JSX } from 'preact';
import {
  torqueSampleBy,
  type TorqueSampleInput,
  type TorqueSampleRules,
  type TorqueSampleValues,
} from '../../../rules/calculators/torque-sample.ts';
import { text } from '../../../rules/text.ts';
import { Calculator } from '../Calculator.tsx';
import { figure, type CalculatorProps, type Form } from '../form.ts';

const form: Form<TorqueSampleRules, TorqueSampleInput, TorqueSampleValues> = {
  rule: torqueSampleBy,
  example: { joints: '125', boltsPerJoint: '24' },
  fields: () => [
    { name: 'joints', label: text('节点总数', 'Joints in all'), unit: 'count', required: true },
    { name: 'boltsPerJoint', label: text('每个节点的螺栓数', 'Bolts in a joint'), unit: 'count', required: true },
  ],
  outputs: (values) => [
    figure('sampleJoints', text('抽查节点数', 'Joints to inspect'), values?.sampleJoints, 'count'),
    figure('sampleBolts', text('每个节点抽查螺栓数', 'Bolts in each'), values?.sampleBolts, 'count'),
    figure('totalBolts', text('合计螺栓数', 'Bolts in all'), values?.totalBolts, 'count'),
  ],
};

export function TorqueSample(props: CalculatorProps<TorqueSampleRules>): JSX.Element {
  return <Calculator form={form} {...props} />;
}
