/** The trade's terms from glossary.yaml, joined with the terms that the standards define. */
import { pinyin } from 'pinyin-pro';
import type { Text } from '../rules/text.ts';
import type { Clause, Corpus } from './model.ts';
import { slugOf } from './names.ts';

export interface Term {
  slug: string;
  term: Text;
  pinyin: string;
  synonyms: string[];
  /** Ours; where there is none, the defining clauses' notes serve. */
  definition?: Text;
  definedIn: Clause[];
  /** Whether it is marked in the notes. Everyday words are not. */
  marked: boolean;
}

export function termsOf({ glossary, standards }: Corpus): Term[] {
  const defining = standards.flatMap(({ clauses }) => clauses.filter((clause) => clause.term));
  const entries: Corpus['glossary'] = [
    ...glossary,
    ...defining.flatMap(({ term }) => (term ? [{ term, synonyms: [] }] : [])),
  ];
  const terms = new Map<string, Term>();
  const slugs = new Set<string>();
  for (const entry of entries) {
    const { term, synonyms, definition, everyday } = entry;
    if (terms.has(term.zh)) continue;
    let slug = slugOf(term.en);
    while (slugs.has(slug)) slug += '-2';
    slugs.add(slug);
    terms.set(term.zh, {
      slug,
      term,
      pinyin: entry.pinyin ?? pinyin(term.zh, { nonZh: 'consecutive' }),
      synonyms,
      definition,
      definedIn: defining.filter((clause) => clause.term?.zh === term.zh),
      marked: definition !== undefined && !everyday,
    });
  }
  return [...terms.values()];
}
