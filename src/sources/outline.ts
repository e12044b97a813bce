/** Finds the numbered lines of a copy from its own numbering, without being told which clauses it has. */

export interface Mark {
  number: string;
  line: number;
  /** What follows the number on its line. */
  rest: string;
}

/** A line without its Markdown heading, list and emphasis marks. */
export function bare(line: string): string {
  return line
    .replaceAll('**', '')
    .replace(/^(?:[#>\s]|- )+/, '')
    .trimEnd();
}

const CONTENTS_LINE = /(?:\.{3}|…|\t)[\s.…|]{0,200}[(（]?[\dIVXⅠ-Ⅻ]{1,4}[)）]?[\s|]{0,200}$/;
const DOTTED = /^((?:[A-Z]|\d{1,2})(?: ?\. ?\d{1,2}(?!\d))+)(?![.\d]*[~～%×\t°])\.?\s*(.*)$/;
const CHAPTER = /^(\d{1,2})\.?\s*(\p{Script=Han}[^\t。；;：:，,]{0,30})$/u;
const ANNEX = /^附\s*录\s*([A-Z])(?![.\w])\s*([^。]{0,40})$/;

export function markOn(text: string, line: number): Mark | undefined {
  const plain = bare(text);
  const [, number, rest = ''] = DOTTED.exec(plain) ?? CHAPTER.exec(plain) ?? ANNEX.exec(plain) ?? [];
  if (!number || CONTENTS_LINE.test(plain.slice(-300)) || /^(?:[条节][的规执，。]|的规定|的要求|mm|所示)/.test(rest))
    return undefined;
  return { number: number.replaceAll(' ', ''), line, rest };
}

/** Annex A counts as chapter 101. */
function levelsOf(number: string): number[] {
  return number.split('.').map((part) => (/[A-Z]/.test(part) ? part.charCodeAt(0) + 36 : Number(part)));
}

/** How unlikely it is that `next` is the number after `last`; Infinity where it cannot be. */
function surprise(last: number[], next: number[]): number {
  const level = next.findIndex((part, index) => part !== last[index]);
  const [from = 0, to = 0] = [last[level], next[level]];
  if (level < 0 || (to <= from && level < last.length)) return Infinity;
  const step = to === 101 ? 1 : to - from;
  const restartsAtOne = next.slice(level + 1).every((part) => part <= 1);
  return step <= 1 && restartsAtOne ? 0 : step <= 2 && restartsAtOne ? 0.5 : 1.5;
}

const LOOK_BACK = 300;

/**
 * The best rising run of numbers. This leaves out contents pages, list items, table rows, and wrapped lines
 * that happen to start with a number. `weight` may favour the marks that are expected.
 */
export function risingMarks(marks: Mark[], weight: (mark: Mark) => number): Mark[] {
  interface Run {
    mark: Mark;
    levels: number[];
    score: number;
    before?: Run;
  }
  const runs: Run[] = [];
  for (const mark of marks) {
    const run: Run = { mark, levels: levelsOf(mark.number), score: 0 };
    for (const before of runs.slice(-LOOK_BACK)) {
      const score = before.score - surprise(before.levels, run.levels);
      // A chapter's number also stands in the contents, so the later wins a tie; a clause's own line is the earlier.
      const winsTie = score === run.score && before.levels.length < 3;
      if (score > run.score || winsTie) Object.assign(run, { score, before });
    }
    run.score += weight(mark);
    runs.push(run);
  }
  const found: Mark[] = [];
  let run = runs.reduce<Run | undefined>((best, next) => (best && best.score >= next.score ? best : next), undefined);
  for (; run; run = run.before) found.unshift(run.mark);
  return found;
}

const CAPTION = /^(?:续\s*)?表\s*((?:[A-Z] ?\. ?)?\d+(?: ?\. ?\d+)*(?:\. ?[a-z]\b)?(?: ?[-—–] ?\d+)?)(.*)$/;

/** The number of the table whose caption this line is. */
export function captionOn(text: string): string | undefined {
  const [, number, rest = ''] = CAPTION.exec(bare(text)) ?? [];
  if (!number || /[。；;]$|^\s*(?:的|中|所|规定|[~～、])/.test(rest)) return undefined;
  return number.replaceAll(' ', '').replace(/[—–]/, '-');
}
