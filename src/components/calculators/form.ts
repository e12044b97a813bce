/** How a calculator describes itself to the one form that serves them all. */
import type { ComponentChildren } from 'preact';
import type { CalculatorId } from '../../rules/calculators/rulebooks.ts';
import type { CalculatorData } from '../../records/catalogue.ts';
import type { Packed } from '../../records/packing.ts';
import type { Verdict } from '../../rules/check-tolerance.ts';
import type { Rulebook } from '../../rules/facts.ts';
import type { Unit } from '../../rules/limit/limit.ts';
import { show, withUnit } from '../../rules/number.ts';
import type { Result } from '../../rules/result.ts';
import { inBoth, text, type Lang, type Text } from '../../rules/text.ts';
import type { FieldSpec } from '../forms/Field.tsx';
import type { Params } from '../forms/params.ts';

export interface Output {
  /** The value's name in the rule's result. */
  name: string;
  label: Text;
  value: Text;
  verdict?: Verdict;
}

export interface Peer<Values> {
  id: string;
  label: Text;
  result: Result<Values>;
}

export interface Form<Rules, Input, Values> {
  rule: (book: Rulebook<Rules>, input: Input) => Result<Values>;
  fields: (book: Rulebook<Rules>, params: Params) => FieldSpec[];
  /** Where the rule's input is not simply the parameters. */
  inputOf?: (params: Params, book: Rulebook<Rules>) => object;
  /** The first is the answer. Without values, its label is still needed. */
  outputs: (values?: Values) => (Output | undefined)[];
  example: Params;
  figure?: (values: Values, context: { lang: Lang; peers: Peer<Values>[]; standard: string }) => ComponentChildren;
}

export interface CalculatorProps<Rules> {
  id: CalculatorId;
  name: Text;
  lang: Lang;
  data: Packed<CalculatorData<Rulebook<Rules>>>;
}

export const MORE = text('更多条件', 'More conditions');
export const NOTHING = text('—', '—');

/** A figure with its unit. Null shows as `none`, or leaves the output out. */
export function figure(
  name: string,
  label: Text,
  value: number | null | undefined,
  unit: Unit,
  none?: Text,
): Output | undefined {
  if (value === null && !none) return undefined;
  return {
    name,
    label,
    value: typeof value === 'number' ? inBoth(() => withUnit(show(value), unit)) : (value === null && none) || NOTHING,
  };
}

export const YES_NO: [string, Text][] = [
  ['true', text('是', 'Yes')],
  ['false', text('否', 'No')],
];

export const THICKNESS: FieldSpec = { name: 'thickness', label: text('板厚', 'Thickness'), unit: 'mm', required: true };
export const AMBIENT: FieldSpec = { name: 'ambient', label: text('环境温度', 'Air temperature'), unit: '°C', key: '±' };
export const GRADE: FieldSpec = { name: 'grade', label: text('钢材牌号', 'Steel grade') };
export const DESIGN_PRETENSION: FieldSpec = {
  name: 'designPretension',
  label: text('设计预拉力', 'Design pretension'),
  unit: 'kN',
};

export const DELIVERY: FieldSpec = {
  name: 'delivery',
  label: text('交货状态', 'Delivery'),
  choices: [
    ['rolled', text('热轧', 'As rolled')],
    ['normalised', text('正火', 'Normalised')],
    ['tmcp', text('TMCP', 'TMCP')],
    ['quenched-tempered', text('调质', 'Quenched and tempered')],
  ],
};

export const BOLT_SIZE: FieldSpec = {
  name: 'size',
  label: text('螺栓规格', 'Bolt size'),
  required: true,
  suggestions: ['M16', 'M20', 'M22', 'M24', 'M30'],
};

export const BOLT_TYPE: FieldSpec = {
  name: 'type',
  label: text('螺栓类型', 'Bolt type'),
  choices: [
    ['hex', text('大六角头', 'Heavy hex')],
    ['twist-off', text('扭剪型', 'Twist-off')],
  ],
};
