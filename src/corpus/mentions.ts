/** Finds the clauses, tables, chapters and standards that a piece of text names. */
import type { Corpus, Standard } from './model.ts';

export type Segment =
  | { kind: 'text'; text: string }
  /** `ref` is a reference, `<id>#chapter-6` for a chapter or an annex, or a bare id for a whole standard. */
  | { kind: 'link' | 'dead'; text: string; ref: string }
  | { kind: 'outside'; text: string; designation: string };

const DOTTED = String.raw`(?:[A-Z]|\d+)(?:\.\d+)+`;
const TABLE = String.raw`(?:[A-Z]\.)?\d+(?:\.\d+)*(?:\.[a-z]\b)?(?:-\d+)?`;
const BODIES =
  'GB|GBJ|GBZ|JGJ|JG|JTG|JTJ|JT|JB|TB|DL|NB|YB|SH|SHJ|HG|HGJ|SY|GY|GYJ|MT|YD|CB|CECS|CJJ|CJ|JC|JJG|JJF|AQ|GA|HJ|QB|YS|SL|TSG|ISO|EN|ASTM|AWS|DB\\d\\d';
export const DESIGNATION = String.raw`\b(?:T/[A-Z]+|Q/[A-Z]+|(?:${BODIES})(?:/[TZ])?) ?[A-Z]?\d+(?:[./]\d+)*(?:[-—]\d{2,4}\b)?`;

const MENTION = new RegExp(
  [
    '`(?<literal>[^`]+)`',
    String.raw`(?<ref>[a-z][a-z0-9-]+#(?:table-${TABLE}|${DOTTED}))`,
    `(?<designation>${DESIGNATION})`,
    String.raw`(?:图|式|\b(?:[Ff]igures?|Fig\.|[Ff]ormulas?|[Ee]quations?)) ?[(（]?${TABLE}`,
    String.raw`(?:(?<![代外仪列报图量])表 ?|\b[Tt]ables? )(?<table>${TABLE})`,
    String.raw`(?:附录 ?|\b(?:[Aa]nnex|[Aa]ppendix) )(?<annex>[A-Z])\b(?!\.\d)`,
    String.raw`第 ?(?<chapterZh>\d+) ?章|\b[Cc]hapter (?<chapterEn>\d+)\b(?!\.\d)`,
    String.raw`第 ?(?<clauseZh>${DOTTED}) ?[条节]|\b(?:[Cc]lauses?|[Ss]ections?) (?<clauseEn>${DOTTED})`,
    String.raw`(?<![\w.])(?<bare>(?:\d+\.\d+|[A-Z])(?:\.\d+)+)(?![\w-])`,
  ].join('|'),
  'g',
);

/** `GB/T 1591—2018` and `GB/T1591` are both `GB/T 1591`. */
export function normalDesignation(written: string): string {
  return written.replace(/\s*[-—]\s*\d{2,4}$/, '').replace(/^(DB\d\d(?:\/T)?|[A-Z/]+) ?/, '$1 ');
}

export function isTarget(corpus: Corpus, ref: string): boolean {
  const [id, anchor = ''] = ref.split('#');
  if (!anchor.startsWith('chapter-')) return corpus.targets.has(ref);
  const chapters = corpus.standards.find((standard) => standard.id === id)?.chapters ?? [];
  return chapters.some((chapter) => `chapter-${chapter.number}` === anchor);
}

/** One of our standards, unless the text names another edition of it. */
function ownStandard(corpus: Corpus, written: string): Standard | undefined {
  const year = (designation: string): string | undefined => /[-—]\s*(\d{2,4})$/.exec(designation)?.[1];
  return corpus.standards.find(
    ({ designation }) =>
      designation &&
      normalDesignation(designation) === normalDesignation(written) &&
      [undefined, year(designation)].includes(year(written)),
  );
}

function segmentFor(match: RegExpExecArray, standard: string, corpus: Corpus): Segment {
  const [text] = match;
  const found = match.groups ?? {};
  if (found.literal) return { kind: 'text', text: found.literal };
  if (found.designation) {
    const own = ownStandard(corpus, text);
    return own ? { kind: 'link', text, ref: own.id } : { kind: 'outside', text, designation: normalDesignation(text) };
  }
  const chapter = found.annex ?? found.chapterZh ?? found.chapterEn;
  const anchor =
    (found.table && `table-${found.table}`) ??
    (chapter && `chapter-${chapter}`) ??
    found.clauseZh ??
    found.clauseEn ??
    found.bare;
  const ref = found.ref ?? (anchor && `${standard}#${anchor}`);
  if (!ref) return { kind: 'text', text };
  return { kind: isTarget(corpus, ref) ? 'link' : 'dead', text, ref };
}

/** Cuts `text`, which belongs to `standard`, into plain runs and mentions. Text in backticks is never a mention. */
export function segmentsOf(text: string, standard: string, corpus: Corpus): Segment[] {
  const segments: Segment[] = [];
  let at = 0;
  for (const match of text.matchAll(MENTION)) {
    segments.push({ kind: 'text', text: text.slice(at, match.index) }, segmentFor(match, standard, corpus));
    at = match.index + match[0].length;
  }
  return [...segments, { kind: 'text' as const, text: text.slice(at) }].filter((segment) => segment.text !== '');
}

/** The text as a reader sees it. */
export function plainText(text: string): string {
  return text.replaceAll('`', '');
}
