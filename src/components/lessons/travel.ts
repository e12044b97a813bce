import { checkTolerance } from '../../rules/check-tolerance.ts';
import type { Limit } from '../../rules/limit/limit.ts';

export interface Travel {
  from: number;
  to: number;
  step: number;
  start: number;
}

/** A slider teaches nothing unless it starts on a pass and can reach a fail, with a verdict all the way. */
export function assertFlips(
  limit: Limit,
  given: Record<string, number> | undefined,
  { from, to, start }: Travel,
): void {
  const [first, ...ends] = [start, from, to].map((deviation) => {
    const result = checkTolerance({ limit, given, deviation });
    return result.status === 'ok' ? result.values.verdict : undefined;
  });
  if (first !== 'pass' || !ends.includes('fail') || ends.includes(undefined)) {
    throw new Error(`the slider for "${limit.id}" does not run from a pass to a fail`);
  }
}
