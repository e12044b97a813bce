import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { givenInWords, judge, verdictOf } from '../../records/judge.ts';
import type { Line, Sheet } from '../../records/sheet.ts';
import type { Lang } from '../../rules/text.ts';
import { VerdictMark } from '../forms/VerdictMark.tsx';
import { translator } from '../language.ts';
import type { LineProps } from './LineCard.tsx';

const SIGNS = { pass: '', tolerable: ' △', fail: ' ✕' };

function Row({ line, number, correction, lang }: LineProps): JSX.Element {
  const t = translator(lang);
  const { limit, calculation } = line;
  const judged = limit && judge(line, limit);
  const readings = line.readings.flatMap((reading, index) => {
    const verdict = verdictOf(judged?.readings[index]);
    return judged?.readings[index] ? [reading + (verdict ? SIGNS[verdict] : ' ?')] : [];
  });
  const allowed =
    judged?.range.status === 'ok' &&
    givenInWords(line) &&
    `${givenInWords(line)} → ${judged.range.values.allowed[lang]}`;
  return (
    <tr>
      <td>{number}</td>
      <td>{line.mark}</td>
      <td>
        {(limit?.item ?? calculation?.title)?.[lang]}
        <small>{(limit ?? calculation)?.cite[lang]}</small>
      </td>
      <td>
        {(judged?.printed ?? calculation?.results)?.[lang]}
        {[
          allowed,
          limit?.note?.[lang],
          calculation?.inputs[lang],
          ...(calculation?.cautions ?? []).map((caution) => caution[lang]),
          correction,
        ].map((aside) => aside && <small>{aside}</small>)}
      </td>
      <td>
        {line.nominal && <small>{t('公称 ', 'Nominal ') + line.nominal}</small>}
        {readings.join('; ')}
      </td>
      <td>
        {judged?.verdict ? (
          <VerdictMark verdict={judged.verdict} lang={lang} />
        ) : (
          readings.length > 0 && t('未判定', 'No verdict')
        )}
      </td>
      <td>
        {line.inspector}
        <small>{line.date}</small>
      </td>
      <td>{line.remark}</td>
    </tr>
  );
}

function StableRow(props: LineProps): JSX.Element {
  return useMemo(() => <Row {...props} />, Object.values(props));
}

/** The A4 record to sign. */
export function PrintedSheet({
  sheet,
  correctionOf,
  lang,
}: {
  sheet: Sheet;
  correctionOf: (line: Line) => string | undefined;
  lang: Lang;
}): JSX.Element {
  const t = translator(lang);
  const headings = t(
    '序号,构件号,项目与依据,限值,读数,判定,检验员,备注',
    'No.,Mark,Item and citation,Limit,Readings,Verdict,Inspector,Remark',
  ).split(',');
  return (
    <section class="printed">
      <h2>{sheet.name}</h2>
      <p>{sheet.project}</p>
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sheet.lines.map((line, index) => (
            <StableRow key={line.id} line={line} number={index + 1} correction={correctionOf(line)} lang={lang} />
          ))}
        </tbody>
      </table>
      <p class="signatures">
        {t('检验员签字,复核签字,日期', 'Inspected by,Approved by,Date')
          .split(',')
          .map((role) => (
            <span>{role}</span>
          ))}
      </p>
    </section>
  );
}
