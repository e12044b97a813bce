import { preheat } from 'steelrule';
import { describe, expect, test } from 'vitest';

const NONE = null;

describe.each([
  {
    standard: 't-cscs-016-2021',
    edges: [
      [0.1, 19.9],
      [20, 40],
      [40.1, 60],
      [60.1, 80],
      [80.1, 200],
    ],
    rows: {
      Q235: [NONE, NONE, 40, 50, 80],
      Q355: [NONE, 20, 60, 80, 100],
      Q390: [20, 60, 80, 100, 120],
      Q420: [20, 60, 80, 100, 120],
      Q460: [20, 80, 100, 120, 150],
    },
  },
  {
    standard: 't-cec-137-2017',
    edges: [
      [0.1, 20],
      [20.1, 38],
      [38.1, 65],
      [65.1, 200],
    ],
    rows: { Q235: [NONE, NONE, 50, 80], Q345: [NONE, 25, 75, 100], Q420: [25, 75, 100, 125], Q460: [50, 75, 100, 125] },
  },
])('every cell and band edge of $standard', ({ standard, edges, rows }) => {
  const cells = Object.entries(rows).flatMap(([grade, row]) =>
    edges.flatMap((ends, band) => ends.map((thickness) => [grade, thickness, row[band]] as const)),
  );
  test.each(cells)('%s at %d mm takes %s', (grade, thickness, minPreheat) => {
    expect(preheat({ standard, grade, thickness })).toMatchObject({
      status: 'ok',
      values: { minPreheat },
      cautions: [],
    });
  });
});

test.each([
  ['the width is 1.5 t, and 100 mm at least', { thickness: 66 }, { heatedWidth: 100 }, 0],
  ['the width passes 100 mm', { thickness: 67 }, { heatedWidth: 100.5 }, 0],
  ['note 1, low end', { heatInput: 15 }, { minPreheat: 60 }, 0],
  ['note 1, high end', { heatInput: '25 kJ/cm' }, { minPreheat: 60 }, 0],
  ['note 2', { lowHydrogen: false }, { minPreheat: 80 }, 0],
  ['note 2 on a dash', { thickness: 10, lowHydrogen: 'false' }, { minPreheat: 20 }, 1],
  ['notes 4 and 5', { thickness: 10, otherGrade: 'Q235', otherThickness: 61 }, { minPreheat: 80 }, 0],
  ['note 6', { delivery: 'tmcp' }, { minPreheat: 60 }, 1],
  ['TMCP in the grade’s name', { grade: 'Q355MD' }, { minPreheat: 60 }, 1],
  ['note 7', { thickness: 10, ambient: 0 }, { minPreheat: null }, 0],
  ['8.6.3, just below zero', { thickness: 10, ambient: -0.1 }, { minPreheat: 20, heatedWidth: 100 }, 1],
  ['8.6.3, at −10 °C', { thickness: 60, ambient: -10 }, { minPreheat: 60, heatedWidth: 120 }, 1],
  ['electroslag up to 60 mm', { thickness: 60, process: 'electroslag' }, { minPreheat: null }, 0],
  ['electroslag above 60 mm', { thickness: 61, process: 'electroslag' }, { minPreheat: 50 }, 1],
  ['electroslag in frost', { process: 'electroslag', ambient: -1 }, { minPreheat: 60 }, 1],
  ['dynamic loading', { loading: 'dynamic' }, { maxInterpass: 200 }, 0],
  ['8.6.7', { job: 'backed-tack' }, { minPreheat: 80, preheatUpTo: 110 }, 0],
  ['8.7.3', { job: 'restart' }, { minPreheat: 80, preheatUpTo: null }, 0],
  ['8.7.9', { job: 'repair' }, { minPreheat: 90, preheatUpTo: 110 }, 0],
  ['8.7.9 on a dash', { thickness: 10, job: 'repair' }, { minPreheat: 30 }, 1],
  ['Q345 for Q355', { grade: 'ｑ３４５ b' }, { minPreheat: 60 }, 1],
  [
    'T/CEC 137 7.4.3.1',
    { standard: 't-cec-137-2017', grade: 'Q345', job: 'backed-tack' },
    { minPreheat: 95, heatedWidth: null, maxInterpass: null },
    0,
  ],
  ['T/CEC 137 7.4.1', { standard: 't-cec-137-2017', grade: 'Q420', ambient: 4 }, { minPreheat: 100 }, 1],
  [
    'T/CEC 137 has no rule for a repair',
    { standard: 't-cec-137-2017', grade: 'Q345', job: 'repair' },
    { minPreheat: 75 },
    1,
  ],
])('%s', (_, input, values, cautions) => {
  const result = preheat({ grade: 'Q355', thickness: 50, ...input } as never);
  expect(result).toMatchObject({ status: 'ok', values });
  expect(result).toHaveProperty('cautions.length', cautions);
});

test.each([
  [{ ambient: -10.1 }, 't-cscs-016-2021#8.6.3'],
  [{ heatInput: 14.9 }, 't-cscs-016-2021#table-8.6.6'],
  [{ heatInput: 25.1 }, 't-cscs-016-2021#table-8.6.6'],
  [{ delivery: 'quenched-tempered' }, 't-cscs-016-2021#table-8.6.6'],
  [{ grade: 'Q370qD' }, 't-cscs-016-2021#table-8.6.6'],
  [{ grade: 'Q355NH' }, 't-cscs-016-2021#table-8.6.6'],
  [{ otherGrade: 'S355' }, 't-cscs-016-2021#table-8.6.6'],
  [{ standard: 't-cec-137-2017', grade: 'Q345', thickness: 10, ambient: -1 }, 't-cec-137-2017#7.4.1'],
  [{ standard: 'db32-t-4761-2024' }, 'db32-t-4761-2024#9.1.3'],
])('%j is not covered', (input, ref) => {
  expect(preheat({ grade: 'Q355', thickness: 50, ...input } as never)).toMatchObject({
    status: 'not-covered',
    cites: expect.arrayContaining([ref]),
  });
});
