import type { JSX } from 'preact';
import type { CitedLimit } from '../../records/catalogue.ts';
import { printLimit } from '../../rules/limit/print.ts';
import type { Lang } from '../../rules/text.ts';
import { checkHref } from '../address.ts';

export function LimitList({
  limits,
  showSource,
  lang,
}: {
  limits: CitedLimit[];
  showSource?: boolean;
  lang: Lang;
}): JSX.Element {
  return (
    <ul class="list">
      {limits.map((limit) => (
        <li key={limit.id}>
          <a href={checkHref(lang, limit.id)} data-limit={limit.id}>
            {limit.item[lang]} <b>{printLimit(limit, lang)}</b>
            {showSource && <small>{`${limit.cite[lang]} ${limit.title[lang]}`}</small>}
          </a>
        </li>
      ))}
    </ul>
  );
}
