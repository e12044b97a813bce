import Fraction from 'fraction.js';
import type { JSX } from 'preact';
import {
  boltLengthBy,
  type BoltLengthInput,
  type BoltLengthRules,
  type BoltLengthValues,
} from '../../../rules/calculators/bolt-length.ts';
import { narrow, readNumber, toNumber } from '../../../rules/number.ts';
import { text } from '../../../rules/text.ts';
import { Calculator } from '../Calculator.tsx';
import { BOLT_SIZE, BOLT_TYPE, figure, MORE, type CalculatorProps, type Form } from '../form.ts';
import { BoltedJoint } from '../figures/BoltedJoint.tsx';

/** `12+14+12` is 38. A ply that is not a thickness is passed on alone, for the rule to say why. */
function sumOfPlies(typed: string): string | number {
  const plies = narrow(typed)
    .split('+')
    .filter((ply) => ply.trim() !== '');
  let sum = new Fraction(0);
  for (const ply of plies) {
    const read = readNumber(ply, 'mm');
    if ('reason' in read || read.number.lte(0)) return ply;
    sum = sum.add(read.number);
  }
  return plies.length > 0 ? toNumber(sum) : typed;
}

const form: Form<BoltLengthRules, BoltLengthInput, BoltLengthValues> = {
  rule: boltLengthBy,
  example: { size: 'M20', grip: '12+14+12' },
  inputOf: (params) => ({ ...params, grip: sumOfPlies(params.grip ?? '') }),
  fields: () => [
    BOLT_SIZE,
    {
      name: 'grip',
      label: text('板层厚度', 'Grip, or its plies'),
      unit: 'mm',
      key: '+',
      required: true,
      placeholder: '12+14+12',
    },
    BOLT_TYPE,
    { name: 'nutHeight', label: text('实际螺母厚度', 'Actual nut height'), unit: 'mm', fold: MORE },
    { name: 'washerThickness', label: text('实际垫圈厚度', 'Actual washer thickness'), unit: 'mm', fold: MORE },
  ],
  outputs: (values) => [
    figure('length', text('螺栓公称长度', 'Bolt length'), values?.length, 'mm'),
    figure('threadsShowing', text('外露丝扣', 'Threads showing'), values?.threadsShowing, 'count'),
    figure('calculated', text('计算长度', 'Before rounding'), values?.calculated, 'mm'),
    figure('added', text('附加长度', 'Added to the grip'), values?.added, 'mm'),
  ],
  figure: (values, { lang }) => <BoltedJoint {...values} lang={lang} />,
};

export function BoltLength(props: CalculatorProps<BoltLengthRules>): JSX.Element {
  return <Calculator form={form} {...props} />;
}
