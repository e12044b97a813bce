/** Addresses under any base path. */
import type { Lang } from '../rules/text.ts';

export function rootHref(path = ''): string {
  return `${import.meta.env.BASE_URL.replace(/\/$/, '')}/${path}`;
}

export function href(lang: Lang, path = ''): string {
  return rootHref(`${lang}/${path}`);
}

export function checkHref(lang: Lang, limit: string): string {
  return href(lang, `check/?limit=${limit.replace('#', '%23')}`);
}
