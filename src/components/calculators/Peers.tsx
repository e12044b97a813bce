import type { JSX } from 'preact';
import type { Lang, Text } from '../../rules/text.ts';
import type { FieldSpec } from '../forms/Field.tsx';
import { hindrance } from '../forms/Fields.tsx';
import { queryOf, type Params } from '../forms/params.ts';
import { translator } from '../language.ts';
import type { Peer } from './form.ts';

interface Props<Values> {
  peers: Peer<Values>[];
  inWords: (values: Values) => Text[];
  /** The standards that say nothing on the point. */
  silent: Text[];
  params: Params;
  specs: FieldSpec[];
  lang: Lang;
}

/** What each other standard gives for the same inputs. */
export function Peers<Values>({ peers, inWords, silent, params, specs, lang }: Props<Values>): JSX.Element {
  const t = translator(lang);
  const speaking = [...peers].sort((a, b) => Number(b.result.status === 'ok') - Number(a.result.status === 'ok'));
  return (
    <section class="peers">
      <h2>{t('其他标准怎么说', 'What the other standards give')}</h2>
      <dl>
        {speaking.map(({ id, label, result }) => (
          <div>
            <dt>
              <a href={queryOf({ ...params, standard: id })}>{label[lang]}</a>
            </dt>
            <dd>
              {result.status === 'ok'
                ? inWords(result.values)
                    .map((words) => words[lang])
                    .join(t('；', '; '))
                : hindrance(result, specs, params, lang)}
              {result.status === 'ok' && result.cautions.map((caution) => <small>⚠ {caution[lang]}</small>)}
            </dd>
          </div>
        ))}
      </dl>
      {silent.length > 0 && (
        <p class="small">
          {t('没有给出数值：', 'No figure in: ') + silent.map((label) => label[lang]).join(t('、', '; '))}
        </p>
      )}
    </section>
  );
}
