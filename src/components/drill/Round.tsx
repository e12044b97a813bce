import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { questionFrom, questionOn, type Question } from '../../learn/drill.ts';
import { afterAnswer, loadProgress, NO_PROGRESS, saveProgress, type Progress } from '../../learn/progress.ts';
import type { CitedLimit } from '../../records/catalogue.ts';
import { newId } from '../../records/sheet.ts';
import type { Lang } from '../../rules/text.ts';
import { translator } from '../language.ts';
import { QuestionCard } from './QuestionCard.tsx';

const TEST_LENGTH = 10;

/** With a seed, the first questions are a test that is the same for everyone. After it, and without one, the drill goes on for ever. */
export function Round({ limits, seed, lang }: { limits: CitedLimit[]; seed: string; lang: Lang }): JSX.Element {
  const t = translator(lang);
  const [progress, setProgress] = useState(() => loadProgress() ?? NO_PROGRESS);
  const [isKept, setKept] = useState(true);
  const [marks, setMarks] = useState<boolean[]>([]);
  const [chosen, setChosen] = useState<number>();
  const ask = (place: number, { asked, missed }: Progress): Question<CitedLimit> | undefined => {
    if (seed && place < TEST_LENGTH) return questionFrom(limits, `${seed} ${place}`);
    const returning = missed.flatMap((miss) =>
      miss.due <= asked
        ? limits.filter(({ id }) => id === miss.id).flatMap((limit) => questionOn(limit, miss.seed) ?? [])
        : [],
    );
    return returning[0] ?? questionFrom(limits, newId());
  };
  const [question, setQuestion] = useState(() => ask(0, progress));
  if (!question)
    return (
      <p class="caution">
        {t('这个范围里没有可出题的限值，请放宽条件。', 'There is no limit to ask about here; widen the choice.')}
      </p>
    );

  const choose = (option: number): void => {
    const isRight = option === question.answer;
    const updated = afterAnswer((isKept && loadProgress()) || progress, question.limit.id, question.seed, isRight);
    setKept(saveProgress(updated));
    setProgress(updated);
    setMarks([...marks, isRight]);
    setChosen(option);
  };
  const next = (): void => {
    setChosen(undefined);
    setQuestion(ask(marks.length, progress));
    document.querySelector<HTMLElement>('[data-question] h2')?.focus();
  };
  const score = marks.slice(0, TEST_LENGTH).filter(Boolean).length;
  const place = marks.length + (chosen === undefined ? 1 : 0);
  return (
    <>
      {seed && (
        <p class="offer" data-test>
          {marks.length < TEST_LENGTH
            ? t(`测验：第 ${place} 题，共 ${TEST_LENGTH} 题`, `Test: question ${place} of ${TEST_LENGTH}`)
            : t(
                `测验结束：答对 ${score}/${TEST_LENGTH}。可以接着练。`,
                `Test over: ${score} of ${TEST_LENGTH} right. The drill goes on.`,
              )}
        </p>
      )}
      <QuestionCard question={question} chosen={chosen} onChoose={choose} onNext={next} lang={lang} />
      <p class="small" data-progress>
        {t(
          `本机累计：答对 ${progress.right}/${progress.asked}，待重做 ${progress.missed.length}。`,
          `On this device: ${progress.right} of ${progress.asked} right, ${progress.missed.length} to come back. `,
        )}
        {!isKept &&
          t(
            '浏览器存不了进度，关闭本页后不会保留。',
            'The browser cannot store this, so it lasts only while the page is open.',
          )}
      </p>
    </>
  );
}
