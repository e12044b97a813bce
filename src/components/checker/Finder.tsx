import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { standardIn, type CitedLimit } from '../../records/catalogue.ts';
import { text, type Lang, type Text } from '../../rules/text.ts';
import type { Setup } from '../../search/format.ts';
import { localSearch } from '../../search/local.ts';
import { rootHref } from '../address.ts';
import type { FieldSpec } from '../forms/Field.tsx';
import { Fields } from '../forms/Fields.tsx';
import type { Params } from '../forms/params.ts';
import { translator } from '../language.ts';
import { LimitList } from './LimitList.tsx';
import { useCatalogues } from './use-catalogues.ts';

const MOST_SHOWN = 40;

interface Props {
  standards: [id: string, name: Text][];
  params: Params;
  setParams: (params: Params) => void;
  lang: Lang;
}

let setup: Promise<Setup> | undefined;

/** Without the glossary's synonyms, plain words still find a limit. */
function loadSetup(): Promise<Setup> {
  return (setup ??= fetch(rootHref('search/setup.json'))
    .then((response) => response.json())
    .catch(() => ({ standards: [], synonyms: [], packDigits: 0 })));
}

function useMatches(limits: CitedLimit[], words: string): CitedLimit[] | undefined {
  const search = useMemo(
    () =>
      localSearch(limits, ({ id, ref, item, title }) => ({
        standard: standardIn(id),
        anchor: ref.split('#')[1] ?? '',
        main: `${item.zh} ${item.en}`,
        around: `${title.zh} ${title.en}`,
      })),
    [limits],
  );
  const [matches, setMatches] = useState<CitedLimit[]>();
  useEffect(() => {
    let isCurrent = true;
    if (words === '') setMatches(undefined);
    else
      void loadSetup()
        .then((loaded) => search(words, loaded))
        .then((found) => isCurrent && setMatches(found));
    return () => void (isCurrent = false);
  }, [search, words]);
  return matches;
}

/** Finds a limit by words, or by standard and member. */
export function Finder({ standards, params, setParams, lang }: Props): JSX.Element {
  const t = translator(lang);
  const { standard = '' } = params;
  const words = params.find?.trim() ?? '';
  const ids = standards.map(([id]) => id);
  const { limits, state } = useCatalogues(standard ? ids.filter((id) => id === standard) : words ? ids : []);
  const matches = useMatches(limits, words);
  const sources = standard ? [...new Map(limits.map((limit) => [limit.ref, limit])).values()] : [];
  const tablesFirst = sources.sort((a, b) => Number(b.ref.includes('#table-')) - Number(a.ref.includes('#table-')));
  const members = tablesFirst.map(({ ref, title }): [string, Text] => {
    const number = ref.replace(/.*#(table-)?/, '');
    return [ref, text(`${title.zh} (${number})`, `${title.en} (${number})`)];
  });
  const specs: FieldSpec[] = [
    {
      name: 'find',
      label: text('按词语找', 'Find by words'),
      placeholder: t('如：H型钢 扭曲', 'e.g. column twist'),
      whole: true,
    },
    {
      name: 'standard',
      label: text('标准', 'Standard'),
      whole: true,
      choices: [['', text('全部标准', 'All standards')], ...standards],
    },
    {
      name: 'limit',
      label: text('构件或表格', 'Member or table'),
      whole: true,
      choices: [['', standard ? text('请选择', 'Choose one') : text('先选标准', 'Standard first')], ...members],
    },
  ];
  return (
    <form class="prose" onSubmit={(event) => event.preventDefault()}>
      <Fields
        specs={specs}
        params={params}
        lang={lang}
        onChange={(next) =>
          next.limit ? location.assign(`?${new URLSearchParams({ limit: next.limit })}`) : setParams(next)
        }
      />
      <p class="small" role="status">
        {state === 'failed' &&
          t('有的限值没能载入，请检查网络。', 'Some limits could not be loaded; check the connection. ')}
        {state === 'loading'
          ? words && t('正在载入…', 'Loading…')
          : matches && t(`找到 ${matches.length} 项，最相关的在前。`, `${matches.length} found, best first.`)}
        {!words && t('也可以在任何一张表里直接点一个限值。', 'Or tap any limit in any table.')}
      </p>
      {matches && <LimitList limits={matches.slice(0, MOST_SHOWN)} showSource lang={lang} />}
    </form>
  );
}
