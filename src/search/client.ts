/** Search in the browser: Pagefind finds each term, and results are drawn from packs of real text. */
import type { Lang } from '../rules/text.ts';
import { hashOf, type Entry, type Setup } from './format.ts';
import { readQuery, type Query } from './query.ts';
import { rank, type Lookup, type Ranking } from './rank.ts';

interface Pagefind {
  options(options: object): Promise<void>;
  init(): Promise<void>;
  search(term: string): Promise<{ results: { id: string; score: number }[] }>;
}

export interface Found extends Ranking {
  query: Query;
}

export interface Searcher {
  setup: Setup;
  search(typed: string, only: string[]): Promise<Found>;
  entries(ids: string[], lang: Lang): Promise<Entry[]>;
}

/** Remembers what it fetched, but not a failure. */
function remembered<T>(load: (key: string) => Promise<T>): (key: string) => Promise<T> {
  const known = new Map<string, Promise<T>>();
  return (key) => {
    const value = known.get(key) ?? load(key);
    known.set(key, value);
    value.catch(() => known.delete(key));
    return value;
  };
}

async function fetchJson<T>(address: string): Promise<T> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return response.json();
}

async function startPagefind(folder: string): Promise<Pagefind> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ `${folder}pagefind.js`);
  const ranking = { termSimilarity: 0, termFrequency: 1, termSaturation: 2, pageLength: 0.35 };
  await pagefind.options({ basePath: folder, noWorker: true, language: 'und', ranking });
  // Pagefind would cut the terms again by the page's language, which it reads as it starts.
  const root = document.documentElement;
  const lang = root.lang;
  root.lang = 'und';
  const started = pagefind.init();
  root.lang = lang;
  await started;
  return pagefind;
}

/** `folder` is the address of `/search/`. */
export async function openSearch(folder: string): Promise<Searcher> {
  const [setup, pagefind] = await Promise.all([
    fetchJson<Setup>(`${folder}setup.json`),
    startPagefind(`${folder}pagefind/`),
  ]);
  const lookup: Lookup = remembered(
    async (term) => new Map((await pagefind.search(term)).results.map(({ id, score }) => [hashOf(id), score])),
  );
  const pack = remembered((name) => fetchJson<Record<string, Entry>>(`${folder}${name}.json`));
  return {
    setup,
    async search(typed, only) {
      const query = readQuery(typed, setup);
      return { query, ...(await rank(query, only, lookup)) };
    },
    async entries(ids, lang) {
      const entries = await Promise.all(
        ids.map(async (id) => (await pack(`${lang}/${id.slice(0, setup.packDigits)}`))[id]),
      );
      return entries.filter((entry) => entry !== undefined);
    },
  };
}
