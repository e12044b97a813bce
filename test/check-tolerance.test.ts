import { expect, test } from 'vitest';
import { checkTolerance } from '../src/rules/check-tolerance.ts';
import { resolveAt, strictestOf } from '../src/rules/limit/compare.ts';
import { parseLimit } from '../src/rules/limit/parse.ts';
import { readNumber } from '../src/rules/number.ts';
import { limitOf } from './support/limits.ts';

const check = (notation: string, input = {}, more = {}) => checkTolerance({ limit: limitOf(notation, more), ...input });

test('comparison is exact in decimal', () => {
  expect(check('±3', { nominal: 125.3, measured: 128.3 })).toMatchObject({
    values: { deviation: 3, verdict: 'pass', used: 1 },
  });
  expect(check('≤ 0.03 t', { given: { t: 11 }, deviation: 0.33 })).toMatchObject({
    values: { max: 0.33, verdict: 'pass' },
  });
});

test('the share used is measured on the reading’s own side', () => {
  expect(check('+3 -7', { deviation: -3.5 })).toMatchObject({ values: { used: 0.5 } });
  expect(check('+3 -7', { deviation: 4.5 })).toMatchObject({ values: { used: 1.5, verdict: 'fail' } });
  expect(check('≥ 40', { deviation: 50 })).toMatchObject({ values: { used: null, verdict: 'pass' } });
});

test('two levels give three verdicts', () => {
  const verdicts = [4, 5, 6, 6.1].map((deviation) => check('±4', { deviation }, { outer: parseLimit('±6') }));
  expect(verdicts).toMatchObject(
    ['pass', 'tolerable', 'tolerable', 'fail'].map((verdict) => ({ values: { verdict, outerMax: 6 } })),
  );
  expect(check('±4', { deviation: 5 }, { outer: parseLimit('lost') }).status).toBe('not-covered');
});

test.each([
  ['doubtful ±30', /doubtful/],
  ['lost', /lost in the copy/],
  ['as-designed', /to the design/],
  ['t < 14: ±1; t > 14: ±2', /none of the bands/],
  ['t ≤ 14: ±1; t ≥ 14: ±2', /two bands at once/],
  ['≤ 1/(t - 14)', /no value/],
])('%s gives no verdict at t = 14', (notation, reason) => {
  expect(check(notation, { given: { t: 14 }, deviation: 0 })).toMatchObject({
    status: 'not-covered',
    reason: { en: expect.stringMatching(reason) },
    cites: ['s#1'],
  });
});

test('a negative reading against a bare maximum is neither flipped nor waved through', () => {
  expect(check('≤ 3', { deviation: -2 })).toMatchObject({ values: { verdict: 'pass' } });
  expect(check('≤ 3', { nominal: 1000, measured: 990 })).toMatchObject({ status: 'invalid', field: 'measured' });
});

test('it asks only for the variables that the band needs', () => {
  const banded = 'L ≤ 8000: ±2; L > 8000: ±b/100';
  expect(check(banded, { given: { L: 8000 } })).toMatchObject({ values: { max: 2 } });
  expect(check(banded, { given: { L: 8001 } })).toMatchObject({ status: 'invalid', field: 'b' });
});

test.each([
  [{ given: { t: '' } }, 't'],
  [{ given: { t: -1 } }, 't'],
  [{ given: 5 }, 'given'],
  [{ given: { t: 10 }, deviation: 'x' }, 'deviation'],
  [{ given: { t: 10 }, measured: 5 }, 'nominal'],
  [{ given: { t: 10 }, deviation: 1, nominal: 1, measured: 2 }, 'deviation'],
  [{ limit: 's#1/x' }, 'limit'],
  [{ limit: { ref: 's#1', variables: {}, bands: [{ when: [{}], rule: { kind: 'x' } }] } }, 'limit'],
])('%j names the field %s', (input, field) =>
  expect(check('≤ 0.1 t', input)).toMatchObject({ status: 'invalid', field }),
);

test('the strictest depends on the size, and a strict bound beats its equal', () => {
  const limits = ['≤ 0.05 t', '≤ 1.5', '< 1.5'].map((notation) => ({
    bands: parseLimit(notation),
    unit: 'mm' as const,
    roles: { thickness: 't' },
  }));
  const at = (t: number) =>
    strictestOf(
      limits.map((limit) => resolveAt(limit, { thickness: (readNumber(t) as { number: never }).number })),
      'max',
    );
  expect([at(20), at(30), at(40)]).toEqual([[0], [2], [2]]);
});
