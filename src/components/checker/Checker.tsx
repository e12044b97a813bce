import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { standardIn } from '../../records/catalogue.ts';
import { snapshotOf } from '../../records/sheet.ts';
import type { Lang, Text } from '../../rules/text.ts';
import { href } from '../address.ts';
import { AddToSheet } from '../forms/Actions.tsx';
import { useParams } from '../forms/params.ts';
import { translator } from '../language.ts';
import { CheckForm } from './CheckForm.tsx';
import { Finder } from './Finder.tsx';
import { LimitList } from './LimitList.tsx';
import { useCatalogues } from './use-catalogues.ts';

/** `?limit=` names one limit, or a table or clause whose limits are listed. */
export function Checker({
  standards,
  lang,
}: {
  standards: [id: string, name: Text][];
  lang: Lang;
}): JSX.Element | null {
  const t = translator(lang);
  const [params, setParams] = useParams();
  const [hasStarted, setStarted] = useState(false);
  useLayoutEffect(() => {
    // A reference pasted without escaping leaves its second half, and the inputs, behind the #.
    if (/^\?limit=[^&%]+$/.test(location.search) && location.hash) {
      const whole = new URLSearchParams(location.search + location.hash);
      history.replaceState(null, '', location.pathname);
      setParams(Object.fromEntries(whole));
    }
    setStarted(true);
  }, []);
  const wanted = params.limit ?? '';
  const { byId, limits, state } = useCatalogues(standards.map(([id]) => id).filter((id) => id === standardIn(wanted)));
  if (!hasStarted) return null;
  if (!wanted) return <Finder standards={standards} params={params} setParams={setParams} lang={lang} />;
  if (state === 'loading') return <p role="status">{t('正在载入…', 'Loading…')}</p>;

  const limit = byId.get(wanted);
  if (limit) return <CheckForm limit={limit} params={params} setParams={setParams} lang={lang} />;
  const members = limits.filter(
    ({ ref, id }) => ref === wanted || (id.startsWith(`${wanted}.`) && wanted.includes('/')),
  );
  const [first] = members;
  if (!first) {
    return (
      <p class="caution" role="alert">
        {state === 'failed'
          ? t('限值没能载入，请检查网络。', 'The limits could not be loaded; check the connection. ')
          : t(`没有“${wanted.slice(0, 100)}”这个限值。`, `There is no limit “${wanted.slice(0, 100)}”. `)}
        <a href={href(lang, 'check/')}>{t('另找限值', 'Find one')}</a>
      </p>
    );
  }
  // A permissible limit is judged on the line of its standard range.
  const checklist = members.filter(({ id }) => !members.some((other) => other.outerId === id));
  return (
    <div class="prose">
      <p class="kicker">
        <a href={href(lang, first.path)}>{first.cite[lang]}</a>
      </p>
      <h2 class="subject">{first.title[lang]}</h2>
      <p class="row">
        <AddToSheet
          lines={() => checklist.map((one) => ({ limit: snapshotOf(one) }))}
          label={t(`全部 ${checklist.length} 项加入检验记录`, `Add all ${checklist.length} to the sheet`)}
          lang={lang}
        />
      </p>
      <LimitList limits={members} lang={lang} />
    </div>
  );
}
