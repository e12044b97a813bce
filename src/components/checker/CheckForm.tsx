import type { JSX } from 'preact';
import type { CitedLimit } from '../../records/catalogue.ts';
import { snapshotOf, type NewLine } from '../../records/sheet.ts';
import { checkTolerance } from '../../rules/check-tolerance.ts';
import { rolesIn } from '../../rules/limit/compare.ts';
import { printBands, printLimit } from '../../rules/limit/print.ts';
import { isBlank, show } from '../../rules/number.ts';
import { text, type Lang } from '../../rules/text.ts';
import { href } from '../address.ts';
import { Drawing } from '../drawings/Drawing.tsx';
import { AddToSheet, Share } from '../forms/Actions.tsx';
import type { FieldSpec } from '../forms/Field.tsx';
import { Fields, Fold, hindrance } from '../forms/Fields.tsx';
import { queryOf, type Params } from '../forms/params.ts';
import { VerdictMark } from '../forms/VerdictMark.tsx';
import { WorkingView } from '../forms/WorkingView.tsx';
import { translator } from '../language.ts';
import { NOMINAL, variableFields } from './fields.ts';
import { Gauge } from './Gauge.tsx';

interface Props {
  limit: CitedLimit;
  params: Params;
  setParams: (params: Params) => void;
  lang: Lang;
}

export function CheckForm({ limit, params, setParams, lang }: Props): JSX.Element {
  const t = translator(lang);
  const { unit } = limit;
  const { deviation, nominal, measured } = params;
  const given = Object.fromEntries(Object.keys(limit.variables).map((name) => [name, params[name] ?? '']));
  const result = checkTolerance({ limit, given, deviation, nominal, measured });
  const values = result.status === 'ok' ? result.values : undefined;
  const hasFigures = limit.bands.some(({ rule }) => rule.kind !== 'word' || rule.word === 'none');
  const direct: FieldSpec[] = [
    ...variableFields(limit),
    { name: 'deviation', label: text('偏差或读数', 'Deviation or reading'), unit, key: '±' },
  ];
  const byDifference: FieldSpec[] = [
    { ...NOMINAL, unit, key: '±' },
    { name: 'measured', label: text('实测值', 'Measured'), unit, key: '±' },
  ];
  // Typing one kind of reading does not wipe the other; the rule says so if both are there.
  const fields = (specs: FieldSpec[]): JSX.Element => (
    <Fields specs={specs} params={params} result={result} lang={lang} onChange={setParams} />
  );
  const line = (): NewLine[] => {
    const reading = isBlank(measured) ? deviation : measured;
    return [
      {
        limit: snapshotOf(limit),
        given,
        nominal: isBlank(deviation) ? (nominal ?? '') : '',
        readings: reading ? [reading] : [],
      },
    ];
  };

  return (
    <>
      <p class="kicker">
        <a href={href(lang, limit.path)}>{`${limit.cite[lang]} ${limit.title[lang]}`}</a>
      </p>
      <h2 class="subject">{limit.item[lang]}</h2>
      <p>
        <b>{printLimit(limit, lang)}</b>
        {limit.outer && <small>{t('允许极限：', 'Permissible limit: ') + printBands(limit.outer, lang, unit)}</small>}
        {limit.method && <small>{limit.method[lang]}</small>}
      </p>
      <div class="tool" data-status={result.status}>
        <div class="answer" role="status" aria-atomic="true">
          <dl>
            <div>
              <dt>
                {values ? t('允许：', 'Allowed: ') : t('判定', 'Verdict')}
                <output name="allowed" aria-live="off">
                  {values?.allowed[lang]}
                </output>
              </dt>
              <dd>
                <output name="verdict" aria-label={t('判定', 'Verdict')} aria-live="off" data-verdict={values?.verdict}>
                  {values?.verdict ? <VerdictMark verdict={values.verdict} lang={lang} /> : '—'}
                </output>
              </dd>
            </div>
          </dl>
          <p>
            {result.status === 'invalid' && hindrance(result, [...direct, ...byDifference], params, lang)}
            {result.status === 'not-covered' && t('不作判定，原因见下。', 'No verdict; see why below.')}
            {values && !values.verdict && t('填入读数即可判定。', 'Enter a reading for a verdict.')}
            {typeof values?.used === 'number' && (
              <output name="used" aria-live="off">
                {t(`用去公差的 ${show(values.used * 100, 1)}%`, `${show(values.used * 100, 1)}% of the tolerance used`)}
              </output>
            )}
          </p>
        </div>
        <form onSubmit={(event) => event.preventDefault()}>
          {hasFigures && fields(direct)}
          {hasFigures && (
            <Fold
              title={t('改填公称值和实测值', 'Or a nominal and a measured value')}
              isFilled={'nominal' in params || 'measured' in params}
            >
              {fields(byDifference)}
            </Fold>
          )}
          {result.status === 'not-covered' && <p class="caution">{result.reason[lang]}</p>}
          {values && (values.min !== null || values.max !== null) && <Gauge values={values} lang={lang} />}
          <p class="row screen">
            <AddToSheet key={queryOf(params)} lines={line} lang={lang} />
            <Share lang={lang} caption={`${limit.item[lang]} ${printLimit(limit, lang)} (${limit.cite[lang]})`} />
          </p>
        </form>
        <div class="working">
          {result.status !== 'invalid' && (
            <WorkingView result={result} citations={{ [limit.ref]: limit }} lang={lang} />
          )}
          <Drawing characteristic={limit.characteristic} lang={lang} letters={rolesIn(limit)} />
          <p class="row screen">
            <a class="button" href={href(lang, `compare/${limit.characteristic}/`)}>
              {t('对比各标准', 'Compare standards')}
            </a>
            <a class="button" href={queryOf({ limit: limit.ref })}>
              {t('同表其他项目', 'Others beside it')}
            </a>
            <a class="button" href={href(lang, 'check/')}>
              {t('另找限值', 'Find another')}
            </a>
          </p>
        </div>
      </div>
    </>
  );
}
