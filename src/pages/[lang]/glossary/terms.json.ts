import type { APIContext } from 'astro';
import { inEachLanguage } from '../../../components/language.ts';
import type { Lang } from '../../../rules/text.ts';
import { theSite } from '../../../site/load.ts';

export const getStaticPaths = inEachLanguage;

/** The definitions that open in place in a note. */
export function GET({ params }: APIContext<object, { lang: Lang }>): Response {
  const marked = theSite().terms.filter((term) => term.marked);
  return Response.json(Object.fromEntries(marked.map(({ slug, definition }) => [slug, definition?.[params.lang]])));
}
