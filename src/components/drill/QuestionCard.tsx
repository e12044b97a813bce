import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Question } from '../../learn/drill.ts';
import type { CitedLimit } from '../../records/catalogue.ts';
import { checkTolerance } from '../../rules/check-tolerance.ts';
import { rolesIn } from '../../rules/limit/compare.ts';
import { printBands, printLimit } from '../../rules/limit/print.ts';
import { variablesOf } from '../../rules/limit/tree.ts';
import { show, withUnit } from '../../rules/number.ts';
import type { Lang } from '../../rules/text.ts';
import { Drawing } from '../drawings/Drawing.tsx';
import { WorkingView } from '../forms/WorkingView.tsx';
import { translator } from '../language.ts';

interface Props {
  question: Question<CitedLimit>;
  chosen?: number;
  onChoose: (option: number) => void;
  onNext: () => void;
  lang: Lang;
}

export function QuestionCard({
  question: { kind, limit, given, reading, options, answer },
  chosen,
  onChoose,
  onNext,
  lang,
}: Props): JSX.Element {
  const t = translator(lang);
  const next = useRef<HTMLButtonElement>(null);
  const isAnswered = chosen !== undefined;
  useEffect(() => next.current?.focus({ preventScroll: true }), [isAnswered]);
  const result = checkTolerance({ limit, given, deviation: reading });
  const read = reading === undefined ? '' : withUnit(show(reading), limit.unit);
  const asks = {
    allowed: t('允许多少？', 'What is allowed?'),
    band: t('属于哪一档？', 'Which band applies?'),
    verdict: t(`读数为 ${read}，合格吗？`, `The reading is ${read}. Does it pass?`),
  };
  // A plain figure would give its own answer away.
  const showsLimit = isAnswered || kind === 'verdict' || (kind === 'allowed' && variablesOf(limit.bands).length > 0);
  return (
    <section data-question={limit.id}>
      <p class="kicker">{`${limit.cite[lang]} ${limit.title[lang]}`}</p>
      <h2 class="subject" tabIndex={-1}>
        {limit.item[lang]}
      </h2>
      {showsLimit && (
        <p>
          <b>{printLimit(limit, lang)}</b>
          {limit.outer && (
            <small>{t('允许极限：', 'Permissible limit: ') + printBands(limit.outer, lang, limit.unit)}</small>
          )}
        </p>
      )}
      {Object.entries(given).map(([name, size]) => (
        <p>{`${limit.variables[name]?.[lang]} ${name} = ${show(size)} mm`}</p>
      ))}
      <p>
        <b>{asks[kind]}</b>
      </p>
      <div class="choices">
        {options.map((option, index) => (
          <button
            type="button"
            aria-pressed={index === chosen}
            aria-disabled={isAnswered}
            onClick={() => isAnswered || onChoose(index)}
          >
            {isAnswered && index === answer ? '✓ ' : index === chosen ? '✕ ' : ''}
            {option[lang]}
          </button>
        ))}
      </div>
      <p
        role="status"
        data-outcome={isAnswered ? String(chosen === answer) : undefined}
        class={`verdict ${chosen === answer ? 'pass' : 'fail'}`}
      >
        {isAnswered &&
          (chosen === answer
            ? t('答对了。', 'Right.')
            : t(
                `应为：${options[answer]?.zh}。这题稍后还会出现。`,
                `The answer is: ${options[answer]?.en}. This one will come back.`,
              ))}
      </p>
      {isAnswered && (
        <>
          <p>
            <button ref={next} type="button" class="primary" data-next onClick={onNext}>
              {t('下一题', 'Next')}
            </button>
          </p>
          {result.status === 'ok' && <WorkingView result={result} citations={{ [limit.ref]: limit }} lang={lang} />}
          <Drawing characteristic={limit.characteristic} lang={lang} letters={rolesIn(limit)} />
        </>
      )}
    </section>
  );
}
