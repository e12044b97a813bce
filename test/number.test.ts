import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNumber, show } from '../src/rules/number.ts';
import { SEEDED } from './support/limits.ts';

const read = (typed: unknown) => {
  const result = readNumber(typed, 'mm');
  return 'number' in result ? result.number.valueOf() : result.reason.en;
};

test.each([
  [45, 45],
  ['４５', 45],
  ['45 mm', 45],
  ['45毫米', 45],
  ['4,5', 4.5],
  ['12。5', 12.5],
  ['１２．５', 12.5],
  ['−5', -5],
  ['－５', -5],
  ['+.5', 0.5],
  ['12.', 12],
  ['0,130', 0.13],
  ['1,200.5', 1200.5],
  [0.1 + 0.2, 0.3],
  [1e-7, 1e-7],
])('%j is %d', (typed, value) => expect(read(typed)).toBe(value));

test.each([
  ['1,200', /ambiguous: write 1.200 or 1200/],
  ['１，２００', /ambiguous/],
  ['', /Enter a number/],
  [null, /Enter a number/],
  ['4.5 m', /Cannot read “m”.*in mm/],
  ['abc', /not one number/],
  ['1 2', /not one number/],
  ['1.2.3', /not one number/],
  ['1e3', /not one number/],
  ['2²', /Cannot read/],
  ['--5', /not one number/],
  [NaN, /not one number/],
  [Infinity, /not one number/],
  [true, /not one number/],
  [[5], /not one number/],
  [1e15, /too large/],
])('%j is refused', (typed, reason) => expect(read(typed)).toMatch(reason));

test('any decimal reads the same however it is typed', () =>
  fc.assert(
    fc.property(
      fc.nat(99999),
      fc.nat(99),
      fc.constantFrom('.', ',', '。', '．'),
      fc.constantFrom('', '-', '−', '－'),
      fc.constantFrom('', ' mm', 'MM '),
      fc.boolean(),
      (whole, part, point, sign, unit, isWide) => {
        const digits = `${whole}${point}${String(part).padStart(2, '0')}`;
        const typed =
          sign + (isWide ? digits.replace(/\d/g, (digit) => '０１２３４５６７８９'[+digit]!) : digits) + unit;
        expect(read(typed)).toBe(((sign ? -1 : 1) * (whole * 100 + part)) / 100 + 0);
      },
    ),
    SEEDED,
  ));

test('anything at all gives a finite number or a reason', () =>
  fc.assert(
    fc.property(fc.oneof(fc.anything(), fc.string({ unit: fc.constantFrom(...'019.,-+ m。e') })), (typed) => {
      const result = read(typed);
      expect(typeof result === 'string' || Number.isFinite(result)).toBe(true);
    }),
    SEEDED,
  ));

test('a number is shown without noise, with a true minus sign', () => {
  expect([0.05 * 12, -5, 100, -0.00001, 1200.5].map((value) => show(value))).toEqual([
    '0.6',
    '−5',
    '100',
    '0',
    '1200.5',
  ]);
});
