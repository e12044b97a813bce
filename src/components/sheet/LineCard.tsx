import type { JSX } from 'preact';
import { isJudgedByEye, judge, verdictOf } from '../../records/judge.ts';
import type { Line, Snapshot } from '../../records/sheet.ts';
import { VERDICT_NAMES } from '../../records/verdicts.ts';
import { isBlank } from '../../rules/number.ts';
import { text, type Lang } from '../../rules/text.ts';
import { href } from '../address.ts';
import { NOMINAL, variableFields } from '../checker/fields.ts';
import { Field, type FieldSpec } from '../forms/Field.tsx';
import { errorOf, Fields, hindrance } from '../forms/Fields.tsx';
import { VerdictMark } from '../forms/VerdictMark.tsx';
import { translator } from '../language.ts';

type Edit = (edit: (stored: Line) => Partial<Line>) => void;

const DETAILS = [
  { name: 'mark', label: text('构件号', 'Member mark') },
  { name: 'inspector', label: text('检验员', 'Inspector') },
  { name: 'date', label: text('日期', 'Date') },
  { name: 'remark', label: text('备注', 'Remark') },
] as const;

const BY_EYE: FieldSpec = {
  name: 'judged',
  label: text('人工判定', 'Your verdict'),
  choices: [
    ['', text('未判定', 'Not yet')],
    ['pass', VERDICT_NAMES.pass],
    ['fail', VERDICT_NAMES.fail],
  ],
};

function Readings({ line, limit, edit, lang }: { line: Line; limit: Snapshot; edit: Edit; lang: Lang }): JSX.Element {
  const t = translator(lang);
  const { range, readings } = judge(line, limit);
  if (isJudgedByEye(limit) && line.readings.length === 0) {
    return (
      <Field
        spec={BY_EYE}
        value={line.judged}
        lang={lang}
        onChange={(value) => edit(() => ({ judged: value as Line['judged'] }))}
      />
    );
  }
  const specs = [
    ...variableFields(limit),
    { ...NOMINAL, unit: limit.unit, label: text('公称值（可不填）', 'Nominal (optional)') },
  ];
  const params = { ...line.given, nominal: line.nominal };
  const changeOne = (next: Record<string, string>): void => {
    const [name = '', value = ''] =
      Object.entries(next).find(([key, typed]) => typed !== (params as typeof next)[key]) ?? [];
    if (name) edit(({ given }) => (name === 'nominal' ? { nominal: value } : { given: { ...given, [name]: value } }));
  };
  // One empty box always follows the last reading.
  const typed = isBlank(line.readings.at(-1)) && line.readings.length > 0 ? line.readings : [...line.readings, ''];
  const setReading = (index: number, value: string): void =>
    edit(({ readings: stored }) => ({
      readings: Array.from({ length: Math.max(stored.length, index + 1) }, (_, at) =>
        at === index ? value : (stored[at] ?? ''),
      ),
    }));
  const kind = isBlank(line.nominal) ? text('读数', 'Reading') : text('实测', 'Measured');
  return (
    <>
      <Fields specs={specs} params={params} result={range} lang={lang} onChange={changeOne} />
      <p>
        {range.status === 'ok' ? (
          <b>{t('允许：', 'Allowed: ') + range.values.allowed[lang]}</b>
        ) : (
          hindrance(range, specs, params, lang)
        )}
      </p>
      <div class="fields readings">
        {typed.map((reading, index) => {
          const name = isBlank(line.nominal) ? 'deviation' : 'measured';
          const spec: FieldSpec = {
            name,
            label: text(`${kind.zh} ${index + 1}`, `${kind.en} ${index + 1}`),
            unit: limit.unit,
            key: '±',
          };
          const verdict = verdictOf(readings[index]);
          return (
            <div key={index}>
              <Field
                spec={spec}
                value={reading}
                error={errorOf(spec, { [name]: reading }, readings[index])}
                lang={lang}
                onChange={(value) => setReading(index, value)}
              />
              {verdict && <VerdictMark verdict={verdict} lang={lang} />}
            </div>
          );
        })}
      </div>
    </>
  );
}

export interface LineProps {
  line: Line;
  number: number;
  /** What the content says now, if it has been corrected since the line was added. */
  correction?: string;
  lang: Lang;
}

export function LineCard({
  line,
  number,
  correction,
  lang,
  edit,
  remove,
  repeat,
}: LineProps & { edit: Edit; remove: () => void; repeat: () => void }): JSX.Element {
  const t = translator(lang);
  const { limit, calculation } = line;
  const judged = limit && judge(line, limit);
  return (
    <li class="line">
      <h2>{`${number}. ${(limit?.item ?? calculation?.title)?.[lang]}`}</h2>
      {limit && (
        <p class="small">
          <b>{judged?.printed[lang]}</b> {limit.note?.[lang]} <a href={href(lang, limit.path)}>{limit.cite[lang]}</a>
        </p>
      )}
      {calculation && (
        <>
          <p>
            <b>{calculation.results[lang]}</b>
          </p>
          <p class="small">
            <a href={href(lang, `calculators/${encodeURIComponent(calculation.calculator)}/${calculation.query}`)}>
              {calculation.inputs[lang]}
            </a>{' '}
            {calculation.cite[lang]}
          </p>
          {calculation.cautions.map((caution) => (
            <p class="caution">{caution[lang]}</p>
          ))}
        </>
      )}
      {correction && (
        <p class="caution" data-corrected>
          {correction}
        </p>
      )}
      {limit && <Readings line={line} limit={limit} edit={edit} lang={lang} />}
      <div class="fields">
        {DETAILS.map((spec) => (
          <Field
            spec={spec}
            value={line[spec.name]}
            lang={lang}
            onChange={(value) => edit(() => ({ [spec.name]: value }))}
          />
        ))}
      </div>
      <p class="row">
        <span class="grow" role="status">
          {judged?.verdict && <VerdictMark verdict={judged.verdict} lang={lang} />}
        </span>
        {limit && (
          <button type="button" onClick={repeat}>
            {t('下一构件', 'Next member')}
          </button>
        )}
        <button type="button" onClick={remove}>
          {t('删除此行', 'Remove')}
        </button>
      </p>
    </li>
  );
}
