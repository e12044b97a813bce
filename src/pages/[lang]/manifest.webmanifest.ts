import type { APIContext } from 'astro';
import { href, rootHref } from '../../components/address.ts';
import { HTML_LANG, inEachLanguage, translator } from '../../components/language.ts';
import type { Lang } from '../../rules/text.ts';

export const getStaticPaths = inEachLanguage;

export function GET({ params: { lang } }: APIContext<object, { lang: Lang }>): Response {
  const name = translator(lang)('钢尺', 'Steelrule');
  return Response.json({
    id: rootHref(),
    name,
    short_name: name,
    lang: HTML_LANG[lang],
    start_url: href(lang),
    scope: rootHref(),
    display: 'standalone',
    background_color: '#fbfaf7',
    theme_color: '#16283c',
    icons: [192, 512].map((size) => ({
      src: rootHref(`icon-${size}.png`),
      sizes: `${size}x${size}`,
      type: 'image/png',
    })),
  });
}
