/** Ranks records by Pagefind's scores for single terms, so that a record need not have every word of the query. */
import type { Idea, Query } from './query.ts';
import { tagOf } from './tokens.ts';

/** The score of each record that has a term, by id. */
export type Lookup = (term: string) => Promise<Map<string, number>>;

export interface Ranking {
  ids: string[];
  /** Whether the best record lacks a good part of the query. */
  isPartial: boolean;
}

const SUBJECT_FAVOUR = 1.6;

async function scoresFor({ wordings }: Idea, lookup: Lookup): Promise<Map<string, number>> {
  const best = new Map<string, number>();
  const scoreWording = async ({ terms, weight }: Idea['wordings'][number]): Promise<void> => {
    const hits = await Promise.all(terms.map(lookup));
    for (const id of hits[0]?.keys() ?? []) {
      const scores = hits.map((hit) => hit.get(id) ?? 0);
      if (scores.includes(0)) continue;
      // A phrase counts for more than one word, but for less than its words apart.
      const score = (weight * scores.reduce((a, b) => a + b)) / terms.length ** 0.6;
      best.set(id, Math.max(best.get(id) ?? 0, score));
    }
  };
  await Promise.all(wordings.map(scoreWording));
  return best;
}

async function recordsOf(standards: string[], lookup: Lookup): Promise<Set<string>> {
  const hits = await Promise.all(standards.map((id) => lookup(tagOf('standard', id))));
  return new Set(hits.flatMap((hit) => [...hit.keys()]));
}

async function favourOf(subjects: Query['subjects'], lookup: Lookup): Promise<Map<string, number>> {
  const favoured = await Promise.all(
    [...subjects].map(async ([standard, strength]) =>
      [...(await recordsOf([standard], lookup))].map((id) => [id, 1 + SUBJECT_FAVOUR * strength] as const),
    ),
  );
  return new Map(favoured.flat());
}

/** `only` lists the standards that a filter lets through; empty for all. */
export async function rank(query: Query, only: string[], lookup: Lookup): Promise<Ranking> {
  const [byIdea, cited, favour, named, filtered] = await Promise.all([
    Promise.all(query.ideas.map((idea) => scoresFor(idea, lookup))),
    Promise.all(query.anchors.map((anchor) => lookup(tagOf('number', anchor)))),
    favourOf(query.subjects, lookup),
    recordsOf(query.standards, lookup),
    recordsOf(only, lookup),
  ]);
  const totals = new Map<string, { score: number; weight: number }>();
  let whole = 0;
  query.ideas.forEach(({ weight, isHint }, index) => {
    const scores = byIdea[index] ?? new Map<string, number>();
    if (scores.size > 0) whole += weight;
    for (const [id, score] of scores) {
      if (isHint && !totals.has(id)) continue;
      const total = totals.get(id) ?? { score: 0, weight: 0 };
      totals.set(id, { score: total.score + weight * score, weight: total.weight + weight });
    }
  });
  const worth = (id: string): number => {
    const { score = 0, weight = 0 } = totals.get(id) ?? {};
    return (1e-6 + score * Math.sqrt(weight / (whole || 1))) * (favour.get(id) ?? 1);
  };
  const sorted = (ids: Iterable<string>): string[] =>
    [...ids]
      .map((id) => ({ id, worth: worth(id) }))
      .sort((a, b) => b.worth - a.worth)
      .map(({ id }) => id);

  const citations = cited.flatMap((hits) => sorted(hits.keys()));
  const isBareName = query.ideas.length + query.anchors.length === 0;
  const ids = [...new Set([...citations, ...(isBareName ? named : sorted(totals.keys()))])].filter((id) =>
    [named, filtered].every((allowed) => allowed.size === 0 || allowed.has(id)),
  );
  const [first = ''] = ids;
  const asked = query.ideas.reduce((sum, { weight }) => sum + weight, 0);
  return {
    ids,
    isPartial: ids.length > 0 && !citations.includes(first) && (totals.get(first)?.weight ?? 0) < 0.6 * asked,
  };
}
