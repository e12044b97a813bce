import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { auditCopy } from '../src/audit/audit.ts';
import { readCorpus } from '../src/corpus/load.ts';
import { blocksOf } from '../src/sources/blocks.ts';
import { readCopies } from '../src/sources/read.ts';
import { folderWith } from './support/content.ts';

const COPY = readFileSync('test/fixtures/works-copy.md', 'utf8');
const load = (ids: string[] = []) => readCorpus(['content', 'test/fixtures/works'], ids).corpus.standards;
const standards = load();
const read = (content: string | Uint8Array, among = standards) =>
  readCopies(folderWith({ 'any name.txt': content }), among);

function gb18030(text: string) {
  const decoder = new TextDecoder('gb18030');
  const codes = new Map<string, number[]>();
  for (let lead = 0x81; lead < 0xff; lead++)
    for (let trail = 0x40; trail < 0xff; trail++) codes.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  return Uint8Array.from(
    [...text].flatMap((character) => (character < '\x80' ? [character.charCodeAt(0)] : codes.get(character)!)),
  );
}

describe('an owner’s copy', () => {
  const [plain] = read(COPY).copies;

  test('is recognised by its content, and cut into clauses and commentary', () => {
    expect(plain!.standard.id).toBe('q-works-1');
    expect(plain!.stretches.map(({ number }) => number)).toEqual(['1', '1.1', '1.1.1', '1.1.2', '1.1.3']);
    expect(plain!.stretches.at(-1)).toEqual({
      number: '1.1.3',
      lines: ['余料应标记牌号，边长不足 300mm 的余料可报废。'],
      commentary: ['小块余料难以再用。'],
    });
  });

  test.each([
    ['a byte-order mark', `\ufeff${COPY}`],
    ['UTF-16 LE', Buffer.from(`\ufeff${COPY}`, 'utf16le')],
    ['UTF-16 BE without a mark', Buffer.from(COPY, 'utf16le').swap16()],
    ['GB18030', gb18030(COPY)],
    ['CRLF', COPY.replaceAll('\n', '\r\n')],
    ['trailing spaces', COPY.replaceAll('\n', '  \n')],
    ['CR', COPY.replaceAll('\n', '\r')],
    ['full-width digits', COPY.replace(/[\d.]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0))],
  ])('reads the same with %s', (_, content) => expect(read(content).copies[0]!.stretches).toEqual(plain!.stretches));

  test.each([
    ['%PDF-1.7', /it is a PDF/],
    ['PK\x03\x04', /Office document/],
    [' \n', /it is empty/],
    [Buffer.concat([Buffer.from(COPY), Buffer.of(0xff, 0x0a)]), /broken character on line 26/],
    [Uint8Array.of(0x81, 0x20, 0xff, 0xff), /not text in UTF-8/],
    ['1.1.1 今天天气很好。\n1.1.2 明天也许下雨。', /match none of the standards/],
    [new Uint8Array(21 * 2 ** 20), /21.0 MB, over the limit of 20 MB/],
  ])('a file that cannot be used is named, with the cause (%#)', (content, cause) => {
    const { copies, skipped } = read(content);
    expect(copies).toEqual([]);
    expect(skipped).toEqual([expect.stringMatching(new RegExp(`^any name.txt: .*${cause.source}`))]);
  });

  test('commentary inside a clause ends where its items go on', () => {
    const [copy] = read(
      COPY.replace('条文说明\n', '1 甲。\n条文说明：乙。\n2 丙。\n').replace(/1\.1\.3 小块.*/, ''),
    ).copies;
    expect(copy!.stretches.at(-1)).toMatchObject({
      lines: [expect.any(String), '1 甲。', '2 丙。'],
      commentary: ['乙。'],
    });
  });

  test('formulas become MathML, and markup stays text', () => {
    expect(blocksOf(['<script>x</script> $t^2$ $\\href{javascript:x}{y}$'])).toEqual([
      {
        paragraph: [
          { text: '<script>x</script> ' },
          { mathml: expect.stringMatching(/^<math.*<msup/) },
          { text: ' ' },
          { text: '\\href{javascript:x}{y}' },
          { text: '' },
        ],
      },
    ]);
  });
});

describe('the audit', () => {
  type Works = (typeof standards)[number];
  const faults = (copy: string, spoil: (works: Works) => unknown = () => undefined) => {
    const own = load(['q-works-1']);
    const [found] = read(copy, own).copies;
    spoil(own[0]!);
    return auditCopy(found!).map(({ cause }) => cause);
  };
  const rewrite = (lang: 'zh' | 'en', from: string, to: string) => (works: Works) =>
    (works.clauses[0]![lang] = works.clauses[0]![lang].replace(from, to));
  const copy = COPY.replace(/<script>.*薄板/, '');

  test('passes faithful content', () => expect(faults(copy)).toEqual([]));

  test.each([
    [
      'a missing clause',
      copy.replace('条文说明', '1.1.4 割嘴应定期更换。\n条文说明'),
      undefined,
      'clause 1.1.4 of the text is missing',
    ],
    [
      'a missing table',
      copy.replace('条文说明', '表 2 余料\n甲\t乙\n条文说明'),
      undefined,
      'table 2 of the text is missing',
    ],
    ['a quantity missing from the Chinese', copy, rewrite('zh', '50 mm', '附近'), '1.1.1: the Chinese note lacks: 50'],
    ['a quantity missing from the English', copy, rewrite('en', '50 mm', 'reach'), '1.1.1: the English note lacks: 50'],
    [
      'a figure that the text lacks, in a note',
      copy,
      rewrite('en', 'line.', 'line, 25 mm deep.'),
      '1.1.1: the English note has figures that the text lacks: 25',
    ],
    [
      'a figure that the text lacks, in a table',
      copy.replace('0.8', '0.9'),
      undefined,
      'table-1: the table has figures that the text lacks: 0.8',
    ],
    [
      'a figure dropped from a table',
      copy.replace('0.04t', '0.04t 且 ≤ 2.5'),
      undefined,
      '1.1.2: printed in or after a table here, but in neither the table nor the Chinese note: 2.5',
    ],
  ])('catches %s', (_, text, spoil, fault) => {
    expect(faults(text, spoil)).toContain(fault);
  });

  test('catches twenty copied characters, but not nineteen', () => {
    const nineteen = '以前，操作者应把切割线两侧 50 mm 范围内的铁锈和';
    expect(faults(copy, rewrite('zh', '切割线', `${nineteen}泥；切割线`))).toEqual([]);
    expect(faults(copy, rewrite('zh', '切割线', `${nineteen}油；切割线`))).toEqual([
      '1.1.1: repeats the text: 以前操作者应把切割线两侧范围内的铁锈和油',
    ]);
  });

  test('a reasoned exception excuses its own figure', () => {
    const excuse = (works: Works) =>
      Object.assign(works.clauses[0]!, { audit: [{ figures: ['60'], reason: 'A page number.' }] });
    expect(faults(copy.replace('厚度。', '厚度。见 60 或 70'), excuse)).toEqual([
      '1.1.1: the Chinese note lacks: 70',
      '1.1.1: the English note lacks: 70',
    ]);
  });
});
