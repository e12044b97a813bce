/** Reads a rule's inputs, whatever the caller passed, and stops at the first that is wrong. */
import type Fraction from 'fraction.js';
import type { Unit } from './limit/limit.ts';
import { isBlank, narrow, readNumber, show, withUnit } from './number.ts';
import { invalid } from './result.ts';
import { text } from './text.ts';

/** The values that make physical sense. These are guards against slips of the finger, not a standard's figures. */
export interface Quantity {
  unit?: Unit;
  above?: number;
  from?: number;
  upTo?: number;
  whole?: boolean;
}

export const THICKNESS: Quantity = { unit: 'mm', above: 0, upTo: 1000 };
export const LENGTH: Quantity = { unit: 'mm', above: 0, upTo: 1_000_000 };
export const AMBIENT: Quantity = { unit: '°C', from: -90, upTo: 70 };
export const FORCE: Quantity = { unit: 'kN', above: 0, upTo: 10_000 };

export function quantityOf(field: string, value: unknown, { unit, above, from, upTo, whole }: Quantity): Fraction {
  const read = readNumber(value, unit);
  if ('reason' in read) invalid(field, read.reason);
  const { number } = read;
  const edge = (bound: number): string => withUnit(show(bound), unit ?? 'ratio');
  if (above !== undefined && number.lte(above))
    invalid(field, text(`应大于 ${edge(above)}。`, `It must be more than ${edge(above)}.`));
  if (from !== undefined && number.lt(from))
    invalid(field, text(`不应小于 ${edge(from)}，请核对。`, `It cannot be less than ${edge(from)}; check it.`));
  if (upTo !== undefined && number.gt(upTo))
    invalid(field, text(`不应大于 ${edge(upTo)}，请核对。`, `It cannot be more than ${edge(upTo)}; check it.`));
  if (whole && !number.equals(number.floor())) invalid(field, text('应为整数。', 'It must be a whole number.'));
  return number;
}

export function recordOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? { ...value } : {};
}

export class Inputs<Shape> {
  private readonly values: Record<string, unknown>;

  constructor(input: Shape) {
    this.values = recordOf(input);
  }

  has(field: keyof Shape & string): boolean {
    return !isBlank(this.values[field]);
  }

  number(field: keyof Shape & string, quantity: Quantity): Fraction {
    return quantityOf(field, this.values[field], quantity);
  }

  optional(field: keyof Shape & string, quantity: Quantity): Fraction | undefined {
    return this.has(field) ? this.number(field, quantity) : undefined;
  }

  /** Text without case, width or spaces. */
  word(field: keyof Shape & string): string {
    const value = this.values[field];
    if (isBlank(value)) invalid(field, text('请填写此项。', 'This is needed.'));
    if (typeof value === 'object' || typeof value === 'function')
      invalid(field, text('应为文字。', 'It must be text.'));
    return narrow(String(value)).replace(/\s/g, '').toLowerCase();
  }

  /** One of `choices`; the first when left out. */
  choice<const Choice extends string>(field: keyof Shape & string, choices: readonly Choice[]): Choice {
    const word = this.has(field) ? this.word(field) : choices[0];
    const list = choices.join(', ');
    return (
      choices.find((choice) => choice === word) ??
      invalid(field, text(`应为以下之一：${list}。`, `It must be one of: ${list}.`))
    );
  }

  flag(field: keyof Shape & string, fallback: boolean): boolean {
    return this.has(field) ? this.choice(field, ['true', 'false']) === 'true' : fallback;
  }

  record(field: keyof Shape & string): Record<string, unknown> {
    const value = this.values[field];
    if (!isBlank(value) && typeof value !== 'object')
      invalid(field, text('应为“名称 → 数值”的对象。', 'It must be an object of names and numbers.'));
    return recordOf(value);
  }
}
