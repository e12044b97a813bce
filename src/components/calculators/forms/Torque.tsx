import type { JSX } from 'preact';
import { torqueBy, type TorqueInput, type TorqueRules, type TorqueValues } from '../../../rules/calculators/torque.ts';
import { text } from '../../../rules/text.ts';
import { Calculator } from '../Calculator.tsx';
import { BOLT_SIZE, BOLT_TYPE, DESIGN_PRETENSION, figure, MORE, type CalculatorProps, type Form } from '../form.ts';

const form: Form<TorqueRules, TorqueInput, TorqueValues> = {
  rule: torqueBy,
  example: { size: 'M20', grade: '10.9', k: '0.13' },
  fields: () => [
    BOLT_SIZE,
    {
      name: 'grade',
      label: text('性能等级', 'Property class'),
      required: true,
      suggestions: ['8.8', '10.9', '12.9', '4.8'],
    },
    { name: 'k', label: text('实测扭矩系数 k', 'Measured coefficient k'), unit: 'ratio' },
    BOLT_TYPE,
    {
      name: 'pretension',
      label: text('施工预拉力（不用表值时）', 'Pretension, if not the table’s'),
      unit: 'kN',
      fold: MORE,
    },
    { ...DESIGN_PRETENSION, label: text('设计预拉力（求检查范围）', 'Design pretension, for inspection'), fold: MORE },
    { name: 'length', label: text('螺栓长度（求转角）', 'Bolt length, for the turn'), unit: 'mm', fold: MORE },
  ],
  outputs: (values) => [
    figure('finalTorque', text('终拧扭矩', 'Final torque'), values?.finalTorque, 'N·m'),
    figure('initialTorque', text('初拧扭矩', 'Initial torque'), values?.initialTorque, 'N·m'),
    figure(
      'initialTorqueTable',
      text('初拧扭矩（查表）', 'Initial torque, by table'),
      values?.initialTorqueTable,
      'N·m',
    ),
    figure('pretension', text('施工预拉力', 'Pretension'), values?.pretension, 'kN'),
    figure('turnAngle', text('终拧转角', 'Turn of nut'), values?.turnAngle, '°'),
    figure('checkMin', text('检查扭矩下限', 'Inspection, from'), values?.checkMin, 'N·m'),
    figure('checkMax', text('检查扭矩上限', 'Inspection, up to'), values?.checkMax, 'N·m'),
  ],
};

export function Torque(props: CalculatorProps<TorqueRules>): JSX.Element {
  return <Calculator form={form} {...props} />;
}
