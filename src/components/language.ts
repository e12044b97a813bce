import { LANGS, type Lang } from '../rules/text.ts';

/** A string of the interface is written where it is used, in both languages at once, so neither can be forgotten. */
export function translator(lang: Lang): (zh: string, en: string) => string {
  return (zh, en) => (lang === 'zh' ? zh : en);
}

export const HTML_LANG: Record<Lang, string> = { zh: 'zh-Hans', en: 'en' };

export function otherLang(lang: Lang): Lang {
  return lang === 'zh' ? 'en' : 'zh';
}

/** The static paths of a page that exists once in each language. */
export function inEachLanguage(): { params: { lang: Lang } }[] {
  return LANGS.map((lang) => ({ params: { lang } }));
}

/** The language of the page in the browser. */
export function pageLang(): Lang {
  return document.documentElement.lang.startsWith('zh') ? 'zh' : 'en';
}
