/** Numbers as people type them, and as they should read. */
import Fraction from 'fraction.js';
import type { Unit } from './limit/limit.ts';
import { text, type Text } from './text.ts';

/** A number, or what someone typed for one. */
export type Typed = number | string;

const SPELLINGS: Partial<Record<Unit, string[]>> = {
  mm: ['毫米', '㎜'],
  µm: ['μm', 'um', '微米'],
  '°C': ['℃', '°', 'c', '度', '摄氏度'],
  '°': ['度'],
  '′': ["'", '’', '分'],
  'N·m': ['nm', 'n.m', 'n m'],
  kN: ['千牛'],
  HV10: ['hv'],
  count: ['个', '处', '次'],
};

const LARGEST = 1e12;

/** Full-width letters and digits as plain ones. Unlike NFKC, this leaves `²` and `½` alone. */
export function narrow(typed: string): string {
  return typed.replace(/[！-～]/g, (wide) => wide.normalize('NFKC')).replace(/[\u200b-\u200f\ufeff]/g, '');
}

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
}

function digitsOf(value: number): string {
  if (!Number.isFinite(value)) return '';
  // Fifteen digits drop the binary noise of a caller's own arithmetic.
  return value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 15 });
}

/** Reads one finite decimal number, with or without its own `unit` after it; or says why it cannot. */
export function readNumber(value: unknown, unit?: Unit): { number: Fraction } | { reason: Text } {
  if (isBlank(value)) return { reason: text('请填写一个数。', 'Enter a number.') };
  const typed = (typeof value === 'number' ? digitsOf(value) : typeof value === 'string' ? narrow(value) : '')
    .trim()
    .replace(/[。｡]/g, '.')
    .replace(/^[−–—‐‑﹣负]/, '-');
  const [, sign = '', digits = '', suffix = ''] = /^([+-]?)\s*([\d.,]{1,40})\s*(\D{0,12}|hv10)$/i.exec(typed) ?? [];
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const [decimal, whole] = [digits.replace(',', '.'), digits.replace(',', '')];
    return {
      reason: text(
        `“${digits}”有歧义：请写 ${decimal} 或 ${whole}。`,
        `“${digits}” is ambiguous: write ${decimal} or ${whole}.`,
      ),
    };
  }
  const plain = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits) ? digits.replace(/,/g, '') : digits.replace(',', '.');
  if (!/^(\d+\.?\d*|\.\d+)$/.test(plain))
    return { reason: text('这不是一个数，应形如 12.5。', 'This is not one number, such as 12.5.') };
  const allowed = unit ? ['', unit, ...(SPELLINGS[unit] ?? [])] : [''];
  if (!allowed.some((spelling) => spelling.toLowerCase() === suffix.toLowerCase())) {
    const wanted = unit && unitSign(unit) ? text(`，单位是 ${unit}`, `, in ${unit}`) : text('', '');
    return {
      reason: text(
        `无法识别“${suffix}”：请只填数值${wanted.zh}。`,
        `Cannot read “${suffix}”: enter the number alone${wanted.en}.`,
      ),
    };
  }
  const [whole = '', decimals = ''] = plain.split('.');
  const number = new Fraction(BigInt(`${sign}${whole}${decimals}`), BigInt(`1${'0'.repeat(decimals.length)}`));
  return number.abs().gt(LARGEST) ? { reason: text('这个数太大了。', 'This number is too large.') } : { number };
}

/** A result as a plain number with no binary noise. One that never ends is rounded to `places`. */
export function toNumber(value: Fraction, places = 9): number {
  return value.round(places).valueOf() + 0;
}

/** A number for people: a true minus sign, and at most `places` decimals. */
export function show(value: Fraction | number, places = 4): string {
  return value
    .valueOf()
    .toFixed(places)
    .replace(/\.0*$|(\.\d*?)0+$/, '$1')
    .replace(/^-0$/, '0')
    .replace('-', '−');
}

/** Counts and ratios have no sign to print. */
export function unitSign(unit: Unit): string {
  return unit === 'count' || unit === 'ratio' ? '' : unit;
}

export function withUnit(figure: string, unit: Unit): string {
  const sign = unitSign(unit);
  if ((sign === '′' && /[°′]$/.test(figure)) || /\d m?m$/.test(figure)) return figure;
  // After a formula, a bare unit would read as one more variable.
  if (sign !== '' && !/[\d)]$/.test(figure)) return `${figure} (${sign})`;
  return sign === '' || '°′%'.includes(sign) ? figure + sign : `${figure} ${sign}`;
}

export function numberOrNull(value: Fraction | undefined): number | null {
  return value ? toNumber(value) : null;
}
