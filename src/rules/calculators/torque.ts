import type Fraction from 'fraction.js';
import {
  bandFor,
  cellOf,
  rangeOf,
  rulesFor,
  tell,
  valueOf,
  type Figure,
  type Grid,
  type Rulebook,
  type Statement,
} from '../facts.ts';
import { FORCE, Inputs, LENGTH } from '../inputs.ts';
import type { Checkable } from '../limit/limit.ts';
import { numberOrNull, show, type Typed } from '../number.ts';
import { invalid, work, type Result, type Working } from '../result.ts';
import { BOLT_TYPES, readBoltSize, type BoltSize, type BoltType } from '../steel.ts';
import { text } from '../text.ts';

/** Torque from pretension: T = k·P·d. */
interface ByFormula {
  method: 'formula';
  pretensions: Grid;
  usualK: { from: Figure; to: Figure };
  initialPercent: Figure;
  twistOff: { table: Grid; factor: Figure; k: Figure };
  turn: { table: Grid; wordedLength: Figure };
  /** The inspection range, in terms of Tch. */
  check: Checkable;
  rules: Statement[];
}

/** Only the initial torque of twist-off bolts is given. */
interface TwistOffOnly {
  method: 'twist-off-table';
  table: Grid;
  hex: Statement;
  rules: Statement[];
}

/** A table for ordinary bolts of one grade, and a factor for stronger ones. */
interface Ordinary {
  method: 'ordinary-table';
  table: Grid;
  grade: Figure;
  strongerGrades: Figure[];
  factor: Figure;
  caution: Statement;
}

export type TorqueRules = ByFormula | TwistOffOnly | Ordinary;

export interface TorqueInput {
  size: string;
  /** `8.8`, `10.9`, `12.9`; `4.8` for ordinary bolts. */
  grade: Typed;
  type?: BoltType;
  /** The torque coefficient measured on the batch. */
  k?: Typed;
  /** In kN; the table's when left out. */
  pretension?: Typed;
  designPretension?: Typed;
  /** The bolt's length in mm, for the turn-of-nut angle. */
  length?: Typed;
  standard?: string;
}

const NAMES = [
  'pretension',
  'finalTorque',
  'initialTorque',
  'initialTorqueTable',
  'turnAngle',
  'checkMin',
  'checkMax',
] as const;

/** In kN, N·m and degrees; null where the case has none. */
export type TorqueValues = Record<(typeof NAMES)[number], number | null>;
type Found = Partial<Record<(typeof NAMES)[number], Fraction>>;

interface Bolt {
  size: BoltSize;
  grade: string;
  type: BoltType;
  k?: Fraction;
  pretension?: Fraction;
  designPretension?: Fraction;
  length?: Fraction;
}

function readBolt(inputs: Inputs<TorqueInput>): Bolt {
  const size = readBoltSize(inputs);
  const [, grade] = /^(\d{1,2}\.\d)(?:s|级)?$/.exec(inputs.word('grade').replace(/[,。]/, '.')) ?? [];
  if (!grade) invalid('grade', text('无法识别性能等级，应形如 10.9。', 'This is not a property class, such as 10.9.'));
  return {
    size,
    grade,
    type: inputs.choice('type', BOLT_TYPES),
    k: inputs.optional('k', { from: 0.05, upTo: 0.5 }),
    pretension: inputs.optional('pretension', FORCE),
    designPretension: inputs.optional('designPretension', FORCE),
    length: inputs.optional('length', LENGTH),
  };
}

function lookUp(table: Grid, row: string, { size }: Bolt, working: Working): Fraction {
  working.cite(table.ref);
  const sizes = table.columns.map(({ label }) => label).join(', ');
  return (
    cellOf(table, row, size.key) ??
    working.notCovered(
      `表中没有 ${size.name}，只有 ${sizes}。`,
      `${size.name} is not in the table, which has ${sizes}.`,
    )
  );
}

function pretensionOf({ pretensions }: ByFormula, bolt: Bolt, working: Working): Fraction {
  const row = bolt.grade.replace('.', '-');
  working.cite(pretensions.ref.replace('table-', ''));
  if (!pretensions.rows.some(({ key }) => key === row)) {
    working.notCovered(
      `施工预拉力表中没有 ${bolt.grade} 级螺栓。`,
      `The table of pretensions has no grade ${bolt.grade}.`,
      pretensions.ref,
    );
  }
  const tabled = lookUp(pretensions, row, bolt, working);
  working.step(
    `查表，${bolt.grade} 级 ${bolt.size.name} 的施工预拉力 Pc = ${show(tabled)} kN`,
    `From the table, ${bolt.size.name} grade ${bolt.grade} takes Pc = ${show(tabled)} kN`,
  );
  if (bolt.pretension && !bolt.pretension.equals(tabled)) {
    working.caution(
      `采用了填入的 ${show(bolt.pretension)} kN，而不是表值 ${show(tabled)} kN。`,
      `This uses your ${show(bolt.pretension)} kN in place of the table’s ${show(tabled)} kN.`,
    );
  }
  return bolt.pretension ?? tabled;
}

function coefficientOf({ usualK: { from, to }, twistOff }: ByFormula, { k, type }: Bolt, working: Working): Fraction {
  if (!k && type === 'twist-off') return valueOf(twistOff.k);
  if (!k)
    invalid('k', text('请填写这批连接副实测的扭矩系数。', 'Enter the torque coefficient measured on this batch.'));
  if (k.lt(valueOf(from)) || k.gt(valueOf(to))) {
    working.caution(
      `k = ${show(k)} 不在通常的 ${from.value}～${to.value} 之内（见条文说明），请核对复验报告。`,
      `k = ${show(k)} is outside the usual ${from.value} to ${to.value} (from the commentary); check the test report.`,
      from.ref,
    );
  }
  return k;
}

function turnAngleOf(
  { table, wordedLength }: ByFormula['turn'],
  length: Fraction,
  d: Fraction,
  working: Working,
): Fraction | undefined {
  const row = bandFor(table.rows, { L: length, d });
  const angle = row && cellOf(table, row.key, 'angle');
  const ratio = `L = ${show(length)} mm = ${show(length.div(d), 2)}d`;
  if (!angle) {
    working.caution(
      `${ratio}，超出转角表的范围，终拧角度应由试验确定。`,
      `${ratio} is beyond the table of turns; the angle shall be found by test.`,
      table.ref,
    );
    return undefined;
  }
  working.step(
    `转角法：${ratio} → 初拧后再转 ${show(angle)}°`,
    `Turn-of-nut: ${ratio} → ${show(angle)}° after initial tightening`,
    table.ref,
  );
  const worded = length.lte(valueOf(wordedLength)) ? 'medium' : 'long';
  if (row.key !== 'short' && row.key !== worded) {
    const other = show(cellOf(table, worded, 'angle') ?? 0);
    working.caution(
      `表中按 ${wordedLength.value} mm 划分的说法给出 ${other}°；这里按 d 的倍数取值。`,
      `The table’s wording about ${wordedLength.value} mm gives ${other}°; this goes by multiples of d.`,
    );
  }
  return angle;
}

function initialOfTwistOff(
  { table, factor }: ByFormula['twistOff'],
  { size }: Bolt,
  pretension: Fraction,
  working: Working,
): Found {
  const initialTorque = valueOf(factor).mul(pretension).mul(size.diameter);
  const initialTorqueTable = cellOf(table, 'initial', size.key);
  const sum = `${factor.value} × ${show(pretension)} × ${show(size.diameter)} = ${show(initialTorque)} N·m`;
  working.step(`初拧（复拧）扭矩 = ${sum}`, `Initial (and repeat) torque = ${sum}`, factor.ref, table.ref);
  working.step(
    '终拧用专用扳手拧掉梅花头；上面的终拧扭矩只用于专用扳手无法施拧的个别螺栓。',
    'Finish with the shear wrench until the spline breaks off. The final torque is only for the odd bolt that it cannot reach.',
  );
  if (!initialTorqueTable)
    working.caution(
      `初拧扭矩表中没有 ${size.name}，只能按公式。`,
      `The table of initial torques has no ${size.name}; only the formula applies.`,
    );
  else if (!initialTorqueTable.equals(initialTorque)) {
    working.caution(
      `条文允许按公式或按表取值，但二者不符：公式为 ${show(initialTorque)} N·m，表为 ${show(initialTorqueTable)} N·m。`,
      `The clause allows its formula or its table, and they disagree: ${show(initialTorque)} N·m against ${show(initialTorqueTable)} N·m.`,
    );
  }
  return { initialTorque, initialTorqueTable };
}

function byFormula(rules: ByFormula, bolt: Bolt, working: Working): Found {
  const d = bolt.size.diameter;
  const pretension = pretensionOf(rules, bolt, working);
  const k = coefficientOf(rules, bolt, working);
  const finalTorque = k.mul(pretension).mul(d);
  const product = (force: Fraction): string =>
    `${show(k)} × ${show(force)} × ${show(d)} = ${show(k.mul(force).mul(d))} N·m`;
  working.step(`终拧扭矩 Tc = k·Pc·d = ${product(pretension)}`, `Final torque Tc = k·Pc·d = ${product(pretension)}`);
  const found: Found = { pretension, finalTorque };

  if (bolt.type === 'twist-off') Object.assign(found, initialOfTwistOff(rules.twistOff, bolt, pretension, working));
  else {
    const { value: percent, ref } = rules.initialPercent;
    found.initialTorque = finalTorque.mul(percent).div(100);
    working.step(
      `初拧（复拧）约为其 ${percent}%：${show(found.initialTorque)} N·m`,
      `Initial (and repeat) torque is about ${percent}% of it: ${show(found.initialTorque)} N·m`,
      ref,
    );
    found.turnAngle = bolt.length && turnAngleOf(rules.turn, bolt.length, d, working);
  }

  if (bolt.designPretension) {
    const { lower, upper } = rangeOf(rules.check, { Tch: k.mul(bolt.designPretension).mul(d) }, working);
    [found.checkMin, found.checkMax] = [lower?.value, upper?.value];
    const [sum, from, to] = [product(bolt.designPretension), show(lower?.value ?? 0), show(upper?.value ?? 0)];
    working.step(
      `检查扭矩 Tch = ${sum}，实测应在 ${from}～${to} N·m`,
      `Inspection torque Tch = ${sum}; a reading shall be ${from} to ${to} N·m`,
    );
  }
  tell(working, rules.rules);
  return found;
}

function byTwistOffTable(rules: TwistOffOnly, bolt: Bolt, working: Working): Found {
  if (bolt.type === 'hex') working.notCovered(rules.hex.zh, rules.hex.en, rules.hex.ref);
  const initialTorqueTable = lookUp(rules.table, 'initial', bolt, working);
  working.step(
    `查表，初拧（复拧）扭矩 ${show(initialTorqueTable)} N·m；表中不分性能等级。`,
    `From the table, the initial (and repeat) torque is ${show(initialTorqueTable)} N·m, whatever the grade.`,
  );
  tell(working, rules.rules);
  return { initialTorqueTable };
}

function byOrdinaryTable(rules: Ordinary, bolt: Bolt, working: Working): Found {
  const tabled = lookUp(rules.table, 'torque', bolt, working);
  const isStronger = rules.strongerGrades.some(({ value }) => value === bolt.grade);
  if (bolt.type === 'twist-off' || (!isStronger && bolt.grade !== rules.grade.value)) {
    const grades = [rules.grade, ...rules.strongerGrades].map(({ value }) => value).join(', ');
    working.notCovered(
      `此表只适用于 ${grades} 级普通螺栓。`,
      `The table is only for ordinary bolts of grade ${grades}.`,
    );
  }
  working.step(
    `查表，${rules.grade.value} 级 ${bolt.size.name}：${show(tabled)} N·m`,
    `From the table, ${bolt.size.name} grade ${rules.grade.value}: ${show(tabled)} N·m`,
  );
  const finalTorque = isStronger ? tabled.mul(valueOf(rules.factor)) : tabled;
  const sum = `${show(tabled)} × ${rules.factor.value} = ${show(finalTorque)} N·m`;
  if (isStronger) working.step(`${bolt.grade} 级可取 ${sum}`, `Grade ${bolt.grade} may take ${sum}`);
  working.caution(rules.caution.zh, rules.caution.en, rules.caution.ref);
  return { finalTorque };
}

export function torqueBy(book: Rulebook<TorqueRules>, input: TorqueInput): Result<TorqueValues> {
  return work((working: Working) => {
    const inputs = new Inputs(input);
    const bolt = readBolt(inputs);
    const rules = rulesFor(book, inputs, working);
    let found: Found;
    if (rules.method === 'formula') found = byFormula(rules, bolt, working);
    else if (rules.method === 'twist-off-table') found = byTwistOffTable(rules, bolt, working);
    else found = byOrdinaryTable(rules, bolt, working);
    return Object.fromEntries(NAMES.map((name) => [name, numberOrNull(found[name])])) as TorqueValues;
  });
}
