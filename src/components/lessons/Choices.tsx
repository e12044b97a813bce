import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Lang } from '../../rules/text.ts';
import { translator } from '../language.ts';
import { Steps, type Explanation } from './Steps.tsx';
import { useLive } from './use-live.ts';

interface Props extends Explanation {
  options: string[];
  right: number;
  why: string;
  lang: Lang;
}

export function Choices({ options, right, why, lang, ...explanation }: Props): JSX.Element {
  const t = translator(lang);
  const isLive = useLive();
  const [chosen, setChosen] = useState<number>();
  const isAnswered = chosen !== undefined;
  const isRight = chosen === right;
  return (
    <>
      <div class="choices">
        {options.map((option, index) => (
          <button
            type="button"
            disabled={!isLive}
            aria-pressed={index === chosen}
            aria-disabled={isAnswered}
            onClick={() => isAnswered || setChosen(index)}
          >
            <span aria-hidden="true">{isAnswered && index === right ? '✓' : index === chosen ? '✕' : ''}</span>
            {option}
          </button>
        ))}
      </div>
      <p role="status" data-outcome={isAnswered ? String(isRight) : undefined}>
        {isAnswered && (
          <>
            <span class={`verdict ${isRight ? 'pass' : 'fail'}`}>
              {isRight
                ? t('答对了。', 'Right. ')
                : t(`不对。答案：${options[right]}。`, `Not so. The answer is: ${options[right]}. `)}
            </span>
            {why}
          </>
        )}
      </p>
      {isAnswered && <Steps {...explanation} steps={isRight ? [] : explanation.steps} />}
    </>
  );
}
