import { useEffect, useState } from 'preact/hooks';
import type { Lang } from '../../rules/text.ts';
import { openSearch, type Found, type Searcher } from '../../search/client.ts';
import type { Entry, Setup } from '../../search/format.ts';
import { rootHref } from '../address.ts';

export interface Request {
  typed: string;
  standard: string;
  field: string;
  count: number;
}

export interface Answer extends Found {
  request: Request;
  entries: Entry[];
  /** The language of the entries: the query's own, so that its words can be marked. */
  lang: Lang;
}

let searcher: Promise<Searcher> | undefined;

async function answer(request: Request, pageLang: Lang, opened: Searcher): Promise<Answer> {
  const { typed, standard, field, count } = request;
  const chosen = opened.setup.standards.filter((candidate) =>
    standard ? candidate.id === standard : candidate.field === field,
  );
  const found = await opened.search(
    typed,
    chosen.map(({ id }) => id),
  );
  const hasEnglish = found.query.ideas.length > 0 && /[a-z]{3}/i.test(typed);
  const lang = found.query.isChinese ? 'zh' : hasEnglish ? 'en' : pageLang;
  const drawnIn = async (language: Lang): Promise<Answer> => ({
    ...found,
    request,
    lang: language,
    entries: await opened.entries(found.ids.slice(0, count), language),
  });
  // A saved site holds the text of its own language only.
  return drawnIn(lang).catch(() => drawnIn(pageLang));
}

/** Only the answer to the latest request is ever kept, however slow an earlier one is. */
export function useSearch(request: Request, lang: Lang): { setup?: Setup; answer?: Answer; failed: boolean } {
  const [setup, setSetup] = useState<Setup>();
  const [latest, setLatest] = useState<Answer | 'failed'>();
  useEffect(() => {
    let isCurrent = true;
    const run = async (): Promise<void> => {
      try {
        const opened = await (searcher ??= openSearch(rootHref('search/')));
        setSetup(opened.setup);
        const result = isCurrent && (await answer(request, lang, opened));
        if (isCurrent && result) setLatest(result);
      } catch {
        searcher = undefined;
        if (isCurrent) setLatest('failed');
      }
    };
    const timer = setTimeout(run, searcher ? 60 : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, Object.values(request));
  return { setup, answer: latest === 'failed' ? undefined : latest, failed: latest === 'failed' };
}
