import type { JSX } from 'preact';
import type { Citation } from '../../records/catalogue.ts';
import type { NotCovered, Ok } from '../../rules/result.ts';
import type { Lang } from '../../rules/text.ts';
import { href } from '../address.ts';
import { translator } from '../language.ts';

interface Props {
  result: Ok<unknown> | NotCovered;
  citations: Record<string, Pick<Citation, 'cite' | 'path'>>;
  lang: Lang;
}

/** The cautions, the working and the clauses of a result. */
export function WorkingView({ result: { cautions, steps, cites }, citations, lang }: Props): JSX.Element {
  const t = translator(lang);
  return (
    <>
      {cautions.map((caution) => (
        <p class="caution">{caution[lang]}</p>
      ))}
      {steps.length > 0 && <h2>{t('过程', 'Working')}</h2>}
      {steps.length > 0 && (
        <ol class="steps">
          {steps.map((step) => (
            <li>{step[lang]}</li>
          ))}
        </ol>
      )}
      <p class="row small cites">
        {cites.map(
          (ref) => citations[ref] && <a href={href(lang, citations[ref].path)}>{citations[ref].cite[lang]}</a>,
        )}
      </p>
    </>
  );
}
