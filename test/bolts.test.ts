import { boltLength, slipFactor, torque, torqueSample } from 'steelrule';
import { describe, expect, test } from 'vitest';

const SIZES = [12, 16, 20, 22, 24, 27, 30, 36];
const bySize = (sizes: number[], row: number[]) => sizes.map((d, at) => [d, row[at]!] as const);

describe('table 9.3.7', () => {
  const nuts = [10, 14, 18, 19, 21, 23, 25, 31];
  const washers = [3, 4, 4, 4, 4, 5, 5, 6];
  const pitches = [1.75, 2, 2.5, 2.5, 3, 3, 3.5, 4];
  describe.each([
    ['hex', 2, [21, 28, 33.5, 34.5, 38, 42, 45.5, 55]],
    ['twist-off', 1, [18, 24, 29.5, 30.5, 34, 37, 40.5, 49]],
  ] as const)('%s', (type, count, row) => {
    test.each(SIZES.map((d, at) => [d, at]))('M%d', (d, at) => {
      const joint = { nut: nuts[at], washer: washers[at], pitch: pitches[at], washers: count };
      expect(boltLength({ size: `M${d}`, grip: 50, type })).toMatchObject({
        values: { added: row[at], calculated: 50 + row[at]!, joint },
      });
    });
  });

  test.each([
    [38.9, 70],
    [39, 70],
    [39.1, 75],
    [43.9, 75],
    [44, 80],
  ])('an M20 on %d mm is %d long: a tie goes to the even multiple', (grip, length) => {
    expect(boltLength({ size: 'M20', grip })).toMatchObject({ values: { length } });
  });

  test.each([
    [39, 2, 0],
    [36.5, 3, 0],
    [36.4, 3.04, 1],
    [39.1, 3.96, 1],
  ])('a grip of %d shows %d threads, with %d cautions', (grip, threadsShowing, cautions) => {
    const result = boltLength({ size: 'M20', grip });
    expect(result).toMatchObject({ values: { threadsShowing } });
    expect(result).toHaveProperty('cautions.length', cautions);
    expect(result).toHaveProperty('values.alternatives.length', 2 * cautions);
  });

  test('an actual nut brings in the formula', () => {
    expect(boltLength({ size: 'M12', grip: 20, nutHeight: 12.3 })).toMatchObject({ values: { added: 23.55 } });
  });
});

describe('torque', () => {
  describe.each([
    ['8.8', [50, 90, 140, 165, 195, 255, 310, 450]],
    ['10.9', [60, 110, 170, 210, 250, 320, 390, 570]],
    ['12.9', [60, 115, 180, 225, 260, 340, 415, 600]],
  ])('table 9.3.18, grade %s', (grade, row) => {
    test.each(bySize(SIZES, row))('M%d takes %d kN', (d, pretension) => {
      const values = {
        pretension,
        finalTorque: (126 * pretension * d) / 1000,
        initialTorque: (63 * pretension * d) / 1000,
      };
      expect(torque({ size: `M${d}`, grade, k: 0.126 })).toMatchObject({ values, cautions: [] });
    });
  });

  test.each([
    ...bySize(SIZES.slice(1), [80, 150, 200, 250, 370, 500, 850]).map((cell) => ['t-cscs-016-2021', ...cell] as const),
    ...bySize(SIZES.slice(1, -1), [115, 220, 300, 390, 560, 760]).map(
      (cell) => ['highway-bridges-2025', ...cell] as const,
    ),
  ])('%s: a twist-off M%d starts at %d N·m', (standard, d, initialTorqueTable) => {
    expect(torque({ standard, size: `M${d}`, grade: 10.9, type: 'twist-off' })).toMatchObject({
      values: { initialTorqueTable },
    });
  });

  test.each(bySize([12, 16, 18, 20, 22, 24, 27, 30], [30, 70, 100, 120, 150, 180, 180, 200]))(
    'GY 5077 table 10.4.6: M%d takes %d N·m',
    (d, tabled) => {
      const results = ['4.8', '8.8', '10.9', '12.9'].map((grade) =>
        torque({ standard: 'gy-5077-2007', size: `M${d}`, grade }),
      );
      expect(results).toMatchObject([
        ...[1, 1.5, 1.5].map((factor) => ({ values: { finalTorque: tabled * factor } })),
        { status: 'not-covered' },
      ]);
    },
  );

  test.each([
    ['M20', 80, 120, 0],
    ['M20', 81, 180, 0],
    ['M20', 160, 180, 0],
    ['M20', 161, 240, 1],
    ['M20', 200, 240, 1],
    ['M20', 201, 240, 0],
    ['M20', 240, 240, 0],
    ['M20', 241, null, 1],
    ['M30', 200, 180, 0],
    ['M30', 201, 180, 1],
  ])('table 9.3.21: %s × %d turns %s°, with %d cautions', (size, length, turnAngle, cautions) => {
    const result = torque({ size, grade: '10.9', k: 0.13, length });
    expect(result).toMatchObject({ values: { turnAngle } });
    expect(result).toHaveProperty('cautions.length', cautions);
  });

  test.each([
    [0.049, 'invalid'],
    [0.05, 1],
    [0.109, 1],
    [0.11, 0],
    [0.15, 0],
    [0.151, 1],
    [0.5, 1],
    [0.501, 'invalid'],
    ['', 'invalid'],
  ])('k = %s gives %s', (k, outcome) => {
    const result = torque({ size: 'M20', grade: '10.9', k });
    expect(result.status === 'ok' ? result.cautions.length : result.status).toBe(outcome);
  });

  test('the inspection range needs the design pretension', () => {
    expect(torque({ size: 'M20', grade: '10.9', k: 0.13 })).toMatchObject({
      values: { checkMin: null, checkMax: null },
    });
    expect(torque({ size: 'M20', grade: '10.9', k: 0.13, designPretension: 155 })).toMatchObject({
      values: { checkMin: 362.7, checkMax: 443.3 },
    });
  });
});

describe('slip factor', () => {
  const lot = {
    load1: 310,
    boltA1: 155,
    boltB1: 155,
    load2: 279,
    boltA2: 150,
    boltB2: 160,
    load3: 341,
    boltA3: 155,
    boltB3: 155,
  };
  test.each([
    [{ required: 0.45 }, { factors: [0.5, 0.45, 0.55], slipFactor: 0.45, verdict: 'pass' }],
    [
      { required: 0.45, load2: 278.9 },
      { slipFactor: 0.449, verdict: 'fail' },
    ],
    [{ required: 0.45, load3: '', boltA3: '', boltB3: '' }, { verdict: null }],
    [{ required: 0.45, designPretension: 160 }, { verdict: null }],
    [{}, { verdict: null }],
  ])('%j', (input, values) => expect(slipFactor({ ...lot, ...input })).toMatchObject({ values }));
});

test.each([
  [6, 1, 6, 1],
  [10, 2, 10, 2],
  [100, 20, 10, 2],
  [101, 21, 11, 3],
])(
  '%d joints of %d bolts: inspect %d joints and %d bolts in each',
  (joints, boltsPerJoint, sampleJoints, sampleBolts) => {
    expect(torqueSample({ joints, boltsPerJoint })).toMatchObject({
      values: { sampleJoints, sampleBolts, totalBolts: sampleJoints * sampleBolts },
    });
  },
);
