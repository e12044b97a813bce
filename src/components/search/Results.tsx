import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Lang } from '../../rules/text.ts';
import type { Entry, Setup } from '../../search/format.ts';
import { offerFor } from '../../search/offer.ts';
import { mark, snippetOf, type Piece } from '../../search/snippet.ts';
import { href } from '../address.ts';
import { replaceParams } from '../forms/params.ts';
import { CALCULATORS, FIELD_NAMES } from '../labels.ts';
import { HTML_LANG, translator } from '../language.ts';
import { useSearch, type Answer } from './use-search.ts';

const PAGE = 10;
const MORE = 40;
const PREVIEW = 6;

function marked(pieces: Piece[]): (JSX.Element | string)[] {
  return pieces.map(({ text, marked: isMarked }) => (isMarked ? <mark>{text}</mark> : text));
}

function Hit({ entry, answer, setup, lang }: { entry: Entry; answer: Answer; setup?: Setup; lang: Lang }): JSX.Element {
  const standard = setup?.standards.find(({ id }) => entry.ref.startsWith(`${id}#`));
  return (
    <li>
      <a href={href(lang, entry.ref.replace('#', `/${entry.chapter}/#`))} data-ref={entry.ref}>
        <small>{[...new Set([standard?.label[lang], standard?.name[lang]])].join(' · ')}</small>
        <b lang={HTML_LANG[answer.lang]}>
          {entry.number} {marked(mark(entry.title, answer.query))}
        </b>
        {snippetOf(entry, answer.query).map((line) => (
          <span lang={HTML_LANG[answer.lang]}>{marked(line)}</span>
        ))}
      </a>
    </li>
  );
}

function summary(answer: Answer, lang: Lang): string {
  const t = translator(lang);
  const { length } = answer.ids;
  if (answer.request.typed.trim() === '')
    return t('输入词语、问句或条文号，中英文均可。', 'Type a word, a question or a citation, in Chinese or English.');
  if (length === 0) return t('没有找到。换个说法，或去掉筛选再试。', 'Nothing found. Try other words, or no filter.');
  if (answer.isPartial)
    return t(`没有条文含有全部词语；以下 ${length} 条部分相符。`, `No clause has every word; ${length} match in part.`);
  return t(`${length} 条结果，最相关的在前。`, `${length} ${length === 1 ? 'result' : 'results, best first'}.`);
}

export function Results({ typed, lang, isPage }: { typed: string; lang: Lang; isPage: boolean }): JSX.Element {
  const t = translator(lang);
  const initial = (name: string): string => (isPage && new URLSearchParams(location.search).get(name)) || '';
  const [filter, setFilter] = useState({ standard: initial('standard'), field: initial('field') });
  const [more, setMore] = useState({ typed, count: PAGE });
  const count = isPage ? (more.typed === typed ? more.count : PAGE) : PREVIEW;
  const { setup, answer, failed } = useSearch({ typed, ...filter, count }, lang);
  useEffect(() => void (isPage && replaceParams({ q: typed.slice(0, 500), ...filter })), [typed, filter]);

  const offer = offerFor(typed);
  const isBusy = !failed && (answer?.request.typed !== typed || answer.request.count !== count);
  const remaining = answer ? answer.ids.length - answer.entries.length : 0;
  return (
    <div aria-busy={isBusy}>
      {isPage && (
        <div class="fields">
          <select
            aria-label={t('领域', 'Field')}
            value={filter.field}
            onChange={({ currentTarget }) => setFilter({ standard: '', field: currentTarget.value })}
          >
            <option value="">{t('全部领域', 'All fields')}</option>
            {Object.entries(FIELD_NAMES).map(([key, name]) => (
              <option value={key}>{name[lang]}</option>
            ))}
          </select>
          <select
            aria-label={t('标准', 'Standard')}
            value={filter.standard}
            onChange={({ currentTarget }) => setFilter({ ...filter, standard: currentTarget.value })}
          >
            <option value="">{t('全部标准', 'All standards')}</option>
            {setup?.standards
              .filter(({ field }) => !filter.field || field === filter.field)
              .map(({ id, label, name }) => (
                <option value={id}>{[...new Set([name[lang], label[lang]])].join(' · ')}</option>
              ))}
          </select>
        </div>
      )}
      {offer && (
        <a class="offer" href={href(lang, `calculators/${offer.calculator}/?${new URLSearchParams(offer.inputs)}`)}>
          {t('计算：', 'Calculator: ')}
          {[CALCULATORS[offer.calculator].name[lang], ...Object.values(offer.inputs)].join(' · ')} →
        </a>
      )}
      <p class="small" role="status" tabIndex={-1}>
        {failed
          ? t(
              '搜索数据载入失败。没有网络时，需要先在首页离线保存。',
              'Search could not be loaded. With no signal, it needs the site saved for offline from the home page.',
            )
          : answer
            ? summary(answer, lang)
            : t('正在载入…', 'Loading…')}
      </p>
      <ol>
        {answer?.entries.map((entry) => (
          <Hit key={entry.ref} entry={entry} answer={answer} setup={setup} lang={lang} />
        ))}
      </ol>
      {remaining > 0 &&
        (isPage ? (
          <button type="button" data-more onClick={() => setMore({ typed, count: count + Math.max(MORE, count) })}>
            {t('更多结果', 'More results')}
          </button>
        ) : (
          <a class="offer" href={href(lang, `search/?${new URLSearchParams({ q: typed.slice(0, 500) })}`)}>
            {t('全部结果与筛选', 'All results and filters')} →
          </a>
        ))}
    </div>
  );
}
