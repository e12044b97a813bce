import type Fraction from 'fraction.js';
import { cellOf, rangeOf, rulesFor, valueOf, type Figure, type Grid, type Rulebook } from '../facts.ts';
import { Inputs, THICKNESS } from '../inputs.ts';
import { contains } from '../limit/evaluate.ts';
import type { Checkable } from '../limit/limit.ts';
import { printInterval } from '../limit/resolve.ts';
import { show, toNumber, type Typed } from '../number.ts';
import { work, type Result, type Working } from '../result.ts';
import { BOLT_TYPES, readBoltSize, type BoltType } from '../steel.ts';

export interface BoltLengthRules {
  table: Grid;
  washers: Record<BoltType, Figure>;
  pitches: Figure;
  interval: Figure;
  threads: Checkable;
}

export interface BoltLengthInput {
  /** `M12` … `M36` */
  size: string;
  /** The plies together, in mm. */
  grip: Typed;
  type?: BoltType;
  nutHeight?: Typed;
  washerThickness?: Typed;
  standard?: string;
}

export interface BoltLengthValues {
  added: number;
  calculated: number;
  length: number;
  threadsShowing: number;
  /** The lengths on either side, where the rounded one leaves too few or too many threads. */
  alternatives: { length: number; threadsShowing: number }[];
  /** The joint, for a drawing. */
  joint: { diameter: number; grip: number; nut: number; washer: number; washers: number; pitch: number };
}

/** To the nearest multiple; a tie goes to the even one. */
function roundTo(value: Fraction, interval: Fraction): { rounded: Fraction; tie: boolean } {
  const multiples = value.div(interval);
  const below = multiples.floor();
  const tie = multiples.sub(below).equals(0.5);
  return { rounded: (tie ? below.add(below.mod(2)) : multiples.round()).mul(interval), tie };
}

export function boltLengthBy(book: Rulebook<BoltLengthRules>, input: BoltLengthInput): Result<BoltLengthValues> {
  return work((working: Working) => {
    const inputs = new Inputs(input);
    const size = readBoltSize(inputs);
    const grip = inputs.number('grip', THICKNESS);
    const type = inputs.choice('type', BOLT_TYPES);
    const ownNut = inputs.optional('nutHeight', THICKNESS);
    const ownWasher = inputs.optional('washerThickness', THICKNESS);
    const rules = rulesFor(book, inputs, working);

    const [tableNut, tableWasher, pitch, tableAdded] = ['nut', 'washer', 'pitch', type].map((row) =>
      cellOf(rules.table, row, size.key),
    );
    working.cite(rules.interval.ref, rules.table.ref);
    if (!tableNut || !tableWasher || !pitch || !tableAdded) {
      const sizes = rules.table.columns.map(({ label }) => label).join(', ');
      working.notCovered(
        `表中没有 ${size.name}，只有 ${sizes}。`,
        `${size.name} is not in the table, which has ${sizes}.`,
      );
    }
    const [nut, washer, washers] = [ownNut ?? tableNut, ownWasher ?? tableWasher, valueOf(rules.washers[type])];
    const stack = nut.add(washer.mul(washers));
    const added = ownNut || ownWasher ? stack.add(pitch.mul(valueOf(rules.pitches))) : tableAdded;
    if (added === tableAdded)
      working.step(
        `查表，${size.name} 的附加长度 Δl = ${show(added)} mm`,
        `From the table, ${size.name} adds Δl = ${show(added)} mm`,
      );
    else {
      const sum = `Δl = ${show(nut)} + ${show(washers)} × ${show(washer)} + ${rules.pitches.value} × ${show(pitch)} = ${show(added)} mm`;
      working.step(`按实际的螺母和垫圈：${sum}`, `With the actual nut and washer: ${sum}`);
    }

    const calculated = grip.add(added);
    const interval = valueOf(rules.interval);
    const { rounded: length, tie } = roundTo(calculated, interval);
    const sum = `l = ${show(grip)} + ${show(added)} = ${show(calculated)} mm`;
    working.step(
      `${sum}，按 ${show(interval)} mm 修约为 ${show(length)} mm`,
      `${sum}, which is ${show(length)} mm to the nearest ${show(interval)} mm`,
    );
    if (tie) {
      working.step(
        `恰在两个长度正中；条文没有规定如何取舍，这里取 ${show(interval)} 的偶数倍。`,
        `It lies halfway between two lengths. The clause has no rule for a tie, so this takes the even multiple of ${show(interval)}.`,
      );
    }

    const threadsAt = (candidate: Fraction): Fraction => candidate.sub(grip).sub(stack).div(pitch);
    const threads = threadsAt(length);
    const count = `(${show(length)} − ${show(grip)} − ${show(nut)} − ${show(washers)} × ${show(washer)}) / ${show(pitch)} = ${show(threads, 2)}`;
    working.step(`外露丝扣 = ${count}`, `Threads showing = ${count}`);
    const allowed = rangeOf(rules.threads, {}, working);
    const neighbours = contains(allowed, threads) ? [] : [length.sub(interval), length.add(interval)];
    if (neighbours.length > 0) {
      const range = printInterval(allowed, 'count');
      const options = neighbours.map((other) => [show(other), show(threadsAt(other), 2)]);
      working.caution(
        `修约后外露 ${show(threads, 2)} 扣，而同一条文要求 ${range.zh} 扣。相邻长度：${options.map(([l, n]) => `${l} mm 外露 ${n} 扣`).join('，')}。`,
        `The rounded length shows ${show(threads, 2)} threads, and the same clause asks for ${range.en}. On either side, ${options.map(([l, n]) => `${l} mm shows ${n}`).join(' and ')}.`,
      );
    }
    return {
      added: toNumber(added),
      calculated: toNumber(calculated),
      length: toNumber(length),
      threadsShowing: toNumber(threads, 2),
      alternatives: neighbours.map((other) => ({
        length: toNumber(other),
        threadsShowing: toNumber(threadsAt(other), 2),
      })),
      joint: {
        diameter: toNumber(size.diameter),
        grip: toNumber(grip),
        nut: toNumber(nut),
        washer: toNumber(washer),
        washers: toNumber(washers),
        pitch: toNumber(pitch),
      },
    };
  });
}
