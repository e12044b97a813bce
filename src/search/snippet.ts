/** Chooses the lines of a result to show, and marks the words that matched. */
import type { Entry } from './format.ts';
import type { Query } from './query.ts';
import { HAN, pairsOf, termsOf, WORD } from './tokens.ts';

export interface Piece {
  text: string;
  marked: boolean;
}

const LONGEST_LINE = 150;

interface Token {
  token: string;
  from: number;
  to: number;
}

function tokensIn(line: string): Token[] {
  return [...line.matchAll(WORD)].flatMap(({ 0: word, index }) =>
    HAN.test(word)
      ? [[...word], pairsOf(word)].flatMap((pieces) =>
          pieces.map((token, offset) => ({ token, from: index + offset, to: index + offset + token.length })),
        )
      : termsOf(word.toLowerCase()).map((token) => ({ token, from: index, to: index + word.length })),
  );
}

/** The weight of the query at each character of `line`, and in the line as a whole. A wording counts only when all of it is there. */
function matchesIn(line: string, { ideas }: Query): { at: number[]; score: number } {
  const tokens = tokensIn(line);
  const at = Array<number>(line.length).fill(0);
  let score = 0;
  for (const { weight, wordings, isHint } of ideas) {
    const found = wordings
      .map(({ terms }) =>
        terms.map((term) =>
          tokens.filter(({ token }) => token === term || (!HAN.test(term) && token.startsWith(term))),
        ),
      )
      .filter((places) => places.every(({ length }) => length > 0));
    if (found.length > 0) score += weight;
    if (!isHint) for (const { from, to } of found.flat(2)) at.fill(Math.max(weight, at[from] ?? 0), from, to);
  }
  return { at, score };
}

export function mark(line: string, query: Query): Piece[] {
  const { at } = matchesIn(line, query);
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
  const scored = lines.map((line, index) => ({ line, index, ...matchesIn(line, query) }));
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
