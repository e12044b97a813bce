/** Cuts a copy of a standard into its clauses and their commentary. */
import type { Standard } from '../corpus/model.ts';
import { bare, markOn, risingMarks, type Mark } from './outline.ts';

export interface Stretch {
  number: string;
  /** The first line is without its number. */
  lines: string[];
  commentary: string[];
}

const COMMENTARY_TITLE = /^条\s*文\s*说\s*明$/;
const COMMENTARY_INLINE = /^[【[]?条文说明[】\]]?[:：]|^【条文说明】/;
/** A bold clause number that a conversion has run on to the heading before it. */
const FUSED_HEADING = /(\p{Script=Han})(?=\*\*[A-Z\d]{1,2}(?:\.\d+){2,} )/gu;
const END_MATTER = /^(?:本?(?:标准|规范|规程)?用词用?语?说明|引用标准名录|参考文献|附加说明[:：]?|版权专有侵权必究)$/;

function squeeze(line: string): string {
  return bare(line).replace(/\s/g, '');
}

/** Numbers that a misprint has put out of order are looked for between their neighbours. */
function addStrays(found: Mark[], all: Mark[], standard: Standard): Mark[] {
  const marks = [...found];
  standard.clauses.forEach(({ number }, index) => {
    if (marks.some((mark) => mark.number === number)) return;
    const at = marks.findIndex((mark) => mark.number === standard.clauses[index - 1]?.number);
    const [from = Infinity, to = Infinity] = [marks[at]?.line, marks[at + 1]?.line];
    const stray = all.find((mark) => mark.number === number && mark.line > from && mark.line < to);
    if (stray) marks.splice(at + 1, 0, stray);
  });
  return marks;
}

function numberedMarks(lines: string[], standard: Standard): Mark[] {
  const all = lines.flatMap((text, line) => markOn(text, line) ?? []);
  const titles = new Map(standard.chapters.map(({ number, title }) => [number, squeeze(title.zh)]));
  const weight = ({ number, rest }: Mark): number => (titles.get(number) === squeeze(rest) ? 1.25 : 1);
  return addStrays(risingMarks(all, weight), all, standard);
}

/** For a standard that prints no numbers: each clause is found by its first characters. */
function openingMarks(lines: string[], standard: Standard): Mark[] {
  const squeezed = lines.map(squeeze);
  let from = 0;
  return standard.clauses.flatMap(({ number, starts }) => {
    const line = starts ? squeezed.findIndex((text, index) => index >= from && text.includes(squeeze(starts))) : -1;
    if (line < 0) return [];
    from = line + 1;
    return [{ number, line, rest: bare(lines[line] ?? '') }];
  });
}

/** Commentary set inside a clause runs until the clause's own numbered items go on. */
function withoutCommentary(all: string[]): Omit<Stretch, 'number'> {
  const parts: Omit<Stretch, 'number'> = { lines: [], commentary: [] };
  const lastItem = { lines: 0, commentary: 0 };
  let part: keyof typeof parts = 'lines';
  for (const line of all) {
    const item = Number(/^\d{1,2}(?= )/.exec(bare(line))?.[0]);
    const opens = COMMENTARY_INLINE.test(bare(line));
    if (opens) part = 'commentary';
    else if (item > 1 && item === lastItem.lines + 1 && item !== lastItem.commentary + 1) part = 'lines';
    if (item) lastItem[part] = item;
    const text = opens ? bare(line).replace(COMMENTARY_INLINE, '') : line;
    if (text !== '') parts[part].push(text);
  }
  return parts;
}

function cut(lines: string[], marks: Mark[]): Stretch[] {
  return marks.map(({ number, line, rest }, index) => {
    const all = [rest, ...lines.slice(line + 1, marks[index + 1]?.line)].filter((text) => text.trim() !== '');
    const end = all.findIndex((text) => END_MATTER.test(squeeze(text)));
    return { number, ...withoutCommentary(end < 0 ? all : all.slice(0, end)) };
  });
}

/** A commentary skips clauses freely, so its marks are those that the main text has, in the same order. */
function commentaryMarks(lines: string[], stretches: Stretch[]): Mark[] {
  const known = new Set(stretches.map(({ number }) => number));
  const all = lines.flatMap(
    (text, line) => markOn(text.replace(/^([\s#*-]*[\d.]{5,9}) ?[~～、] ?(?=\d)/, '$1 … '), line) ?? [],
  );
  return risingMarks(
    all.filter(({ number }) => known.has(number)),
    ({ number }) => (number.includes('.') ? 4 : 1),
  );
}

export function splitCopy(text: string, standard: Standard): Stretch[] {
  const lines = text.replace(FUSED_HEADING, '$1\n').split('\n');
  const start = lines.findIndex((line, index) => index > lines.length / 3 && COMMENTARY_TITLE.test(bare(line)));
  const body = start < 0 ? lines : lines.slice(0, start);
  const stretches = cut(body, standard.ownNumbers ? openingMarks(body, standard) : numberedMarks(body, standard));
  const tail = start < 0 ? [] : lines.slice(start);
  for (const { number, lines: commentary } of cut(tail, commentaryMarks(tail, stretches))) {
    if (number.includes('.')) stretches.find((stretch) => stretch.number === number)?.commentary.push(...commentary);
  }
  return stretches;
}
