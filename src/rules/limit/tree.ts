/** The tree of the limit notation. It is plain JSON, and is published in the open data. */

export type Expression =
  /** `text` is the number as written (`24 m`, `10%`); `value` is its decimal in the limit's unit. */
  | { op: 'number'; text: string; value: string }
  | { op: 'variable'; name: string }
  | { op: 'plus' | 'minus' | 'group' | 'sqrt'; of: Expression }
  | { op: '+' | '-' | '*' | '/' | '^'; left: Expression; right: Expression }
  | { op: 'min' | 'max'; among: Expression[] };

export type Comparator = '≤' | '<' | '≥' | '>';

export const WORDS = ['none', 'unlimited', 'as-designed', 'not-given', 'lost', 'in-words'] as const;
export type Word = (typeof WORDS)[number];

/** A rule that gives an interval. */
export type Range =
  | { kind: 'symmetric'; size: Expression }
  | { kind: 'bound'; comparator: Comparator; value: Expression }
  /** `pair` is written upper first (`+5 −2`), `span` lower first (`600 ~ 650`). */
  | { kind: 'pair' | 'span'; lower: Expression; upper: Expression }
  | { kind: 'and' | 'or'; parts: Range[] };

export interface Condition {
  variable: string;
  lower?: { value: Expression; strict: boolean };
  upper?: { value: Expression; strict: boolean };
}

export interface Band {
  /** All must hold. Empty in a limit without bands. */
  when: Condition[];
  rule: Range | { kind: 'word'; word: Word };
  /** The length over which the rule holds. */
  per?: Expression;
  /** Shown as printed, but never used for a verdict. */
  doubtful?: boolean;
}

function namesIn(expression: Expression): string[] {
  if (expression.op === 'number') return [];
  if (expression.op === 'variable') return [expression.name];
  if ('of' in expression) return namesIn(expression.of);
  return ('among' in expression ? expression.among : [expression.left, expression.right]).flatMap(namesIn);
}

function expressionsIn(rule: Band['rule']): Expression[] {
  if (rule.kind === 'word') return [];
  if (rule.kind === 'symmetric') return [rule.size];
  if (rule.kind === 'bound') return [rule.value];
  return 'parts' in rule ? rule.parts.flatMap(expressionsIn) : [rule.lower, rule.upper];
}

/** The formulas of a band that have a variable in them, with caps and floors taken apart. */
export function formulasOf({ rule }: Band): Expression[] {
  const apart = (expression: Expression): Expression[] =>
    'among' in expression ? expression.among.flatMap(apart) : [expression];
  return expressionsIn(rule)
    .flatMap(apart)
    .filter((term) => namesIn(term).length > 0);
}

export function edgesOf(condition: Condition): Expression[] {
  return [condition.lower, condition.upper].flatMap((edge) => (edge ? [edge.value] : []));
}

/** The variables that choose a band. */
export function conditionVariables(bands: Band[]): string[] {
  const conditions = bands.flatMap((band) => band.when);
  return [...new Set(conditions.flatMap((c) => [c.variable, ...edgesOf(c).flatMap(namesIn)]))];
}

/** The variables in the formula of one band. */
export function formulaVariables(band: Band): string[] {
  return [...new Set(expressionsIn(band.rule).flatMap(namesIn))];
}

export function variablesOf(bands: Band[]): string[] {
  return [...new Set([...conditionVariables(bands), ...bands.flatMap(formulaVariables)])];
}
