/** A sheet as CSV for Excel: a row to each reading. */
import type { Unit } from '../rules/limit/limit.ts';
import { isBlank, readNumber, toNumber } from '../rules/number.ts';
import { text, type Lang } from '../rules/text.ts';
import { givenInWords, judge, verdictOf } from './judge.ts';
import type { Line, Sheet } from './sheet.ts';
import { VERDICT_NAMES } from './verdicts.ts';

type Cell = string | number | null | undefined;

const HEADINGS = text(
  '记录,工程,序号,构件号,项目,限值,单位,条件,下限,上限,公称值,读数,偏差,判定,依据,检验员,日期,备注',
  'Sheet,Project,Line,Member mark,Item,Limit,Unit,Given,Min,Max,Nominal,Reading,Deviation,Verdict,Citation,Inspector,Date,Remark',
);

/**
 * Excel runs text that starts with = + - or @ as a formula, and turns 11-12 into a date and 007 into 7, quoted or not.
 * An apostrophe disarms a formula. For the rest a leading tab, which does not show, is enough.
 */
function quoted(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const isRisky =
    /^[\s=+\-@＝＋－＠.(（$¥￥'#]|^\p{Nd}|^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s/.-]*\d|^.{1,2}月\d/iu.test(
      cell,
    );
  const guard = /^\s*[=+\-@＝＋－＠]/.test(cell) ? "'" : isRisky ? '\t' : '';
  return `"${guard}${cell.replaceAll('"', '""')}"`;
}

function asNumber(typed: string | undefined, unit: Unit): Cell {
  const read = readNumber(typed, unit);
  return 'number' in read ? toNumber(read.number) : typed;
}

/** From the item to the citation. */
function measuredCells(line: Line, lang: Lang): Cell[][] {
  const { limit, calculation } = line;
  if (!limit) {
    const said = [calculation?.results, ...(calculation?.cautions ?? [])].map((part) => part?.[lang]).join(' ');
    return [
      [
        calculation?.title[lang],
        said,
        '',
        calculation?.inputs[lang],
        ...Array<Cell>(6).fill(''),
        calculation?.cite[lang],
      ],
    ];
  }
  const { printed, range, readings } = judge(line, limit);
  const { min, max } = range.status === 'ok' ? range.values : { min: null, max: null };
  const row = (reading: Cell, deviation: Cell, verdict: Cell): Cell[] => [
    ...[limit.item[lang], printed[lang], limit.unit, givenInWords(line), min, max, asNumber(line.nominal, limit.unit)],
    ...[reading, deviation, verdict, limit.cite[lang]],
  ];
  const rows = line.readings.flatMap((typed, index) => {
    const result = readings[index];
    if (!result || isBlank(typed)) return [];
    const verdict = verdictOf(result);
    const said = verdict ? VERDICT_NAMES[verdict] : result.status === 'ok' ? undefined : result.reason;
    return [row(asNumber(typed, limit.unit), result.status === 'ok' ? result.values.deviation : '', said?.[lang])];
  });
  return line.judged || rows.length === 0
    ? [...rows, row('', '', line.judged && VERDICT_NAMES[line.judged][lang])]
    : rows;
}

/** The byte-order mark is what makes a Chinese Excel read UTF-8. */
export function writeCsv({ name, project, lines }: Sheet, lang: Lang): string {
  const rows = lines.flatMap((line, index) =>
    measuredCells(line, lang).map((cells) =>
      [name, project, index + 1, line.mark, ...cells, line.inspector, line.date, line.remark].map(quoted).join(','),
    ),
  );
  return `\ufeff${[HEADINGS[lang], ...rows].join('\r\n')}\r\n`;
}
