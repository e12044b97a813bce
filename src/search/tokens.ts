/**
 * Cuts text into the tokens of the index, alike for notes and for queries: overlapping pairs of Chinese characters,
 * stems of English words, and numbers. Pagefind matches any word that begins with a term, so every token but a pair
 * ends in a mark, and a token without its mark is a prefix search.
 */
import { stemmer } from 'stemmer';

const END = 'q';
export const HAN = /\p{Script=Han}/u;
export const WORD = /\p{Script=Han}+|[a-z]+\d*(?:\.\d+)?[a-z\d]*|\d+(?:\.\d+)?/giu;

export function normalise(text: string): string {
  return text.normalize('NFKC').toLowerCase();
}

/** American spellings as British ones, and a steel grade without its quality letter. */
function findStem(word: string): string {
  if (/\d/.test(word))
    return word
      .replace(/^(q\d{3})[a-z].*/, '$1')
      .replace(/\.0+$/, '')
      .replace('.', 'p');
  const british = word
    .replace(/iz(?=e|ing|ation)/, 'is')
    .replace(/(cent|met|fib)er(?=s?$|line)/, '$1re')
    .replace(/^col(o)r/, 'colour')
    .replace(/^gage/, 'gauge');
  return stemmer(british.replace(/^diametre/, 'diameter').replace(/(para|peri)metre/, '$1meter'));
}

const stems = new Map<string, string>();

export function stemOf(word: string): string {
  const stem = stems.get(word) ?? findStem(word);
  stems.set(word, stem);
  return stem;
}

export function pairsOf(run: string): string[] {
  const characters = [...run];
  return characters.slice(1).map((character, index) => `${characters[index]}${character}`);
}

/** The tokens that a query for this word looks up. A lone Chinese character finds every pair that it begins. */
export function termsOf(word: string): string[] {
  if (!HAN.test(word)) return [stemOf(word) + END];
  return [...word].length === 1 ? [word] : pairsOf(word);
}

export function wordsOf(text: string): string[] {
  return normalise(text).match(WORD) ?? [];
}

/** The tokens under which text is indexed. A character that begins none of its pairs is a token by itself, so that it can be found alone. */
export function tokensOf(text: string): string[] {
  const words = wordsOf(text);
  const tokens = words.flatMap((word) => (HAN.test(word) ? pairsOf(word) : termsOf(word)));
  const firsts = new Set(tokens.map((token) => [...token][0]));
  const lasts = words.filter((word) => HAN.test(word)).map((word) => [...word].at(-1));
  return [...tokens, ...[...new Set(lasts)].filter((last) => !firsts.has(last)).map((last) => last + END)];
}

/** A token that no word can be: it marks a record's standard, or its number. */
export function tagOf(kind: 'standard' | 'number', value: string): string {
  return `zz${kind.charAt(0)}${value.toLowerCase().replaceAll('.', 'x').replaceAll('-', 'y')}${END}`;
}
