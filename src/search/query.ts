/** Turns a query into the ideas that it asks for, each with the ways in which a note may put it. */
import { readCitation, type Cited } from './citation.ts';
import type { Setup } from './format.ts';
import { FILLER_WORDS, FILLERS_ZH, WEAK_WORDS } from './fillers.ts';
import { HAN, normalise, stemOf, termsOf, wordsOf } from './tokens.ts';

export interface Idea {
  weight: number;
  /** It orders the records that other ideas found, and finds none by itself. */
  isHint?: boolean;
  /** A record has a wording when it has all of its terms. */
  wordings: { terms: string[]; weight: number }[];
}

export interface Query extends Omit<Cited, 'rest'> {
  ideas: Idea[];
  /** How strongly the query's subject points to each standard, from 0 to 1. */
  subjects: Map<string, number>;
  isChinese: boolean;
}

const LONGEST_QUERY = 200;
const MOST_IDEAS = 40;
/** A query that names no subject leans towards the first standard, which is the general one. */
const GENERAL_FAVOUR = 0.3;

/** Chinese characters, and the stems of other words, so that one search finds a phrase in either language. */
function unitsOf(text: string): string[] {
  return wordsOf(text).flatMap((word) => (HAN.test(word) ? [...word] : [stemOf(word)]));
}

interface Span {
  from: number;
  to: number;
}

function find(phrase: string[], units: string[]): Span | undefined {
  const from =
    phrase.length === 0 ? -1 : units.findIndex((_, at) => phrase.every((unit, offset) => units[at + offset] === unit));
  return from < 0 ? undefined : { from, to: from + phrase.length };
}

/** Of phrases that lie one inside another, the longer. */
function outermost<Found extends Span>(spans: Found[]): Found[] {
  return spans.filter(
    (span) =>
      !spans.some(
        (other) => other.from <= span.from && other.to >= span.to && other.to - other.from > span.to - span.from,
      ),
  );
}

function subjectsIn(units: string[], { standards }: Setup): (Span & { id: string })[] {
  return standards.flatMap(({ id, subjects }) =>
    subjects.flatMap((subject) => {
      const span = find(unitsOf(subject), units);
      return span ? [{ ...span, id }] : [];
    }),
  );
}

function synonymIdeas(units: string[], { synonyms }: Setup, isChinese: boolean): (Span & Idea)[] {
  const found = synonyms.flatMap((names) =>
    names.flatMap((name) => {
      const span = find(unitsOf(name), units);
      return span ? [{ ...span, name, names }] : [];
    }),
  );
  const byGroup = new Map(outermost(found).map((match) => [match.names, match]));
  return [...byGroup.values()].map(({ from, to, name, names }) => {
    const isTerm = names.indexOf(name) < 2;
    // The index holds both languages, so one language's names are enough.
    const others = names.filter((other) => other !== name && HAN.test(other) === isChinese && !other.includes(name));
    const wordings = [name, ...others].map((wording) => ({
      terms: wordsOf(wording)
        .filter((word) => !FILLER_WORDS.has(word))
        .flatMap(termsOf),
      weight: wording === name || names.indexOf(wording) < 2 ? 1 : isTerm ? 0.6 : 0.8,
    }));
    // Every term costs a fetch. The notes use the glossary's own word, so that needs only its short variants.
    const isWorthFetching = ({ terms }: Idea['wordings'][number], place: number): boolean =>
      terms.length > 0 && (place === 0 || !isTerm || terms.length < 3);
    return { from, to, weight: 1, wordings: wordings.filter(isWorthFetching).slice(0, 5) };
  });
}

/** Every pair of characters and every word, but for those that only make the query a question. */
function wordIdeas(text: string, isTyping: boolean): (Span & Idea)[] {
  const words = wordsOf(text);
  let at = 0;
  const ideas = words.flatMap((word, index): (Span & Idea)[] => {
    const from = at;
    at += HAN.test(word) ? [...word].length : 1;
    if (!HAN.test(word)) {
      if (FILLER_WORDS.has(word) && words.length > 1) return [];
      const wordings = [{ terms: termsOf(word), weight: 1 }];
      if (isTyping && index === words.length - 1 && /^[a-z]{3,}$/.test(word))
        wordings.push({ terms: [word], weight: 0.5 });
      return [{ from, to: at, weight: WEAK_WORDS.has(word) ? 0.3 : /^\d/.test(word) ? 0.5 : 1, wordings }];
    }
    const kept = [...word.replace(FILLERS_ZH, (filler) => ' '.repeat(filler.length))];
    return termsOf(word).flatMap((term, offset) => {
      const isFiller = kept.slice(offset, offset + 2).includes(' ');
      const weight = isFiller ? 0.05 : WEAK_WORDS.has(term) ? 0.3 : 0.7;
      return [{ from: from + offset, to: from + offset + 2, weight, wordings: [{ terms: [term], weight: 1 }] }];
    });
  });
  const telling = ideas.filter(({ weight }) => weight > 0.05);
  return telling.length > 0 ? telling : ideas;
}

/** A shop-floor word often shares a character with the standard's word: 烤 and 烘烤, 垫 and 垫板. */
function characterIdeas(text: string): (Span & Idea)[] {
  const kept = unitsOf(text.replace(FILLERS_ZH, (filler) => '〇'.repeat(filler.length)));
  return kept.flatMap((unit, at) =>
    HAN.test(unit) && unit !== '〇'
      ? [{ from: at, to: at + 1, weight: 0.25, isHint: true, wordings: [{ terms: [unit], weight: 1 }] }]
      : [],
  );
}

export function readQuery(typed: string, setup: Setup): Query {
  const { rest, ...cited } = readCitation(normalise(typed.slice(0, LONGEST_QUERY)), setup.standards);
  const units = unitsOf(rest);
  const isChinese = HAN.test(rest);
  const named = subjectsIn(units, setup);
  const subjects = new Map<string, number>();
  for (const span of named) {
    const sharing = new Set(named.filter(({ from, to }) => from === span.from && to === span.to).map(({ id }) => id))
      .size;
    const isInner = !outermost(named).includes(span);
    subjects.set(span.id, Math.min(1, (subjects.get(span.id) ?? 0) + (isInner ? 0.3 : 1) / Math.sqrt(sharing)));
  }

  const [general] = setup.standards;
  if (general && subjects.size === 0) subjects.set(general.id, GENERAL_FAVOUR);

  const terms = synonymIdeas(units, setup, isChinese);
  const overlaps = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to;
  const within = (inner: Span, outer: Span): boolean => inner.from >= outer.from && inner.to <= outer.to;
  const known = [...terms, ...named];
  const words = wordIdeas(rest, !/\s$/.test(typed)).map((idea) => {
    // Part of a term counts a little by itself; a pair that straddles the edge of a known word is mostly chance.
    const share = terms.some((term) => within(idea, term))
      ? 0.25
      : known.some((span) => overlaps(idea, span)) && !known.some((span) => within(idea, span))
        ? 0.4
        : 1;
    return { ...idea, weight: idea.weight * share };
  });
  // The subject has chosen the standard, whose clauses seldom repeat it.
  const characters = characterIdeas(rest).filter((idea) => !known.some((span) => within(idea, span)));
  const ideas = [...terms, ...words, ...characters].map((idea) => ({
    ...idea,
    weight: idea.weight * (named.some((span) => within(idea, span)) ? 0.25 : 1),
  }));
  return { ...cited, ideas: ideas.slice(0, MOST_IDEAS), subjects, isChinese };
}
