import { expect, test } from 'vitest';
import { localSearch } from '../src/search/local.ts';
import { offerFor } from '../src/search/offer.ts';
import { readQuery } from '../src/search/query.ts';
import { snippetOf } from '../src/search/snippet.ts';
import { loadSite } from '../src/site/load.ts';
import { entryOf, setupOf } from '../src/site/search-records.ts';

const site = loadSite(['content']);
const setup = setupOf(site, 2);
const GENERAL = 't-cscs-016-2021';

test.each([
  ['T/CSCS 016-2021 9.3.7', [GENERAL], '9.3.7'],
  ['T/CSCS 016 - 2021, clause 9.3.7', [GENERAL], '9.3.7'],
  ['cscs016 第9.3.7条', [GENERAL], '9.3.7'],
  ['cscs016第9.3.7条', [GENERAL], '9.3.7'],
  ['cscs 9.3.7', [GENERAL], '9.3.7'],
  ['t-cscs-016-2021#table-A.0.1-2', [GENERAL], 'table-a.0.1-2'],
  ['表6.4.5-1', [], 'table-6.4.5-1'],
  ['６．４．５—１', [], 'table-6.4.5-1'],
  ['９．３．７', [], '9.3.7'],
  ['9。3。7', [], '9.3.7'],
  ['5.7', [], '5.7'],
  ['附录A.0.1', [], 'a.0.1'],
  ['gy5077 table 10.4.6', ['gy-5077-2007'], 'table-10.4.6'],
  ['GY 65—2010 表12', ['gy-65-2010'], 'table-12'],
  ['DL/T 5190.8-2019 2.4.4', ['dl-t-5190-8-2019'], '2.4.4'],
  ['dl5190 8.1.5', ['dl-t-5190-8-2019'], '8.1.5'],
  ['DB32/T 947 13.4', ['db32-t-947-2006'], '13.4'],
  ['4761 表19', ['db32-t-4761-2024'], 'table-19'],
  ['DB13/T 2474 Table 7.a', ['db13-t-2474-2017'], 'table-7.a'],
  ['10.9级 M24 预拉力', [], undefined],
  ['1.2 mm wire', [], undefined],
  ['直径 4761 的筒体', [], undefined],
])('%s is a citation of %j, %s', (typed, standards, anchor) => {
  const query = readQuery(typed, setup);
  expect([query.standards, query.anchors[0]]).toEqual([standards, anchor]);
});

test.each([
  ['火工', '热矫'],
  ['高强螺栓', '强度'],
  ['气割', '火焰'],
  ['咬肉', '咬边'],
  ['打砂', '喷砂'],
])('%s also looks for %s', (typed, term) => {
  expect(readQuery(typed, setup).ideas.flatMap(({ wordings }) => wordings.flatMap(({ terms }) => terms))).toContain(
    term,
  );
});

test.each([
  ['钢箱梁扭曲', 'db32-t-947-2006'],
  ['box girders', 'db32-t-947-2006'],
  ['桅杆垂直度', 'gy-5077-2007'],
])('%s favours %s', (typed, id) => {
  expect(readQuery(typed, setup).subjects.has(id)).toBe(true);
});

test.each([
  ['Q355 预热 50mm', 'preheat', { grade: 'Q355', thickness: '50' }],
  ['q460 preheat 40', 'preheat', { grade: 'Q460', thickness: '40' }],
  ['10.9级M20扭矩', 'torque', { size: 'M20', grade: '10.9' }],
  ['Q370qD 火工', 'hot-straightening', { grade: 'Q370qD' }],
  ['cscs016 8.6.6 预热', 'preheat', {}],
])('%s offers a calculator', (typed, calculator, inputs) => expect(offerFor(typed)).toEqual({ calculator, inputs }));

test('a table’s result shows the matching row with its limit, and marks the word', () => {
  const entry = entryOf(site.targets.get(`${GENERAL}#table-6.4.5-1`) as never, 'zh', site);
  const [row] = snippetOf(entry, readQuery('割纹', setup));
  expect(row!.map(({ text, marked }) => (marked ? `[${text}]` : text)).join('')).toMatch(/^\[割纹.*≤ 0\.3 mm$/);
});

test('a record with every word comes first, and one with some still comes', async () => {
  const search = localSearch(['column length', 'column twist', 'paint'], (main) => ({
    standard: GENERAL,
    anchor: '1',
    main,
    around: '',
  }));
  expect(await search('twisted columns', setup)).toEqual(['column twist', 'column length']);
  expect(await search('', setup)).toEqual([]);
});
