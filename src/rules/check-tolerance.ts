import Fraction from 'fraction.js';
import { Inputs, quantityOf, recordOf, type Quantity } from './inputs.ts';
import { contains, type Interval, type Scope } from './limit/evaluate.ts';
import type { Checkable, Variable } from './limit/limit.ts';
import { printBands } from './limit/print.ts';
import { printInterval, resolveLimit } from './limit/resolve.ts';
import { variablesOf } from './limit/tree.ts';
import { isBlank, numberOrNull, show, toNumber, withUnit, type Typed } from './number.ts';
import { invalid, work, type Result, type Working } from './result.ts';
import { text, type Text } from './text.ts';

export interface ToleranceInput {
  /** An entry of `limits` in the open data. */
  limit: Checkable;
  /** Its variables, by letter (`t`) or by name. */
  given?: Record<string, Typed | undefined>;
  /** The reading that the limit bounds. */
  deviation?: Typed;
  nominal?: Typed;
  measured?: Typed;
}

/** `tolerable` is beyond a standard range but within its permissible limit, where a standard has both. */
export type Verdict = 'pass' | 'tolerable' | 'fail';

export interface ToleranceValues {
  /** Null where the side is open. */
  min: number | null;
  max: number | null;
  minStrict: boolean;
  maxStrict: boolean;
  /** The allowed range in words. */
  allowed: Text;
  /** The permissible limit, where there are two levels. */
  outerMin?: number | null;
  outerMax?: number | null;
  deviation?: number;
  verdict?: Verdict;
  /** The share of the tolerance that the reading uses: 1 is on the limit. Null where that has no meaning. */
  used?: number | null;
}

function quantityFor({ unit, role }: Variable): Quantity {
  if (unit === '°C') return { unit };
  return role ? { unit, above: 0 } : { unit, from: 0, whole: unit === 'count' };
}

function scopeOf(limit: Checkable, given: Record<string, unknown>): Scope {
  const entries = Object.entries(limit.variables).flatMap(([name, variable]) => {
    const value = [name, variable.zh, variable.en].map((key) => given[key]).find((found) => !isBlank(found));
    return value === undefined ? [] : [[name, quantityOf(name, value, quantityFor(variable))] as const];
  });
  return Object.fromEntries(entries);
}

function readingOf(inputs: Inputs<ToleranceInput>, { unit }: Checkable, working: Working): Fraction | undefined {
  const [deviation, nominal, measured] = (['deviation', 'nominal', 'measured'] as const).map((field) =>
    inputs.optional(field, { unit }),
  );
  if (!measured) return deviation;
  if (deviation)
    invalid('deviation', text('偏差和实测值只填一种。', 'Give a deviation or a measured value, not both.'));
  if (!nominal) invalid('nominal', text('有实测值时还需要公称值。', 'A measured value needs its nominal value.'));
  const sum = `${show(measured, 9)} − ${show(nominal, 9)} = ${withUnit(show(measured.sub(nominal), 9), unit)}`;
  working.step(`偏差 = ${sum}`, `Deviation = ${sum}`);
  return measured.sub(nominal);
}

/** Measured from zero where the range holds zero, and otherwise from the middle of the range. */
function shareUsed({ lower, upper }: Interval, reading: Fraction): number | null {
  const holdsZero = !lower?.value.gt(0) && !upper?.value.lt(0);
  const origin = holdsZero ? new Fraction(0) : lower && upper && lower.value.add(upper.value).div(2);
  if (!origin || !upper) return null;
  if (reading.equals(origin)) return 0;
  const room = (reading.lt(origin) ? lower : upper)?.value.sub(origin);
  return !room || room.equals(0) ? null : toNumber(reading.sub(origin).div(room), 4);
}

function judge(
  limit: Checkable,
  interval: Interval,
  outer: Interval | undefined,
  reading: Fraction,
  field: string,
): Verdict {
  // A bare maximum bounds a size. A negative reading is judged only if its sign makes no difference.
  if (!interval.lower && limit.unit !== '°C' && reading.lt(0) && !contains(interval, reading.neg())) {
    const size = show(reading.neg(), 9);
    invalid(
      field,
      text(
        `此限值只规定了上限，没有说明负值如何判定。若量的是大小，请把偏差填为 ${size}。`,
        `This limit is a maximum, and does not say how a negative reading counts. If it is a size, enter the deviation as ${size}.`,
      ),
    );
  }
  if (contains(interval, reading)) return 'pass';
  return outer && contains(outer, reading) ? 'tolerable' : 'fail';
}

/** A limit is sound if its tree can be walked, and names only the variables that it declares. */
function isCheckable(value: unknown): value is Checkable {
  try {
    const { ref, unit, bands, outer = [], variables } = value as Checkable;
    const isDeclared = variablesOf([...bands, ...outer]).every((name) => variables[name]?.unit);
    return (
      isDeclared &&
      typeof ref === 'string' &&
      typeof unit === 'string' &&
      printBands(bands, 'en') !== '' &&
      Object.values(variables).every(({ zh }) => zh)
    );
  } catch {
    return false;
  }
}

/** The range that a limit allows and, given a reading, whether it passes. A reading on the limit passes unless the limit is strict. */
export function checkTolerance(input: ToleranceInput): Result<ToleranceValues> {
  return work((working: Working) => {
    const inputs = new Inputs(input);
    const { limit } = recordOf(input);
    if (!isCheckable(limit))
      invalid('limit', text('应为开放数据中 limits 的一项。', 'It must be an entry of “limits” in the open data.'));
    const scope = scopeOf(limit, inputs.record('given'));
    const reading = readingOf(inputs, limit, working);
    working.cite(limit.ref);

    const found = resolveLimit(limit, scope);
    if ('missing' in found) invalid(found.missing, text('请填写此项。', 'This is needed.'));
    if ('silent' in found) working.notCovered(found.silent.zh, found.silent.en);
    const { interval } = found;
    working.steps.unshift(found.working);
    working.cautions.push(...(limit.note ? [limit.note] : []), ...(limit.faults ?? []));

    const beyond = limit.outer && resolveLimit({ ...limit, bands: limit.outer }, scope);
    const outer = beyond && 'interval' in beyond ? beyond.interval : undefined;
    if (beyond && 'working' in beyond)
      working.step(`允许极限：${beyond.working.zh}`, `Permissible limit: ${beyond.working.en}`);
    const values: ToleranceValues = {
      min: numberOrNull(interval.lower?.value),
      max: numberOrNull(interval.upper?.value),
      minStrict: interval.lower?.strict ?? false,
      maxStrict: interval.upper?.strict ?? false,
      allowed: printInterval(interval, limit.unit),
      ...(outer && { outerMin: numberOrNull(outer.lower?.value), outerMax: numberOrNull(outer.upper?.value) }),
    };
    if (!reading) return values;

    const verdict = judge(limit, interval, outer, reading, inputs.has('measured') ? 'measured' : 'deviation');
    if (verdict === 'fail' && beyond && !outer) {
      working.notCovered(
        '超出标准范围，而允许极限缺失或存疑，不作判定。',
        'It is beyond the standard range, and the permissible limit is missing or doubtful, so there is no verdict.',
      );
    }
    const read = withUnit(show(reading, 9), limit.unit);
    const inside = verdict === 'pass';
    working.step(
      `${read} ${inside ? '满足' : '不满足'} ${values.allowed.zh}`,
      `${read} ${inside ? 'meets' : 'does not meet'} ${values.allowed.en}`,
    );
    return {
      ...values,
      deviation: toNumber(reading),
      verdict,
      used: limit.unit === '°C' ? null : shareUsed(interval, reading),
    };
  });
}
