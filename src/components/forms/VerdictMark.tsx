import type { JSX } from 'preact';
import { VERDICT_NAMES } from '../../records/verdicts.ts';
import type { Verdict } from '../../rules/check-tolerance.ts';
import type { Lang } from '../../rules/text.ts';

const SHAPES: Record<Verdict, string> = { pass: '✓', tolerable: '△', fail: '✕' };

/** In words and in shape, never by colour alone. */
export function VerdictMark({ verdict, lang }: { verdict: Verdict; lang: Lang }): JSX.Element {
  return (
    <span class={`verdict ${verdict}`}>
      <span aria-hidden="true">{SHAPES[verdict]} </span>
      {VERDICT_NAMES[verdict][lang]}
    </span>
  );
}
