import Fraction from 'fraction.js';
import type { Band, Condition, Expression, Range } from './tree.ts';

export type Scope = Record<string, Fraction>;

export interface Edge {
  value: Fraction;
  strict: boolean;
}

/** An interval; a missing edge is open. */
export interface Interval {
  lower?: Edge;
  upper?: Edge;
}

/** Exact, as a fraction, but for a square root, which is kept to twelve decimals. */
export function evaluate(expression: Expression, scope: Scope): Fraction {
  const of = (inner: Expression): Fraction => evaluate(inner, scope);
  switch (expression.op) {
    case 'number':
      return new Fraction(expression.value);
    case 'variable': {
      const value = scope[expression.name];
      if (!value) throw new RangeError(`no value for ${expression.name}`);
      return value;
    }
    case 'plus':
    case 'group':
      return of(expression.of);
    case 'minus':
      return of(expression.of).neg();
    case 'sqrt':
      return new Fraction(Math.sqrt(of(expression.of).valueOf()).toFixed(12));
    case 'min':
      return expression.among.map(of).reduce((a, b) => (a.lte(b) ? a : b));
    case 'max':
      return expression.among.map(of).reduce((a, b) => (a.gte(b) ? a : b));
    default: {
      const method = ({ '+': 'add', '-': 'sub', '*': 'mul', '/': 'div', '^': 'pow' } as const)[expression.op];
      return of(expression.left)[method](of(expression.right));
    }
  }
}

/** Of several edges on one side (`inward` is +1 for lower edges), the tightest or the loosest. */
function pick(edges: (Edge | undefined)[], inward: 1 | -1, kind: 'and' | 'or'): Edge | undefined {
  const closed = edges.filter((edge) => edge !== undefined);
  if (kind === 'or' && closed.length < edges.length) return undefined;
  closed.sort((a, b) => inward * b.value.compare(a.value) || Number(b.strict) - Number(a.strict));
  return kind === 'and' ? closed[0] : closed[closed.length - 1];
}

export function intervalOf(range: Range, scope: Scope): Interval {
  const edge = (value: Expression, strict = false): Edge => ({ value: evaluate(value, scope), strict });
  switch (range.kind) {
    case 'symmetric':
      return { lower: edge({ op: 'minus', of: range.size }), upper: edge(range.size) };
    case 'bound': {
      const bound = edge(range.value, range.comparator === '<' || range.comparator === '>');
      return range.comparator === '≤' || range.comparator === '<' ? { upper: bound } : { lower: bound };
    }
    case 'pair':
    case 'span':
      return { lower: edge(range.lower), upper: edge(range.upper) };
    default: {
      const parts = range.parts.map((part) => intervalOf(part, scope));
      const side = (name: keyof Interval): (Edge | undefined)[] => parts.map((part) => part[name]);
      return { lower: pick(side('lower'), 1, range.kind), upper: pick(side('upper'), -1, range.kind) };
    }
  }
}

export function contains({ lower, upper }: Interval, value: Fraction): boolean {
  if (lower && (lower.strict ? value.lte(lower.value) : value.lt(lower.value))) return false;
  return !(upper && (upper.strict ? value.gte(upper.value) : value.gt(upper.value)));
}

export function holds(conditions: Condition[], scope: Scope): boolean {
  const edge = (end: Condition['lower']): Edge | undefined => end && { ...end, value: evaluate(end.value, scope) };
  return conditions.every(({ variable, lower, upper }) =>
    contains({ lower: edge(lower), upper: edge(upper) }, evaluate({ op: 'variable', name: variable }, scope)),
  );
}

export function matchingBands(bands: Band[], scope: Scope): Band[] {
  return bands.filter((band) => holds(band.when, scope));
}
