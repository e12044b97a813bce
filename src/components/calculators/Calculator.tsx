import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { unpackProp } from '../../records/packing.ts';
import type { NewLine } from '../../records/sheet.ts';
import { VERDICT_NAMES } from '../../records/verdicts.ts';
import { DEFAULT_STANDARD } from '../../rules/facts.ts';
import { isBlank } from '../../rules/number.ts';
import type { Result } from '../../rules/result.ts';
import { inBoth, joinTexts, text, type Lang, type Text } from '../../rules/text.ts';
import { AddToSheet, Share } from '../forms/Actions.tsx';
import type { FieldSpec } from '../forms/Field.tsx';
import { Fields, Fold, hindrance } from '../forms/Fields.tsx';
import { queryOf, useParams, type Params } from '../forms/params.ts';
import { VerdictMark } from '../forms/VerdictMark.tsx';
import { WorkingView } from '../forms/WorkingView.tsx';
import { translator } from '../language.ts';
import type { CalculatorProps, Form, Output } from './form.ts';
import { Peers } from './Peers.tsx';

const SEMICOLON = text('；', '; ');

function inputsInWords(specs: FieldSpec[], params: Params): Text {
  const given = specs.filter(({ name }) => !isBlank(params[name]));
  const line = ({ name, label, choices, unit }: FieldSpec): Text =>
    inBoth((lang) => {
      const value = choices?.find(([choice]) => choice === params[name])?.[1][lang] ?? params[name];
      return `${label[lang]} ${value}${unit && unit !== 'ratio' && unit !== 'count' && /\d$/.test(value ?? '') ? ` ${unit}` : ''}`;
    });
  return joinTexts(given.map(line), SEMICOLON);
}

function outputInWords({ label, value, verdict }: Output): Text {
  return joinTexts([label, value, verdict && VERDICT_NAMES[verdict]], text(' ', ' '));
}

function OutputView({ output: { name, label, value, verdict }, lang }: { output: Output; lang: Lang }): JSX.Element {
  return (
    <div>
      <dt>{label[lang]}</dt>
      <dd>
        <output name={name} aria-label={label[lang]} aria-live="off" data-verdict={verdict}>
          {value[lang]}
        </output>{' '}
        {verdict && <VerdictMark verdict={verdict} lang={lang} />}
      </dd>
    </div>
  );
}

export function Calculator<Rules, Input, Values>({
  form,
  ...props
}: CalculatorProps<Rules> & { form: Form<Rules, Input, Values> }): JSX.Element {
  const { id, lang } = props;
  const { book, basis, labels, citations } = useMemo(() => unpackProp(props.data), [props.data]);
  const t = translator(lang);
  const element = useRef<HTMLFormElement>(null);
  const [params, setParams] = useParams(element);
  const standard = params.standard || DEFAULT_STANDARD;
  // A rule takes whatever it is given, and says what is wrong with it.
  const run = (of: string, inputs = params): Result<Values> => {
    const own = { ...inputs, standard: of };
    return form.rule(book, (form.inputOf?.(own, book) ?? own) as Input);
  };
  const result = run(standard);

  const choices = Object.entries(labels).filter(([key]) => book[key] || key === standard);
  const specs = [
    ...form.fields(book, params),
    ...(choices.length > 1 ? [{ name: 'standard', label: text('标准', 'Standard'), choices, whole: true }] : []),
  ];
  const folds = [...new Set(specs.flatMap(({ fold }) => fold ?? []))];
  const fields = (some: FieldSpec[]): JSX.Element => (
    <Fields specs={some} params={params} result={result} lang={lang} onChange={setParams} />
  );
  const outputs = form
    .outputs(result.status === 'ok' ? result.values : undefined)
    .filter((output) => output !== undefined);
  const [answer, ...rest] = outputs;
  // The other standards follow a frame later, so that the answer itself never waits for them.
  const [painted, setPainted] = useState<Params>();
  const isInvalid = result.status === 'invalid';
  useEffect(() => setPainted(isInvalid ? undefined : params), [params]);
  const peers = useMemo(
    () =>
      Object.entries(labels).flatMap(([key, label]) =>
        book[key] && !isInvalid ? [{ id: key, label, result: run(key, painted ?? params) }] : [],
      ),
    [painted ?? params, isInvalid],
  );
  const silent = Object.entries(labels).flatMap(([key, label]) => (book[key] || key === standard ? [] : [label]));
  const given = inputsInWords(specs, params);
  const cautions = result.status === 'ok' ? result.cautions.length : 0;
  const line = (): NewLine[] =>
    result.status !== 'ok'
      ? []
      : [
          {
            calculation: {
              calculator: id,
              query: queryOf(params),
              basis,
              title: props.name,
              inputs: given,
              results: joinTexts(outputs.map(outputInWords), SEMICOLON),
              cautions: result.cautions,
              cite: joinTexts(
                result.cites.map((ref) => citations[ref]?.cite),
                SEMICOLON,
              ),
            },
          },
        ];

  return (
    <div class="tool" data-status={result.status}>
      <div class="answer" role="status" aria-atomic="true">
        <dl>{answer && <OutputView output={answer} lang={lang} />}</dl>
        <p>
          {result.status === 'not-covered' &&
            t('标准对此没有答案，原因见下。', 'The standard gives no answer; see why below.')}
          {result.status === 'invalid' && hindrance(result, specs, params, lang)}
          {result.status === 'ok' && (
            <>
              {labels[standard]?.[lang]}{' '}
              {cautions > 0 && <a href="#working">{t(`⚠ ${cautions} 条提醒`, `⚠ ${cautions} to note`)}</a>}
            </>
          )}
        </p>
      </div>
      <form ref={element} onSubmit={(event) => event.preventDefault()}>
        {fields(specs.filter(({ fold }) => !fold))}
        {folds.map((title) => {
          const folded = specs.filter(({ fold }) => fold === title);
          return (
            <Fold key={title.en} title={title[lang]} isFilled={folded.some(({ name }) => name in params)}>
              {fields(folded)}
            </Fold>
          );
        })}
        <p class="row screen">
          <button type="button" onClick={() => setParams(form.example)}>
            {t('看个例子', 'Show an example')}
          </button>
          <button type="button" onClick={() => setParams({})}>
            {t('清空', 'Clear')}
          </button>
        </p>
      </form>
      <div class="working" id="working">
        {result.status === 'not-covered' && <p class="caution">{result.reason[lang]}</p>}
        {result.status === 'ok' && (
          <dl class="values">
            {rest.map((output) => (
              <OutputView output={output} lang={lang} />
            ))}
          </dl>
        )}
        {result.status !== 'invalid' && <WorkingView result={result} citations={citations} lang={lang} />}
        {result.status === 'ok' && form.figure?.(result.values, { lang, peers, standard })}
        <p class="row screen">
          {result.status === 'ok' && <AddToSheet key={queryOf(params)} lines={line} lang={lang} />}
          <Share lang={lang} caption={joinTexts([props.name, given], text(' ', ' '))[lang]} />
        </p>
        {result.status !== 'invalid' && (
          <Peers
            peers={peers.filter((peer) => peer.id !== standard)}
            inWords={(values) => form.outputs(values).flatMap((output) => (output ? [outputInWords(output)] : []))}
            silent={silent}
            params={params}
            specs={specs}
            lang={lang}
          />
        )}
      </div>
    </div>
  );
}
