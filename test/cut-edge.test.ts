import { cutEdge } from 'steelrule';
import { expect, test } from 'vitest';

const tube = { use: 'transmission-tower', shape: 'tube' };
const edges = (name: string, value: string, input: object, cells: Record<number, number | null>) =>
  Object.entries(cells).map(([size, limit]) => [{ ...input, [name]: size }, { [value]: limit }]);

test.each([
  [{}, { size: 3, flatness: 1, dragLine: 0.3, notch: 1, edgeLoss: 1 }],
  ...edges('thickness', 'flatness', {}, { 39: 1.95, 40: 2, 41: 2 }),
  [
    { shape: 'tube', diameter: 500 },
    { size: 1.5, squareness: 1, endCurve: 1.5, endCurveLocal: 3 },
  ],
  [{ shape: 'tube', diameter: 1501 }, { squareness: 3 }],
  [{ use: 'wind-tower' }, { width: 1, length: 2, diagonal: 3, flatness: 1, dragLine: 0.3, notch: 1, grooveAngle: 2 }],
  [
    { use: 'bridge', grade: 'Q390' },
    { roughness: 25, gouge: 0, meltedEdge: 1, squareness: 1, hardness: 350 },
  ],
  [
    { use: 'bridge', member: 'secondary', grade: 'Q420q' },
    { roughness: 50, gouge: 1, gougeCount: 1, meltedEdge: 1, squareness: 1, hardness: 380 },
  ],
  [{ use: 'bridge' }, { hardness: null }],
  [
    { process: 'shear', thickness: 12 },
    { size: 3, edgeLoss: 1, squareness: 2 },
  ],
  [
    { process: 'machined', length: 5700, thickness: 19 },
    { size: 1, straightness: 1.9, angle: 6, squareness: 0.475, roughness: 50, removal: 2 },
  ],
  [
    { process: 'machined', length: 6001, thickness: 21 },
    { straightness: 2, squareness: 0.5 },
  ],
  [{ process: 'machined', use: 'bridge' }, { roughness: 25 }],
  ...edges('thickness', 'squareness', { process: 'machined', use: 'bridge', edge: 'bearing' }, { 29: 0.29, 31: 0.3 }),
  [{ process: 'machined', use: 'bridge', edge: 'bearing' }, { roughness: 12.5 }],
  [
    { ...tube, diameter: 200, length: 8000 },
    {
      flatness: 1,
      dragLine: 0.3,
      notch: 1,
      edgeLoss: 1,
      size: 2,
      sizeAtFlange: 1.5,
      squarenessAtFlange: 1.5,
      width: 2,
      diameter: 2,
    },
  ],
  [
    { ...tube, diameter: 301, length: 8001 },
    { size: 3, sizeAtFlange: 2, diameter: 3 },
  ],
  ...edges('diameter', 'squareness', tube, { 95: 1, 96: 1.5, 180: 1.5, 181: 2, 400: 2, 401: 2.5 }),
  [
    { ...tube, shape: 'section' },
    { size: 2, width: 2, squareness: 2.5 },
  ],
  [{ ...tube, shape: 'section', thickness: 25 }, { squareness: 3 }],
  ...['gy-65-2010', 'gy-5077-2007'].flatMap((standard) => [
    ...edges('thickness', 'squareness', { standard }, { 20: 1, 21: null, 22: 1.5, 34: 1.5, 35: null, 36: 2 }),
    ...edges('length', 'size', { standard }, { 599: 1, 600: 2, 1500: 2, 1501: 3 }),
    ...edges(
      'diameter',
      'squareness',
      { standard, shape: 'tube' },
      { 95: 0.5, 96: null, 102: 1, 168: 1, 180: 1.5, 377: 1.5, 402: 2 },
    ),
  ]),
  ...edges('length', 'size', { standard: 'gy-5077-2007', shape: 'section' }, { 999: 1, 1000: 2, 5000: 2, 5001: 3 }),
  ...edges('thickness', 'squareness', { standard: 't-cec-137-2017' }, { 20: 1, 21: 1.5, 36: 1.5, 37: 2 }),
  ...edges(
    'diameter',
    'squareness',
    { standard: 't-cec-137-2017', shape: 'tube' },
    { 219: 1, 220: 1.5, 426: 1.5, 427: 2, 508: 2, 509: 2.5 },
  ),
  ...edges(
    'thickness',
    'squareness',
    { standard: 'mt-t-587-2011' },
    { 25: 0.5, 26: 1, 40: 1, 41: 1.5, 59: 1.5, 60: 2, 70: 2, 71: 3 },
  ),
  ...edges(
    'thickness',
    'squareness',
    { standard: 'mt-t-587-2011', process: 'shear' },
    { 16: 0.4, 17: 1, 25: 1, 26: null },
  ),
  [{ standard: 't-cscs-aess-draft' }, { size: 3, dragLine: 0.3, notch: 1 }],
  [
    { standard: 't-cscs-aess-draft', level: 3 },
    { size: 1, dragLine: 0.2, notch: 0.5 },
  ],
  [{ standard: 'sh-3086-1998' }, { size: 3, flatness: 1, dragLine: 0.2, notch: 1 }],
  [
    { standard: 'db32-t-4761-2024', cutting: 'manual', edge: 'welded', grade: 'Q420q' },
    { dragLine: 0.3, hardness: 380 },
  ],
  [{ standard: 'db32-t-5154-2025' }, { roughness: 25, hardness: 350 }],
  [{ standard: 'db32-t-947-2006' }, { roughness: null, meltedEdge: 0.5 }],
  [
    { standard: 'grain-oil-weldments', cutting: 'manual' },
    { size: 1.5, squareness: null },
  ],
  [
    { standard: 'hull-accuracy', member: 'secondary', cutting: 'manual', edge: 'welded' },
    { size: 3, dragLine: 0.6 },
  ],
] as [object, object][])('%j', (input, values) =>
  expect(cutEdge({ thickness: 20, ...input })).toMatchObject({ status: 'ok', values }),
);

test.each([
  [{ thickness: 12 }, []],
  [{ thickness: 12.1 }, [/Shearing is for plate ≤ 12 mm/]],
  [{ grade: 'Q235', ambient: -16 }, []],
  [{ grade: 'Q235', ambient: -16.1, thickness: 14 }, [/^Do not shear/, /Shearing is for/]],
  [{ grade: 'Q355', ambient: -12 }, []],
  [{ grade: 'Q355', ambient: -12.1 }, [/^Do not shear/]],
  [{ ambient: -14 }, [/^Do not shear.*no grade given/]],
])('shearing with %j', (input, cautions) => {
  const result = cutEdge({ process: 'shear', thickness: 10, ...input });
  expect(result).toMatchObject({ cautions: cautions.map((pattern) => ({ en: expect.stringMatching(pattern) })) });
});

test('each reading gets a verdict, and a bad one names its field', () => {
  expect(cutEdge({ thickness: 12, measured: { flatness: '0,6', size: '−3.1', notch: '' } })).toHaveProperty(
    'values.verdicts',
    { flatness: 'pass', size: 'fail' },
  );
  expect(cutEdge({ thickness: 12, measured: { flatness: 'x' } })).toMatchObject({
    status: 'invalid',
    field: 'measured.flatness',
  });
  expect(cutEdge({ thickness: 12, measured: { hardness: 300 } })).toMatchObject({
    status: 'invalid',
    field: 'measured.hardness',
  });
});
