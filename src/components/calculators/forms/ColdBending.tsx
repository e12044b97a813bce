import type { JSX } from 'preact';
import {
  coldBendingBy,
  type ColdBendingInput,
  type ColdBendingRules,
  type ColdBendingValues,
} from '../../../rules/calculators/cold-bending.ts';
import { text } from '../../../rules/text.ts';
import { Calculator } from '../Calculator.tsx';
import { figure, type CalculatorProps, type Form } from '../form.ts';

const SIZE_NAMES = new Map([
  ['flat', text('宽度 b', 'Width b')],
  ['angle', text('肢宽 b', 'Leg width b')],
  ['channel', text('截面高度 h', 'Depth h')],
  ['i-beam', text('翼缘宽度 b', 'Flange width b')],
]);

const form: Form<ColdBendingRules, ColdBendingInput, ColdBendingValues> = {
  rule: coldBendingBy,
  example: { size: '20', chord: '600' },
  fields: (_, { section = '' }) => [
    {
      name: 'section',
      label: text('截面', 'Section'),
      choices: [
        ['plate', text('钢板、扁钢平弯', 'Plate, or flat the easy way')],
        ['flat', text('扁钢立弯', 'Flat on edge')],
        ['angle', text('角钢', 'Angle')],
        ['channel', text('槽钢', 'Channel')],
        ['i-beam', text('工字钢', 'I-beam')],
      ],
    },
    {
      name: 'operation',
      label: text('工序', 'Operation'),
      choices: [
        ['bend', text('冷弯曲', 'Bending')],
        ['straighten', text('冷矫正', 'Straightening')],
      ],
    },
    { name: 'size', label: SIZE_NAMES.get(section) ?? text('厚度 t', 'Thickness t'), unit: 'mm', required: true },
    { name: 'chord', label: text('弦长 l', 'Chord l'), unit: 'mm' },
    {
      name: 'axis',
      label: text('弯曲轴', 'Axis'),
      choices: [
        ['', text('表中所列', 'As in the table')],
        ['x', text('x-x', 'x-x')],
        ['y', text('y-y', 'y-y')],
      ],
    },
  ],
  outputs: (values) => [
    figure('minRadius', text('最小曲率半径', 'Least radius'), values?.minRadius, 'mm'),
    figure('maxRise', text('最大弯曲矢高', 'Greatest rise'), values?.maxRise, 'mm'),
  ],
};

export function ColdBending(props: CalculatorProps<ColdBendingRules>): JSX.Element {
  return <Calculator form={form} {...props} />;
}
