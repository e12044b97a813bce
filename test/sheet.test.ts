import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeCsv } from '../src/records/csv.ts';
import { readSheetFile, writeSheetFile } from '../src/records/file.ts';
import { isCorrected, judge } from '../src/records/judge.ts';
import type { Sheet } from '../src/records/sheet.ts';
import { SheetStore } from '../src/records/store.ts';

const FILE = readFileSync('test/fixtures/sheet-v1.json', 'utf8');
const { sheet: head, lines } = JSON.parse(FILE);
const SHEET: Sheet = { ...head, lines };
const open = (content: string | Uint8Array) => readSheetFile(new Blob([content as string]));

function device(entries: Record<string, string> = JSON.parse(readFileSync('test/fixtures/storage-v1.json', 'utf8'))) {
  const items = new Map(Object.entries(entries));
  const state = { isFull: false, items };
  const storage = {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index],
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => items.delete(key),
    setItem(key: string, value: string) {
      if (state.isFull) throw new DOMException('full', 'QuotaExceededError');
      items.set(key, value);
    },
  };
  return Object.assign(state, { tab: () => new SheetStore(() => storage as never) });
}

describe('format 1', () => {
  test('opens whole from storage', () =>
    expect(device().tab().contents()).toEqual({ sheets: [SHEET], unreadable: [] }));
  test('opens whole from a file', async () => expect(await open(FILE)).toEqual({ sheet: SHEET, damagedLines: [] }));
  test('survives an export, and Notepad', async () => {
    const exported = writeSheetFile(SHEET);
    for (const saved of [exported, `\ufeff${exported}`, Buffer.from(`\ufeff${exported}`, 'utf16le')])
      expect(await open(saved)).toHaveProperty('sheet', SHEET);
  });
  test('gives its verdicts from the limits that it keeps', () => {
    expect(SHEET.lines.slice(0, 3).map((line) => judge(line, line.limit!).verdict)).toEqual([
      'fail',
      'tolerable',
      'pass',
    ]);
  });
});

test('a line with an unreadable reading does not pass', () => {
  const [line] = SHEET.lines;
  expect(judge({ ...line!, readings: ['1.2', 'x'] }, line!.limit!).verdict).toBeUndefined();
});

test('a changed figure is a correction, and a changed wording is not', () => {
  const kept = SHEET.lines[0]!.limit!;
  expect(
    [{ ...kept, item: { zh: '新', en: 'New' } }, { ...kept, notation: '≤ 2.0' }, undefined].map((now) =>
      isCorrected(kept, now),
    ),
  ).toEqual([false, true, true]);
});

describe('nothing is lost', () => {
  test('to a second tab that edits the same line from a stale screen', () => {
    const { tab } = device();
    const [one, two, line] = [tab(), tab(), SHEET.lines[0]!];
    one.editLine('s1', line, () => ({ mark: 'A' }));
    two.editLine('s1', line, ({ readings }) => ({ readings: [...readings, '0.4'] }));
    one.addLines(SHEET, [{ limit: line.limit }]);
    two.addLines(SHEET, [{ limit: line.limit }]);
    const [sheet] = tab().contents().sheets;
    expect(sheet!.lines[0]).toMatchObject({ mark: 'A', readings: ['1.2', '１。６', '0.4'] });
    expect(sheet!.lines).toHaveLength(6);
  });

  test('to full storage: the edit is kept, and written once there is room', () => {
    const phone = device();
    const store = phone.tab();
    phone.isFull = true;
    store.editLine('s1', SHEET.lines[0]!, () => ({ mark: 'kept' }));
    expect([store.trouble, store.hasUnsaved, store.contents().sheets[0]!.lines[0]!.mark]).toEqual([
      'full',
      true,
      'kept',
    ]);
    phone.isFull = false;
    store.editHead(SHEET, { project: 'P' });
    expect([store.trouble, phone.tab().contents().sheets[0]!.lines[0]!.mark]).toEqual([undefined, 'kept']);
  });

  test('to blocked storage: the sheet works in memory', () => {
    const store = new SheetStore(() => {
      throw new DOMException('denied', 'SecurityError');
    });
    store.create(SHEET);
    expect([store.trouble, store.contents().sheets[0]!.lines.length]).toEqual(['blocked', 4]);
  });

  test('to damaged or newer entries: they are reported and left, and the rest opens', () => {
    const phone = device();
    phone.items.set('steelrule:sheet:s1', '{"version":1,"na').set('steelrule:sheet:s1:l2', '{"version":2}');
    const store = phone.tab();
    const [sheet] = store.contents().sheets;
    expect(sheet!.lines).toHaveLength(3);
    store.editHead(sheet!, { name: 'Renamed' });
    store.removeSheet(sheet!);
    expect(
      store
        .contents()
        .unreadable.map(({ raw, why }) => [raw, why])
        .sort(),
    ).toEqual([
      ['{"version":1,"na', 'damaged'],
      ['{"version":2}', 'newer'],
    ]);
  });

  test('to an import of the same sheet: it becomes a second one', () => {
    const store = device().tab();
    store.create(SHEET);
    expect(store.contents().sheets.map((sheet) => sheet.lines.length)).toEqual([4, 4]);
  });
});

test.each([
  [FILE.slice(0, 200), /damaged/],
  ['{"a":1}', /not a Steelrule sheet/],
  [FILE.replace('"version": 1', '"version": 2'), /newer release \(format 2\)/],
  [FILE.replace('"lines"', '"rows"'), /lines are missing/],
  [' '.repeat(5 * 2 ** 20 + 1), /over 5 MB/],
])('a file that cannot be imported says why (%#)', async (content, reason) =>
  expect(await open(content)).toEqual({ refusal: { zh: expect.any(String), en: expect.stringMatching(reason) } }),
);

test('a damaged line of a file is named, and the others are imported', async () => {
  const opened = await open(FILE.replace('"±2.0"', '"±"'));
  expect(opened).toMatchObject({ damagedLines: [2], sheet: { lines: [{ id: 'l1' }, { id: 'l3' }, { id: 'l4' }] } });
});

describe('CSV', () => {
  test('has a byte-order mark, a row to each reading, and numbers as numbers', () => {
    const rows = writeCsv(SHEET, 'zh').split('\r\n');
    expect(rows[0]).toMatch(/^\ufeff记录,工程,/);
    expect(rows[2]).toContain(',"t = 30",,1.5,"",1.6,1.6,"不合格",');
    expect(rows[3]).toContain(',-2,2,1000,997,-3,');
    expect(rows[3]).toContain('"复测，""合格""\n第二行"');
    expect(rows).toHaveLength(7);
  });

  test.each([
    ['=1+1', `"'=1+1"`],
    ['@SUM(A1)', `"'@SUM(A1)"`],
    [' -2+3', `"' -2+3"`],
    ['＝1', `"'＝1"`],
    ['11-12', '"\t11-12"'],
    ['007', '"\t007"'],
    ['MAR-1', '"\tMAR-1"'],
    ['GZ-1', '"GZ-1"'],
  ])('the mark %j stays text', (mark, cell) => {
    expect(writeCsv({ ...SHEET, lines: [{ ...SHEET.lines[0]!, mark }] }, 'en')).toContain(`,1,${cell},`);
  });
});
