import { carbonEquivalent, coldBending, hotStraightening, hydrogenRelease } from 'steelrule';
import { describe, expect, test } from 'vitest';

const GENERAL = 't-cscs-016-2021';

describe('hot straightening', () => {
  test.each([
    [GENERAL, 'Q235', 600, 900],
    [GENERAL, 'Q420', 600, 900],
    [GENERAL, 'Q460', 600, 650],
    [GENERAL, 'Q355N', 600, 650],
    [GENERAL, 'Q690q', 600, 650],
    ...[GENERAL, 'highway-bridges-2025'].flatMap((id) => [
      ...['Q370qD', 'Q370qE', 'Q420qD', 'Q420qE', 'Q420q'].map((grade) => [id, grade, null, 750]),
      [id, 'Q500qE', null, 700],
      [id, 'Q345qD', null, 800],
    ]),
    ...['db32-t-4761-2024', 'db32-t-5154-2025'].flatMap((id) => [
      [id, 'Q370q', null, 800],
      [id, 'Q420q', null, 750],
      [id, 'Q500q', null, 700],
    ]),
    ['db32-t-4761-2024', 'Q690q', null, 700],
    ['db32-t-947-2006', 'Q345', 600, 800],
    ['grain-oil-weldments', 'Q235', 900, 1100],
    ...['gy-65-2010', 'gy-5077-2007', 't-cec-137-2017', 'dl-t-5190-8-2019', 'sh-3086-1998', 'db13-t-2474-2017'].flatMap(
      (id) => [
        [id, 'Q235', null, 900],
        [id, 'Q345', null, 900],
      ],
    ),
  ] as [string, string, number | null, number][])('%s heats %s from %s to %d', (standard, grade, min, max) => {
    expect(hotStraightening({ standard, grade })).toMatchObject({ status: 'ok', values: { min, max } });
  });

  test.each([
    ...[GENERAL, 'gy-65-2010', 'gy-5077-2007', 'dl-t-5190-8-2019', 'sh-3086-1998', 'db13-t-2474-2017'].flatMap((id) => [
      [id, 'Q235', false, -16],
      [id, 'Q355', false, -12],
    ]),
    ...['db32-t-947-2006', 'db32-t-4761-2024', 'db32-t-5154-2025'].flatMap((id) => [
      [id, 'Q345q', false, -12],
      [id, 'Q345q', true, 5],
    ]),
    [GENERAL, 'Q235q', false, -12],
    ['highway-bridges-2025', 'Q345q', false, -12],
    ...Object.entries({ Q235: -10, Q345: -5, Q390: -5, Q420: 0, Q460: 0 }).map(([grade, least]) => [
      't-cec-137-2017',
      grade,
      false,
      least,
    ]),
  ] as [string, string, boolean, number][])(
    '%s straightens %s cold (assembled: %s) down to %d °C',
    (standard, grade, assembled, least) => {
      const results = [least, least - 0.1].map((ambient) => hotStraightening({ standard, grade, assembled, ambient }));
      expect(results).toMatchObject([{ values: { coldAllowed: true } }, { values: { coldAllowed: false } }]);
    },
  );

  test('Q500qE takes its row, and the caution gives the stricter general window', () => {
    expect(hotStraightening({ grade: 'Q500qE' })).toMatchObject({
      values: { max: 700 },
      cautions: [{ en: expect.stringContaining('600 to 650') }],
    });
  });

  test.each([
    [680, { values: { max: 650 } }],
    [620, { values: { max: 620 } }],
    [599, { status: 'not-covered' }],
  ])('tempered at %d °C', (temperingTemperature, result) => {
    expect(hotStraightening({ grade: 'Q420', delivery: 'quenched-tempered', temperingTemperature })).toMatchObject(
      result,
    );
  });

  test.each([
    ['db32-t-4761-2024', 'Q390'],
    ['db32-t-5154-2025', 'Q690'],
    ['highway-bridges-2025', 'Q690q'],
    ['hull-accuracy', 'Q235'],
  ])('%s does not cover %s', (standard, grade) => {
    expect(hotStraightening({ standard, grade }).status).toBe('not-covered');
  });
});

describe('carbon equivalent and table 8.1.3', () => {
  const easy = { C: 0.1, Mn: 0, thickness: 10, grade: 'Q235' };
  test('the formula', () => {
    expect(carbonEquivalent({ C: 0.18, Mn: 1.2, Cr: 0.1, Mo: 0.05, V: 0.05, Cu: 0.2, Ni: 0.1 })).toMatchObject({
      values: { cev: 0.44, difficulty: null, difficultyAtLeast: 'B' },
      cautions: [],
    });
  });
  test.each([
    ...Object.entries({ 0.38: 'A', 0.381: 'B', 0.45: 'B', 0.451: 'C', 0.5: 'C', 0.501: 'D' }).map(([C, level]) => [
      { C },
      level,
    ]),
    ...Object.entries({ 30: 'A', 30.1: 'B', 60: 'B', 60.1: 'C', 100: 'C', 100.1: 'D' }).map(([thickness, level]) => [
      { thickness },
      level,
    ]),
    ...Object.entries({
      Q295NH: 'A',
      '20Mn': 'A',
      20: 'A',
      'ZG 270-480H': 'A',
      G20Mn5QT: 'A',
      Q355B: 'B',
      Q370qD: 'B',
      Q345qDNH: 'B',
      Q390: 'C',
      Q420GJC: 'C',
      Q460: 'D',
      Q500qE: 'D',
    }).map(([grade, level]) => [{ grade }, level]),
  ] as [object, string][])('%j is class %s', (input, difficulty) =>
    expect(carbonEquivalent({ ...easy, ...input })).toMatchObject({ values: { difficulty } }),
  );
});

describe('table 6.6.6', () => {
  test.each([
    ['plate', 'straighten', 50, 400],
    ['plate', 'bend', 25, 200],
    ['flat', 'straighten', 100, 800],
    ['flat', 'bend', 50, 400],
    ['angle', 'straighten', 90, 720],
    ['angle', 'bend', 45, 360],
    ['channel', 'straighten', 50, 400],
    ['channel', 'bend', 25, 200],
  ] as const)('%s, %s: r = %d and f = l²/%d, by its size', (section, operation, radius, divisor) => {
    expect(coldBending({ section, operation, size: 100, chord: 1200 })).toMatchObject({
      values: { minRadius: radius * 100, maxRise: 14400 / divisor },
    });
  });
  test('the doubtful I-beam row and the lost channel row give no answer', () => {
    expect(coldBending({ section: 'i-beam', size: 100 })).toMatchObject({
      status: 'not-covered',
      reason: { en: expect.stringContaining('doubtful') },
    });
    expect(coldBending({ section: 'channel', axis: 'y', size: 100 }).status).toBe('not-covered');
  });
});

test.each([
  [10, 1, 60],
  [50, 1, 60],
  [51, 1.02, 62],
  [100, 2, 120],
])('8.7.10: %d mm soaks for %d h', (thickness, hours, minutes) => {
  expect(hydrogenRelease({ thickness })).toMatchObject({
    values: { hours, minutes, minTemperature: 250, maxTemperature: 350 },
  });
});
