import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as steelrule from 'steelrule';
import { expect, test } from 'vitest';
import { preheatBy } from '../src/rules/calculators/preheat.ts';
import { loadSite } from '../src/site/load.ts';
import { folderWith } from './support/content.ts';
import { SEEDED } from './support/limits.ts';

const site = loadSite(['content']);

const GOOD = {
  preheat: {
    grade: 'Q355',
    thickness: 50,
    otherGrade: 'Q420',
    otherThickness: 20,
    ambient: -5,
    lowHydrogen: false,
    job: 'repair',
    heatInput: 20,
    process: 'arc',
  },
  boltLength: { size: 'M20', grip: 40, type: 'hex', nutHeight: 20 },
  torque: {
    size: 'M20',
    grade: '10.9',
    k: 0.13,
    length: 170,
    designPretension: 155,
    pretension: 160,
    type: 'twist-off',
  },
  hotStraightening: { grade: 'Q370qD', ambient: -14, temperingTemperature: 640, bridge: true, assembled: true },
  cutEdge: { thickness: 30, process: 'shear', grade: 'Q355', ambient: -20, length: 900, measured: { edgeLoss: 1 } },
  carbonEquivalent: { C: 0.18, Mn: 1.4, Cr: 0.1, thickness: 40, grade: 'Q355' },
  slipFactor: { load1: 300, boltA1: 155, boltB1: 155, required: 0.5, designPretension: 155 },
  coldBending: { section: 'angle', size: 100, chord: 1000 },
  hydrogenRelease: { thickness: 80 },
  torqueSample: { joints: 120, boltsPerJoint: 12 },
  checkTolerance: { limit: site.limits.get('t-cscs-016-2021#table-6.4.5-1/flatness'), given: { t: 30 }, deviation: 1 },
};

test('the package exports these functions', () =>
  expect(Object.keys(steelrule).sort()).toEqual(Object.keys(GOOD).sort()));

test.each(Object.entries(GOOD))('%s never throws, gives no NaN, and cites only what exists', (name, good) => {
  const rule = steelrule[name as 'preheat'] as (input: unknown) => steelrule.Result<object>;
  const odd = fc.oneof(
    fc.anything(),
    fc.double(),
    fc.constantFrom('', '0', '-1', '1e999', '__proto__', 'constructor', 'Q999', 'M1'),
  );
  const standard = fc.constantFrom('constructor', ...site.standards.map(({ id }) => id));
  const spoilt = fc
    .tuple(fc.constantFrom('unused', ...Object.keys(good)), odd, standard)
    .map(([field, value, id]) => ({ ...good, standard: id, [field]: value }));
  expect(rule(good).status).toBe('ok');
  fc.assert(
    fc.property(fc.oneof(spoilt, spoilt, fc.anything()), (input) => {
      const result = rule(input);
      if (result.status === 'invalid')
        return void expect(result.reason.zh && result.reason.en && result.field).toBeTruthy();
      expect(JSON.stringify(result, (_, value) => (typeof value === 'number' ? String(value) : value))).not.toMatch(
        /NaN|undefined|Infinity|\d\.\d{12}/,
      );
      expect(result.cites.filter((ref) => !site.targets.has(ref))).toEqual([]);
    }),
    SEEDED,
  );
});

test('a figure corrected in the content is the figure that the calculator gives', () => {
  const content = folderWith({});
  cpSync('content', content, { recursive: true });
  const table = join(content, 'standards/t-cscs-016-2021/tables/8.6.6.yaml');
  writeFileSync(
    table,
    readFileSync(table, 'utf8')
      .replace('t3: 60', 't3: 65')
      .replace('non-low-hydrogen-extra: 20', 'non-low-hydrogen-extra: 22'),
  );
  const { rulebooks } = loadSite([content]);
  expect(preheatBy(rulebooks.preheat, { grade: 'Q355', thickness: 50, lowHydrogen: false })).toMatchObject({
    values: { minPreheat: 87 },
  });
});
