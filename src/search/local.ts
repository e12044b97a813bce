/** The same reading and ranking of a query, over a list that is already in memory. */
import type { Setup } from './format.ts';
import { readQuery } from './query.ts';
import { rank, type Lookup } from './rank.ts';
import { tagOf, tokensOf } from './tokens.ts';

interface Described {
  standard: string;
  anchor: string;
  main: string;
  /** Counts for less. */
  around: string;
}

export function localSearch<Item>(
  items: Item[],
  describe: (item: Item) => Described,
): (typed: string, setup: Setup) => Promise<Item[]> {
  let postings: Map<string, Map<string, number>> | undefined;
  const index = (): NonNullable<typeof postings> => {
    const built: typeof postings = new Map();
    items.map(describe).forEach(({ standard, anchor, main, around }, at) => {
      const own = tokensOf(main);
      const post = (tokens: string[], weight: number): void =>
        tokens.forEach((token) => built.set(token, (built.get(token) ?? new Map()).set(String(at), weight)));
      post([tagOf('standard', standard), tagOf('number', anchor), ...tokensOf(around)], 0.6);
      post(own, 1 + 2 / (2 + own.length));
    });
    return built;
  };
  const lookup: Lookup = async (term) => {
    const hits = new Map(
      [...(postings ??= index())].flatMap(([token, found]) => (token.startsWith(term) ? [...found] : [])),
    );
    const rarity = Math.log(1 + items.length / hits.size);
    return new Map([...hits].map(([id, weight]) => [id, weight * rarity]));
  };
  return async (typed, setup) =>
    (await rank(readQuery(typed, setup), [], lookup)).ids.flatMap((id) => items[Number(id)] ?? []);
}
