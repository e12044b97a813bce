import Fraction from 'fraction.js';
import { evaluate, holds, type Scope } from './evaluate.ts';
import { conditionVariables, edgesOf, type Band, type Condition } from './tree.ts';

export interface CoverageFault {
  kind: 'gap' | 'overlap';
  /** A point that shows the fault, such as `t = 14`. */
  at: string;
}

/** The size given to a variable that only scales the edges of another (`d` in `L ≤ 4 d`). */
const SCALE = new Fraction(20);

/** Every edge, a point between each two, and one beyond each end. */
function probes(edges: Fraction[], whole: boolean): Fraction[] {
  const sorted = edges.sort((a, b) => a.compare(b)).filter((edge, i, all) => !all[i - 1]?.equals(edge));
  const points = sorted.flatMap((edge, i) => {
    const between = sorted[i + 1]?.add(edge).div(2) ?? edge.add(1);
    return [edge, whole ? between.floor() : between];
  });
  return [...sorted.slice(0, 1).map((first) => first.sub(1)), ...points];
}

/**
 * Finds sizes that two bands claim, and sizes between two bands that none claims.
 * Sizes beyond the outermost bands, or between listed sizes (`d = 20`), are simply not covered.
 */
export function coverageFaults(bands: Pick<Band, 'when'>[], wholeNumbers: string[] = []): CoverageFault[] {
  const conditions = bands.flatMap((band) => band.when);
  const names = conditionVariables(bands.map((band) => ({ ...band, rule: { kind: 'word', word: 'none' } })));
  const base: Scope = Object.fromEntries(names.map((name) => [name, SCALE]));
  const isListed = (c: Condition): boolean => c.lower !== undefined && c.lower === c.upper;
  const axes = [...new Set(conditions.map((c) => c.variable))].map((name) => {
    const own = conditions.filter((c) => c.variable === name);
    const edges = own.flatMap(edgesOf).map((edge) => evaluate(edge, base));
    return { name, listed: own.some(isListed), points: probes(edges, wholeNumbers.includes(name)) };
  });
  const grid = axes.reduce(
    (scopes, { name, points }) => scopes.flatMap((scope) => points.map((point) => ({ ...scope, [name]: point }))),
    [base],
  );
  const claims = (scope: Scope): number => bands.filter((band) => holds(band.when, scope)).length;
  const isEnclosed = (scope: Scope): boolean =>
    axes.some(({ name, listed, points }) => {
      const covered = points.filter((point) => claims({ ...scope, [name]: point }) > 0);
      return !listed && covered.some((p) => scope[name]?.lt(p)) && covered.some((p) => scope[name]?.gt(p));
    });
  const fault = (kind: CoverageFault['kind'], scope: Scope | undefined): CoverageFault[] =>
    scope ? [{ kind, at: axes.map(({ name }) => `${name} = ${scope[name]?.toString()}`).join(', ') }] : [];
  const overlap = grid.find((scope) => claims(scope) > 1);
  const gap = grid.find((scope) => claims(scope) === 0 && isEnclosed(scope));
  return [...fault('overlap', overlap), ...fault('gap', gap)];
}
