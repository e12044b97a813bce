/** Chooses the lines of a result to show, and marks the words that matched. */
import type { Entry } from './format.ts';
import type { Query } from './query.ts';
import { HAN, pairsOf, termsOf, WORD } from './tokens.ts';

export interface Piece {
  text: string;
  marked: boolean;
}

const LONGEST_LINE = 150;

/** The weight of the query's terms at each character of `line`. */
function matchesIn(line: string, weights: Map<string, number>): { at: number[]; score: number } {
  const at = Array<number>(line.length).fill(0);
  const found = new Map<string, number>();
  const note = (term: string, from: number, length: number): void => {
    const weight = weights.get(term);
    if (!weight) return;
    at.fill(weight, from, from + length);
    found.set(term, weight);
  };
  for (const { 0: word, index } of line.matchAll(WORD)) {
    const lower = word.toLowerCase();
    if (HAN.test(word)) {
      for (const pieces of [[...word], pairsOf(word)]) pieces.forEach((piece, offset) => note(piece, index + offset, piece.length));
    } else {
      const [token = ''] = termsOf(lower);
      for (const term of weights.keys()) if (token.startsWith(term)) note(term, index, word.length);
    }
  }
  return { at, score: [...found.values()].reduce((a, b) => a + b, 0) };
}

function weightsOf({ ideas }: Query): Map<string, number> {
  const weighted = ideas.flatMap(({ weight, wordings }) => wordings.flatMap(({ terms }) => terms.map((term) => [term, weight / Math.sqrt(terms.length)] as const)));
  return new Map(weighted.sort((a, b) => a[1] - b[1]));
}

export function mark(line: string, query: Query): Piece[] {
  const { at } = matchesIn(line, weightsOf(query));
  const pieces: Piece[] = [];
  line.split('').forEach((character, index) => {
    const [last, marked] = [pieces.at(-1), Boolean(at[index])];
    if (last?.marked === marked) last.text += character;
    else pieces.push({ text: character, marked });
  });
  return pieces;
}

/** The two lines that match best, in their own order; the first lines where none matches. A table always shows a row, and never cuts it. */
export function snippetOf({ lines, rows = 0 }: Pick<Entry, 'lines' | 'rows'>, query: Query): Piece[][] {
  const weights = weightsOf(query);
  const scored = lines.map((line, index) => ({ line, index, ...matchesIn(line, weights) }));
  scored.sort((a, b) => b.score - a.score || a.index - b.index);
  const row = scored.find(({ index }) => index < rows);
  const best = [...new Set([row, ...scored])].filter((line) => line !== undefined).slice(0, 2);
  return best
    .filter(({ score }, place) => place === 0 || score > 0 || best[0]?.score === 0)
    .sort((a, b) => a.index - b.index)
    .map(({ line, at, index }) => {
      const room = LONGEST_LINE * (HAN.test(line) ? 1 : 2);
      if (index < rows || line.length <= room) return mark(line, query);
      // Cut only between words, so that no figure is shown in part.
      const start = Math.max(0, line.lastIndexOf(' ', at.indexOf(Math.max(...at)) - room / 3));
      const end = start + room + Math.max(0, line.slice(start + room).search(/[\s，。；]|$/));
      return mark(`${start > 0 ? '…' : ''}${line.slice(start, end)}${end < line.length ? '…' : ''}`, query);
    });
}
