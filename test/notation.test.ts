import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkTolerance } from '../src/rules/check-tolerance.ts';
import { coverageFaults } from '../src/rules/limit/coverage.ts';
import { NotationError, parseLimit } from '../src/rules/limit/parse.ts';
import { printBands } from '../src/rules/limit/print.ts';
import { limitOf, SEEDED } from './support/limits.ts';

describe('every shape of limit', () => {
  test.each([
    ['±3.0', {}, -3, 3, '±3.0', '±3.0'],
    ['≤ 2', {}, null, 2, '≤ 2', '≤ 2'],
    ['≥ 40', {}, 40, null, '≥ 40', '≥ 40'],
    ['+5 −2', {}, -2, 5, '+5 / −2', '+5 / −2'],
    ['+2 0', {}, 0, 2, '+2 / 0', '+2 / 0'],
    ['0.00 -0.18', {}, -0.18, 0, '0.00 / −0.18', '0.00 / −0.18'],
    ['+3 +1', {}, 1, 3, '+3 / +1', '+3 / +1'],
    ['600 ~ 650', {}, 600, 650, '600～650', '600 to 650'],
    ['±L/5000', { L: 30000 }, -6, 6, '±L/5000', '±L/5000'],
    ['≤ min(0.05 t, 2.0)', { t: 12 }, null, 0.6, '≤ 0.05t，且 ≤ 2.0', '≤ 0.05t and ≤ 2.0'],
    ['±min(l/2500, 5.0)', { l: 20000 }, -5, 5, '±l/2500，且不超过 ±5.0', '±l/2500, at most ±5.0'],
    ['≥ max(1.5 t, 100)', { t: 81 }, 121.5, null, '≥ 1.5t，且 ≥ 100', '≥ 1.5t and ≥ 100'],
    [
      '≤ min(max(2 t/3, 8), 70)',
      { t: 9 },
      null,
      8,
      '≤ 2t/3 与 8 中的较大值，且 ≤ 70',
      '≤ the greater of 2t/3 and 8, and ≤ 70',
    ],
    ['≤ 0.2 + 0.02 t', { t: 20 }, null, 0.6, '≤ 0.2 + 0.02t', '≤ 0.2 + 0.02t'],
    ['+20 -15 f/100', { f: 200 }, -30, 20, '+20 / −15f/100', '+20 / −15f/100'],
    ['≤ l^2/(400 t)', { l: 1000, t: 10 }, null, 250, '≤ l²/(400t)', '≤ l²/(400t)'],
    ['≥ 3 (δ - δ1)', { δ: 20, δ1: 12 }, 24, null, '≥ 3(δ − δ1)', '≥ 3(δ − δ1)'],
    ["≤ 10% H'", { "H'": 16 }, null, 1.6, "≤ 10%H'", "≤ 10%H'"],
    ['≤ 0.5 sqrt(L)', { L: 144 }, null, 6, '≤ 0.5√(L)', '≤ 0.5√(L)'],
    ['< 0.4 t and ≤ 3', { t: 10 }, null, 3, '< 0.4t，且 ≤ 3', '< 0.4t and ≤ 3'],
    ['≤ L/1000 or ≤ 3', { L: 5000 }, null, 5, '≤ L/1000，或 ≤ 3', '≤ L/1000 or ≤ 3'],
    ['≤ 2 per 1 m', {}, null, 2, '每 1 m ≤ 2', '≤ 2 per 1 m'],
    ['±1°30′', {}, -90, 90, '±1°30′', '±1°30′'],
    ['none', {}, null, 0, '不允许', 'Not permitted'],
    ['unlimited', {}, null, null, '不限', 'No limit'],
    [
      'L ≤ 24 m: ±3; L > 24 m: ±b/100',
      { L: 24001, b: 500 },
      -5,
      5,
      'L ≤ 24 m 时：±3；L > 24 m 时：±b/100',
      'L ≤ 24 m: ±3; L > 24 m: ±b/100',
    ],
  ])('%s', (notation, given, min, max, zh, en) => {
    expect(checkTolerance({ limit: limitOf(notation), given })).toMatchObject({ status: 'ok', values: { min, max } });
    expect([printBands(parseLimit(notation), 'zh'), printBands(parseLimit(notation), 'en')]).toEqual([zh, en]);
  });
});

test.each([
  ['2.0', /expected ±a/],
  ['≤ l^2/400 t', /ambiguous divisor/],
  ['≤ min(1, 2', /expected "\)"/],
  ['≤ 2 $', /cannot read "\$"/],
  ['6 > t: ≤ 1', /starts with its variable/],
  ['t < 6: ≤ 1; ≤ 2', /every band needs a condition/],
])('%s is refused with its cause', (notation, cause) => expect(() => parseLimit(notation)).toThrow(cause));

test.each([
  ['t < 6: ±1; t > 6: ±2', [{ kind: 'gap', at: 't = 6' }]],
  ['t ≤ 20: ±1; t ≥ 22: ±2', [{ kind: 'gap', at: 't = 21' }]],
  ['t ≤ 6: ±1; t ≥ 6: ±2', [{ kind: 'overlap', at: 't = 6' }]],
  ['t ≤ 6 and b < 9: ±1; t ≤ 6 and b ≥ 9: ±2; t > 6: ±3', []],
  ['d = 16: ±1; d = 20: ±2', []],
])('coverage of %s', (notation, faults) => expect(coverageFaults(parseLimit(notation))).toEqual(faults));

describe('properties', () => {
  const hundredths = fc.integer({ min: 1, max: 999_999 });
  const decimal = (units: number, places = 2) => (units / 10 ** places).toFixed(places);
  const verdict = (input: object) => (checkTolerance(input as never) as { values: { verdict: string } }).values.verdict;

  test('a measurement on a symmetric limit passes, and one a hundredth beyond it fails', () =>
    fc.assert(
      fc.property(hundredths, hundredths, fc.constantFrom(1, -1), (nominal, size, side) => {
        const at = (beyond: number) =>
          verdict({
            limit: limitOf(`±${decimal(size)}`),
            nominal: nominal / 100,
            measured: (nominal + side * (size + beyond)) / 100,
          });
        expect([at(0), at(1)]).toEqual(['pass', 'fail']);
      }),
      SEEDED,
    ));

  test('a proportional limit is exact, and a strict one fails on the limit', () =>
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 1, max: 5000 }), (factor, t) => {
        const at = (sign: string) =>
          verdict({
            limit: limitOf(`${sign} ${decimal(factor, 3)} t`),
            given: { t },
            deviation: decimal(factor * t, 3),
          });
        expect([at('≤'), at('<'), at('≥'), at('>')]).toEqual(['pass', 'fail', 'pass', 'fail']);
      }),
      SEEDED,
    ));

  test('bands that meet at their edges have no fault, and each size finds its own', () =>
    fc.assert(
      fc.property(
        fc.uniqueArray(fc.integer({ min: 1, max: 200 }), { minLength: 2, maxLength: 6 }),
        fc.integer({ min: 1, max: 220 }),
        (edges, t) => {
          edges.sort((a, b) => a - b);
          const middle = edges.slice(1).map((edge, at) => `${edges[at]} < t ≤ ${edge}: ≤ ${at + 1}`);
          const notation = [`t ≤ ${edges[0]}: ≤ 0`, ...middle, `t > ${edges.at(-1)}: ≤ ${edges.length}`].join('; ');
          expect(coverageFaults(parseLimit(notation))).toEqual([]);
          expect(checkTolerance({ limit: limitOf(notation), given: { t } })).toMatchObject({
            values: { max: edges.filter((edge) => t > edge).length },
          });
        },
      ),
      SEEDED,
    ));

  test('any run of tokens is either read and printed, or refused as notation', () =>
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom(...'± ≤ > ~ + - / ( ) , : ; min and per 0 2 0.5 t L none 1°30′ %'.split(' ')), {
          maxLength: 7,
        }),
        (tokens) => {
          try {
            expect(printBands(parseLimit(tokens.join(' ')), 'en')).not.toMatch(/undefined|NaN/);
          } catch (error) {
            expect(error).toBeInstanceOf(NotationError);
          }
        },
      ),
      { ...SEEDED, numRuns: 5000 },
    ));
});
