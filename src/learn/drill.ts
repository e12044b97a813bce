/** Makes questions from typed limits, so that they never run out. */
import Fraction from 'fraction.js';
import { VERDICT_NAMES } from '../records/verdicts.ts';
import { checkTolerance, type Verdict } from '../rules/check-tolerance.ts';
import { rolesIn } from '../rules/limit/compare.ts';
import { evaluate, intervalOf, type Interval, type Scope } from '../rules/limit/evaluate.ts';
import type { Limit } from '../rules/limit/limit.ts';
import { printConditions } from '../rules/limit/print.ts';
import { printInterval, resolveLimit } from '../rules/limit/resolve.ts';
import { formulaVariables, type Band, type Expression } from '../rules/limit/tree.ts';
import { toNumber } from '../rules/number.ts';
import { inBoth, type Text } from '../rules/text.ts';
import { Random } from './random.ts';
import { pickSizes } from './sizes.ts';

export interface Question<Asked extends Limit = Limit> {
  kind: 'allowed' | 'verdict' | 'band';
  limit: Asked;
  /** Asks the same question of the same limit again. */
  seed: string;
  given: Record<string, number>;
  reading?: number;
  options: Text[];
  /** The place of the right option. */
  answer: number;
}

const TRIES = 12;

/** A limit with an erratum is never asked, nor one whose sizes cannot be made up sensibly. */
export function isAskable(limit: Limit): boolean {
  const isPlain = limit.bands.every(({ rule, doubtful }) => rule.kind !== 'word' && !doubtful);
  return isPlain && !limit.faults && Object.keys(rolesIn(limit)).length === Object.keys(limit.variables).length;
}

function capsIn({ rule }: Band): Expression[] {
  const value = rule.kind === 'symmetric' ? rule.size : rule.kind === 'bound' ? rule.value : undefined;
  return value && 'among' in value ? value.among : [];
}

/** What a hurried reader would answer: another band, the formula without its cap, the wrong sides, a slipped factor. */
function mistakes(limit: Limit, band: Band, right: Interval, scope: Scope): Interval[] {
  const scaled = (factor: Fraction | number): Interval => {
    const scale = (edge: Interval['lower']): Interval['lower'] => edge && { ...edge, value: edge.value.mul(factor) };
    return { lower: scale(right.lower), upper: scale(right.upper) };
  };
  const size = (right.upper ?? right.lower)?.value.abs();
  const uncapped = size?.gt(0) ? capsIn(band).map((term) => scaled(evaluate(term, scope).div(size))) : [];
  const otherBands = limit.bands.flatMap((other) =>
    other.rule.kind !== 'word' && formulaVariables(other).every((name) => scope[name])
      ? [intervalOf(other.rule, scope)]
      : [],
  );
  const mirrored = scaled(-1);
  const isSigned = right.lower && right.upper && right.lower.value.lte(0);
  const sides = isSigned
    ? [
        { lower: mirrored.upper, upper: mirrored.lower },
        { lower: mirrored.upper, upper: right.upper },
      ]
    : [];
  const slips =
    limit.unit === '°C' || limit.unit === '%' ? [0.8, 0.9, 0.5] : limit.unit === 'count' ? [2, 3, 4] : [2, 0.5, 1.5];
  return [...uncapped, ...otherBands, ...sides, ...slips.map(scaled)];
}

/** On the limit, just past it, just inside it, or as far out on the other side. */
function readingsNear({ lower, upper }: Interval, limit: Limit): Fraction[] {
  const readings = [lower, upper].flatMap((edge) => {
    if (!edge) return [];
    const size = edge.value.abs();
    const places =
      limit.unit === 'count' || size.gte(20) ? 0 : size.gte(1) ? 1 : size.gte(0.1) || size.equals(0) ? 2 : 4;
    const [on, step] = [edge.value.round(places), new Fraction(1, 10 ** places)];
    return [
      on,
      on.add(step),
      on.sub(step),
      on.add(step.mul(3)),
      on.sub(step.mul(3)),
      ...(lower?.value.lte(0) && upper ? [on.neg()] : []),
    ];
  });
  const canBeNegative = limit.unit === '°C' || (lower && upper && lower.value.lte(0) && limit.unit !== 'count');
  return readings.filter((reading) => canBeNegative || reading.gte(0));
}

function attempt<Asked extends Limit>(limit: Asked, seed: string, random: Random): Question<Asked> | undefined {
  const scope = pickSizes(limit, random);
  const found = resolveLimit(limit, scope);
  if (!('interval' in found)) return undefined;
  const given = Object.fromEntries(Object.entries(scope).map(([name, size]) => [name, toNumber(size)]));
  const kind =
    random.pick(
      limit.bands.length > 1 ? (['allowed', 'verdict', 'band'] as const) : (['allowed', 'verdict'] as const),
    ) ?? 'allowed';
  const asked = { kind, limit, seed, given };

  if (kind === 'band') {
    return {
      ...asked,
      options: limit.bands.map(({ when }) => inBoth((lang) => printConditions(when, lang))),
      answer: limit.bands.indexOf(found.band),
    };
  }
  if (kind === 'verdict') {
    const near = random.pick(readingsNear(found.interval, limit));
    const reading = near && toNumber(near);
    const result = checkTolerance({ limit, given, deviation: reading });
    const verdicts: Verdict[] = limit.outer ? ['pass', 'tolerable', 'fail'] : ['pass', 'fail'];
    if (result.status !== 'ok' || !result.values.verdict) return undefined;
    return {
      ...asked,
      reading,
      options: verdicts.map((verdict) => VERDICT_NAMES[verdict]),
      answer: verdicts.indexOf(result.values.verdict),
    };
  }
  const right = printInterval(found.interval, limit.unit);
  const printed = mistakes(limit, found.band, found.interval, scope).map((interval) =>
    printInterval(interval, limit.unit),
  );
  const distinct = [...new Map([right, ...printed].map((option) => [option.en, option])).values()].slice(0, 4);
  const options = random.shuffle(distinct);
  return distinct.length < 2
    ? undefined
    : { ...asked, options, answer: options.findIndex(({ en }) => en === right.en) };
}

export function questionOn<Asked extends Limit>(limit: Asked, seed: string): Question<Asked> | undefined {
  const random = new Random(seed);
  for (let tries = 0; tries < TRIES && isAskable(limit); tries++) {
    const question = attempt(limit, seed, random);
    if (question) return question;
  }
  return undefined;
}

/** Caps, bands and one-sided limits are where people slip, so they come up more often. */
function trapWeight({ bands }: Limit): number {
  const hasCap = bands.some((band) => capsIn(band).length > 0);
  return 1 + (hasCap ? 4 : 0) + (bands.length > 1 ? 4 : 0) + (bands.some(({ rule }) => rule.kind === 'pair') ? 3 : 0);
}

/** The same limits and seed always give the same question. Nothing where none of the limits can be asked. */
export function questionFrom<Asked extends Limit>(limits: Asked[], seed: string): Question<Asked> | undefined {
  const pool = limits.filter(isAskable).flatMap((limit) => Array<Asked>(trapWeight(limit)).fill(limit));
  const random = new Random(`limit ${seed}`);
  for (let tries = 0; tries < TRIES; tries++) {
    const limit = random.pick(pool);
    const question = limit && questionOn(limit, seed);
    if (question) return question;
  }
  return undefined;
}
