import Fraction from 'fraction.js';
import { checkTolerance, type Verdict } from '../check-tolerance.ts';
import { rangeOf, rulesFor, type Rulebook, type Statement } from '../facts.ts';
import { AMBIENT, Inputs, LENGTH, THICKNESS } from '../inputs.ts';
import { rolesIn, scopeAt, type Sizes } from '../limit/compare.ts';
import { contains, type Scope } from '../limit/evaluate.ts';
import type { Checkable, Role, Unit } from '../limit/limit.ts';
import { printInterval, resolveLimit } from '../limit/resolve.ts';
import { isBlank, numberOrNull, show, toNumber, type Typed } from '../number.ts';
import { invalid, work, type Result, type Working } from '../result.ts';
import { isAmong, readGrade, type Grade, type Steels } from '../steel.ts';
import { text, type Text } from '../text.ts';

/** The choices that pick a standard's limits. The first of each is its default. */
export const CUT_CHOICES = {
  process: ['thermal', 'shear', 'machined'],
  use: ['general', 'wind-tower', 'bridge', 'transmission-tower'],
  member: ['main', 'secondary'],
  cutting: ['machine', 'manual'],
  level: ['1', '2', '3', '4'],
  edge: ['free', 'welded', 'bearing'],
  shape: ['plate', 'section', 'tube'],
} as const;

type Choices = { -readonly [Name in keyof typeof CUT_CHOICES]: (typeof CUT_CHOICES)[Name][number] };
export type CutCase = { [Name in keyof Choices]?: Choices[Name][] };

export interface CutLimit extends Checkable {
  item: Text;
}

export interface CutEdgeRules {
  /** Every set whose case matches applies, and a later one replaces an earlier value of the same name. */
  sets: { when: CutCase; steels?: Steels; values: Record<string, CutLimit>; cautions: Statement[] }[];
  /** Both bound the input that they name: the thickness, and the air temperature. */
  shearThickness: (Steels & { limit: Checkable })[];
  shearAir: (Steels & { limit: Checkable })[];
}

export interface CutEdgeInput extends Partial<Omit<Choices, 'level'>> {
  thickness: Typed;
  /** The fabrication level of exposed steelwork, 1 to 4. */
  level?: Typed;
  grade?: string;
  length?: Typed;
  width?: Typed;
  diameter?: Typed;
  ambient?: Typed;
  /** Readings, by the name of the value. */
  measured?: Record<string, Typed | undefined>;
  standard?: string;
}

export interface CutRow {
  name: string;
  /** The table or clause that sets it. */
  ref: string;
  item: Text;
  unit: Unit;
  /** The allowed range, or why there is none. */
  allowed: Text;
  /** Whether a reading can be judged. */
  measurable: boolean;
  /** Whether a reading has a sign. */
  signed: boolean;
}

/** Each row's upper bound stands under its name (`size`, `flatness` …): ± for a size, null where there is no figure. */
export type CutEdgeValues = { rows: CutRow[]; verdicts: Record<string, Verdict>; shearingAllowed?: boolean } & {
  [name: string]: number | null | boolean | undefined | CutRow[] | Record<string, Verdict>;
};

const SIZE_NAMES: Partial<Record<Role, Text>> = {
  length: text('长度', 'length'),
  width: text('宽度', 'width'),
  diameter: text('直径', 'diameter'),
};

/** Without a grade, every steel's rule is in play, and the strictest is the safe one. */
function forGrade<Rule extends Steels>(rules: Rule[], grade: Grade | undefined): Rule[] {
  return grade?.strength ? rules.filter((steels) => isAmong(grade, steels)).slice(0, 1) : rules;
}

function checkShearing(
  rules: CutEdgeRules,
  thickness: Fraction,
  ambient: Fraction | undefined,
  grade: Grade | undefined,
  working: Working,
): boolean | undefined {
  const broken = (list: CutEdgeRules['shearAir'], value: Fraction): Checkable | undefined =>
    forGrade(list, grade)
      .filter(({ limit }) => !contains(rangeOf(limit, {}, working), value))
      .pop()?.limit;
  const anySteel = (list: unknown[]): Text =>
    grade?.strength || list.length < 2
      ? text('', '')
      : text('（未给出牌号，按较严的钢种）', ' (with no grade given, this takes the stricter steel)');
  const tooCold = ambient && broken(rules.shearAir, ambient);
  if (tooCold) {
    const needed = printInterval(rangeOf(tooCold, {}, working), '°C');
    working.caution(
      `不得剪切：环境温度 ${show(ambient)} °C，要求 ${needed.zh}${anySteel(rules.shearAir).zh}。`,
      `Do not shear: the air is at ${show(ambient)} °C, and must be ${needed.en}${anySteel(rules.shearAir).en}.`,
    );
  }
  const tooThick = broken(rules.shearThickness, thickness);
  if (tooThick) {
    const needed = printInterval(rangeOf(tooThick, {}, working), 'mm');
    working.caution(
      `剪切适用于板厚 ${needed.zh}，此板厚 ${show(thickness)} mm${anySteel(rules.shearThickness).zh}。`,
      `Shearing is for plate ${needed.en}, and this is ${show(thickness)} mm${anySteel(rules.shearThickness).en}.`,
    );
  }
  return ambient && rules.shearAir.length > 0 ? !tooCold : undefined;
}

function limitsFor(
  { sets }: CutEdgeRules,
  choices: Choices,
  grade: Grade | undefined,
  working: Working,
): [string, CutLimit][] {
  const matching = sets.filter(({ when }) =>
    Object.entries(when).every(([name, values]) => values.some((value) => value === choices[name as keyof Choices])),
  );
  // Sets for particular steels run from the loosest to the strictest, so with no grade the strictest is left standing.
  const applying = matching.filter(({ steels }) => !steels || !grade?.strength || isAmong(grade, steels));
  if (!grade?.strength && applying.some(({ steels }) => steels)) {
    working.step(
      '未给出牌号，随钢材强度而变的限值取较严者。',
      'With no grade given, a limit that depends on the steel takes its stricter value.',
    );
  }
  for (const { zh, en, ref } of applying.flatMap(({ cautions }) => cautions)) working.caution(zh, en, ref);
  const limits = Object.entries(Object.fromEntries(applying.flatMap(({ values }) => Object.entries(values))));
  if (limits.length > 0) return limits;
  const refs = sets.flatMap(({ values }) => Object.values(values).map(({ ref }) => ref));
  return working.notCovered(
    '这部标准没有给出这种切割方式的限值。',
    'This standard gives no limits for an edge made this way.',
    ...refs,
  );
}

/** A variable in MPa is the strength of the steel. */
function scopeFor(limit: Checkable, sizes: Sizes, grade: Grade | undefined): Scope {
  const strengths = Object.keys(limit.variables).flatMap((name) =>
    limit.variables[name]?.unit === 'MPa' && grade?.strength ? [[name, new Fraction(grade.strength)]] : [],
  );
  return { ...scopeAt(rolesIn(limit), sizes), ...Object.fromEntries(strengths) };
}

function evaluateRow(
  name: string,
  limit: CutLimit,
  scope: Scope,
  working: Working,
): { row: CutRow; value: number | null } {
  const found = resolveLimit(limit, scope);
  const { ref, item, unit } = limit;
  const row = { name, ref, item, unit, measurable: false, signed: false };
  working.cite(limit.ref);
  if ('silent' in found) return { row: { ...row, allowed: limit.words ?? found.silent }, value: null };
  if ('missing' in found) {
    const variable = limit.variables[found.missing];
    const needed =
      variable?.unit === 'MPa' ? text('牌号', 'grade') : ((variable?.role && SIZE_NAMES[variable.role]) ?? variable);
    return { row: { ...row, allowed: text(`需填写${needed?.zh}`, `Needs the ${needed?.en}`) }, value: null };
  }
  const { interval, band } = found;
  const note = limit.note ? text(`（${limit.note.zh}）`, ` (${limit.note.en})`) : text('', '');
  working.step(`${item.zh}：${found.working.zh}${note.zh}`, `${item.en}: ${found.working.en}${note.en}`);
  const allowed = band.rule.kind === 'word' || band.per ? found.working : printInterval(interval, unit);
  return {
    row: { ...row, allowed, measurable: true, signed: interval.lower?.value.lt(0) ?? false },
    value: numberOrNull((interval.upper ?? interval.lower)?.value),
  };
}

function judge(name: string, reading: unknown, limit: CutLimit | undefined, scope: Scope): Verdict {
  const field = `measured.${name}`;
  if (!limit) invalid(field, text('这种情形下没有此项限值。', 'There is no limit of this name in this case.'));
  const given = Object.fromEntries(Object.entries(scope).map(([variable, value]) => [variable, toNumber(value)]));
  const result = checkTolerance({ limit, given, deviation: reading as Typed });
  if (result.status !== 'ok')
    invalid(
      result.status === 'invalid' && result.field !== 'deviation'
        ? (limit.variables[result.field]?.role ?? field)
        : field,
      result.reason,
    );
  return result.values.verdict ?? invalid(field, text('请填写一个数。', 'Enter a number.'));
}

export function cutEdgeBy(book: Rulebook<CutEdgeRules>, input: CutEdgeInput): Result<CutEdgeValues> {
  return work((working: Working) => {
    const inputs = new Inputs(input);
    const thickness = inputs.number('thickness', THICKNESS);
    const sizes = {
      thickness,
      length: inputs.optional('length', LENGTH),
      width: inputs.optional('width', LENGTH),
      diameter: inputs.optional('diameter', LENGTH),
    };
    const names = Object.keys(CUT_CHOICES) as (keyof Choices)[];
    const choices = Object.fromEntries(names.map((name) => [name, inputs.choice(name, CUT_CHOICES[name])])) as Choices;
    const grade = inputs.has('grade') ? readGrade(inputs, 'grade') : undefined;
    const ambient = inputs.optional('ambient', AMBIENT);
    const readings = Object.entries(inputs.record('measured')).filter(([, reading]) => !isBlank(reading));
    const rules = rulesFor(book, inputs, working);

    const shearingAllowed =
      choices.process === 'shear' ? checkShearing(rules, thickness, ambient, grade, working) : undefined;
    const limits = new Map(limitsFor(rules, choices, grade, working));
    const evaluated = [...limits].map(([name, limit]) =>
      evaluateRow(name, limit, scopeFor(limit, sizes, grade), working),
    );
    const verdicts = readings.map(([name, reading]) => {
      const limit = limits.get(name);
      return [name, judge(name, reading, limit, limit ? scopeFor(limit, sizes, grade) : {})] as const;
    });
    return {
      ...Object.fromEntries(evaluated.map(({ row, value }) => [row.name, value])),
      ...(shearingAllowed !== undefined && { shearingAllowed }),
      rows: evaluated.map(({ row }) => row),
      verdicts: Object.fromEntries(verdicts),
    };
  });
}
