import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { readCorpus } from '../src/corpus/load.ts';
import { segmentsOf } from '../src/corpus/mentions.ts';
import { dataOf, standardDataSchema } from '../src/corpus/open-data.ts';
import { checkTolerance } from '../src/rules/check-tolerance.ts';
import { loadSite } from '../src/site/load.ts';
import { folderWith } from './support/content.ts';

const TABLE = 'standards/q-works-1/tables/1.yaml';
const CHAPTER = 'standards/q-works-1/chapters/01.yaml';

function spoil(file: string, from: string, to: string) {
  const folder = folderWith({ 'characteristics.yaml': readFileSync('content/characteristics.yaml') });
  cpSync('test/fixtures/works', folder, { recursive: true });
  const path = join(folder, file);
  writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
  return { path, problems: readCorpus([folder]).problems };
}

describe('a fault is reported with its file, line and cause', () => {
  test.each([
    [TABLE, '0.04 t', '0.04 s', 10, /unknown variable s/],
    [TABLE, 'unit: mm\n', 'unit: inch\n', 3, /"inch" is not a unit/],
    [TABLE, 'unit: mm\n', 'unit: mm\nunit: mm\n', 4, /duplicate key/],
    [
      TABLE,
      '0.04 t\n',
      '0.04 t\n  - { key: flatness, item: X, characteristic: notch, limit: none }\n',
      13,
      /duplicate key "flatness"/,
    ],
    [TABLE, 'clause: 1.1.2', 'clause: 9.9.9', 2, /dead reference: there is no clause 9.9.9/],
    [TABLE, 'cut-flatness', 'wobble', 7, /characteristic "wobble"/],
    [TABLE, ', en: Flatness', '', 8, /English text is missing/],
    [TABLE, 't > 20', 't ≥ 20', 10, /overlap at t = 20/],
    [TABLE, 't > 20', 't ≥ 22', 10, /leave a gap at t = 21/],
    [TABLE, '≤ 0.8', '0.8', 10, /expected ±a/],
    [TABLE, '≤ 0.8', '-1 +1', 10, /wrong way round/],
    [TABLE, '≤ 0.8', 'doubtful ≤ 0.8', 10, /needs an erratum/],
    [CHAPTER, 'Table 1', 'Table 2', 12, /dead reference "Table 2"/],
    [CHAPTER, 'number: 1.1.3', 'number: 1.1.1', 18, /duplicate key: 1.1.1/],
    [CHAPTER, '余料 | Offcuts', '余料', 19, /English text is missing/],
  ])('%s: %j as %j', (file, from, to, line, cause) => {
    const { path, problems } = spoil(file, from, to);
    expect(problems).toContainEqual({ file: path, line, cause: expect.stringMatching(cause) });
  });

  test('a gap that an erratum names is accepted', () => {
    const erratum =
      't ≥ 22: ≤ 0.04 t\nerrata:\n  - { kind: gap, cells: [flatness], what: 缺一档。 | A band is missing. }';
    expect(spoil(TABLE, 't > 20: ≤ 0.04 t', erratum).problems).toEqual([]);
  });
});

describe('the content', () => {
  const site = loadSite(['content', 'test/fixtures/works']);

  test('an owner’s folder adds a standard beside the fifteen', () => {
    expect(site.standards.map(({ id }) => id).slice(15)).toEqual(['q-works-1']);
    expect(checkTolerance({ limit: site.limits.get('q-works-1#table-1/flatness')!, given: { t: 30 } })).toMatchObject({
      values: { max: 1.2 },
    });
  });

  test('the open data fits its JSON Schema, and checkTolerance takes every limit in it', () => {
    const fits = new Ajv2020({ strict: false }).compile(z.toJSONSchema(standardDataSchema, { io: 'input' }));
    for (const data of site.standards.map((standard) => JSON.parse(JSON.stringify(dataOf(standard))))) {
      expect(fits(data), JSON.stringify(fits.errors)).toBe(true);
      for (const limit of data.limits) {
        const result = checkTolerance({
          limit,
          given: Object.fromEntries(Object.keys(limit.variables).map((name) => [name, 20])),
        });
        expect(result.status, limit.id).not.toBe('invalid');
      }
    }
  });

  test.each([
    [
      '按第 9.3.18 条和表 6.4.5-1，见附录 A',
      ['t-cscs-016-2021#9.3.18', 't-cscs-016-2021#table-6.4.5-1', 't-cscs-016-2021#chapter-A'],
    ],
    [
      'See section 6.4, chapter 8, Table A.0.1-2 and A.0.4.',
      ['t-cscs-016-2021#6.4', 't-cscs-016-2021#chapter-8', 't-cscs-016-2021#table-A.0.1-2', 't-cscs-016-2021#A.0.4'],
    ],
    ['GY 65 and gy-5077-2007#10.4.6, but not GY 65-1989', ['gy-65-2010', 'gy-5077-2007#10.4.6']],
    ['Figure 8.7.7-1, 式 (9.3.7), GB 50205 `Table 7.3.4`, 1.5 mm', []],
  ])('the mentions in %s', (text, refs) => {
    expect(
      segmentsOf(text, 't-cscs-016-2021', site).flatMap((segment) => ('ref' in segment ? [segment.ref] : [])),
    ).toEqual(refs);
  });

  test('a clause knows what cites it, and an outside standard who cites it', () => {
    expect(site.citedBy.get('t-cscs-016-2021#8.6.6')!.map(({ number }) => number)).toContain('8.7.10');
    expect(site.outside.get('GB 50661')!.map(({ ref }) => ref)).toContain('t-cscs-016-2021#8.6.3');
  });

  test.each([
    ['t-cscs-016-2021#table-6.4.5-1/size', /it measures cut-size, not notch/],
    ['t-cscs-016-2021#table-6.4.5-1/nothing', /dead reference/],
    ['t-cscs-016-2021#table-6.4.8/notch', /it is "both in mm", and the set is "max in mm"/],
  ])('%s cannot be ranked with the notches', (id, cause) => {
    const owner = folderWith({
      'comparisons/notch.yaml': `mine:\n  name: X\n  limits: ['hull-accuracy#table-2.5.1/butt.permissible', '${id}']`,
    });
    expect(() => loadSite(['content', owner])).toThrow(cause);
  });
});
