/** Reads the figures out of a text or a note, so that the two can be compared. */
import { bare } from '../sources/outline.ts';

/** A figure as written, and the ways in which another text may give it: each is a set of values that must all be there. */
export interface Figure {
  written: string;
  readings: number[][];
}

function unmarked(text: string): string {
  return text
    .replace(/\\(?:text|mathrm)\s*\{([^}]*)\}/g, '$1')
    .replace(/\\[,;! ]/g, ' ')
    .replace(/\\%/g, '%')
    .replace(/\\circ/g, '{}')
    .replace(/\\[a-zA-Z]+|[$`]/g, ' ');
}

const NUMBERING = String.raw`(?:[A-Z] ?\. ?)?\d+(?: ?\. ?\d+)*(?: ?[-—–]+ ?\d+)?`;
const NOT_QUANTITIES = new RegExp(
  [
    '《[^》]*》',
    '<sup>[^<]*</sup>|<sub>[^<]*</sub>|</?(?:ul|li|p|br|div|math|input|td)\\b[^<>]*>',
    String.raw`[a-z][a-z0-9-]+#[\w.-]+`,
    String.raw`(?:[表图式注]|\b(?:[Tt]ables?|[Ff]igures?|[Ff]ormulas?|[Ee]quations?|[Cc]lauses?|[Ss]ections?|[Cc]hapters?|[Ii]tems?|[Nn]otes?|Part))\s*[(（]?${NUMBERING}(?:\s*(?:[~～–、]|to|and)\s*${NUMBERING}(?![\d.]* ?m))*`,
    String.raw`第\s*(?:${NUMBERING}[\s~～、和及]*)+(?:条|节|章|款|项|部分)`,
    String.raw`${NUMBERING}\s*(?:款|条(?=[的规执]))`,
    String.raw`(?<![\w.])(?:[A-Z]|\d+ ?\. ?\d+)(?: ?\. ?\d+)+(?:-\d+)?`,
    String.raw`(?<=\d)\s?[-—–]\s?(?:19|20)\d\d(?!\d)`,
    String.raw`[_^](?:\{[^}]*\}|\w)`,
    String.raw`(?<=[A-Za-zΑ-ω])\d(?![\d.])`,
    String.raw`(?<=^|[\s；;：:。])[(（]?\d{1,2}[)）]`,
  ].join('|'),
  'g',
);

/** A list item's own number, at the start of a line. */
export const ITEM_NUMBER =
  /^(?:注\s*[:：]?\s*)?[(（]?(\d{1,2})(?:[)）、:：—]|\.(?!\d)|\s+(?!mm|°|%)|(?=\p{Script=Han}))/u;

const NUMBER = /(\d{1,3}(?:[ ,]\d{3})+(?![\d.])|\d+(?:\. ?\d+)?)\s*(%|万|m(?![a-z²³/])|cm)?/g;

function figuresIn(text: string): Figure[] {
  return [...text.matchAll(NUMBER)].map(([, digits = '', unit = '']) => {
    const value = Number(digits.replace(/[ ,]/g, ''));
    const scale = { '%': 0.01, 万: 10_000, m: 1000, cm: 10 }[unit];
    const parts = digits.split(/[ ,]/).map(Number);
    const scaled = scale ? [[Number((value * scale).toPrecision(12))]] : [];
    return { written: digits, readings: [[value], ...scaled, ...(parts.length > 1 ? [parts] : [])] };
  });
}

/** The quantities that a text states: not its item numbers, references, subscripts or years. */
export function quantitiesOf(lines: string[]): Figure[] {
  return lines.flatMap((line) =>
    figuresIn(unmarked(bare(line)).replace(ITEM_NUMBER, '').replace(NOT_QUANTITIES, ' | ')),
  );
}

// prettier-ignore
const NUMBER_WORDS = [
  /零|zero/i, /[一单每半首Ⅰ]|\b(?:one|once|single|first|half)\b/i, /[二两双半Ⅱ]|\b(?:two|twice|double|second|half)\b|加倍/i,
  /[三Ⅲ]|\b(?:three|third)\b/i, /[四Ⅳ]|\bfour/i, /五|\bfive/i, /六|\bsix/i, /七|\bseven/i, /八|\beight/i, /九|\bnine/i, /十|\bten\b/i,
];

/** Every value that a text can be said to give, in digits or in words. */
export function valuesOf(lines: string[]): Set<number> {
  const text = unmarked(lines.map((line) => bare(line).replace(/^\d{1,2}[.)] /, '')).join('\n')).normalize('NFKC');
  const inWords = NUMBER_WORDS.flatMap((word, value) => (word.test(text) || word.test(lines.join()) ? [value] : []));
  const perMetre = /每 ?(?:平方)?米/.test(text) ? [1000] : [];
  const halves = /半/.test(text) ? [0.5] : [];
  const tight = (text.match(/\d+(?:\.\d+)?/g) ?? []).map(Number);
  return new Set([
    ...figuresIn(text).flatMap(({ readings }) => readings.flat()),
    ...tight,
    ...inWords,
    ...perMetre,
    ...halves,
  ]);
}

/** The figures that `values` lacks, each once, as written. */
export function lacking(figures: Figure[], values: Set<number>): string[] {
  const absent = figures.filter(
    ({ readings }) => !readings.some((reading) => reading.every((value) => values.has(value))),
  );
  return [...new Set(absent.map(({ written }) => written))];
}
