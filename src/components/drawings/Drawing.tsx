import type { JSX } from 'preact';
import { ROLES, type Role } from '../../rules/limit/limit.ts';
import { text, type Lang } from '../../rules/text.ts';
import '../../styles/drawings.css';
import { Sheet } from './kit.tsx';
import { DRAWINGS, hasDrawing } from './registry.ts';

const LETTERS: Record<Role, string> = { thickness: 't', length: 'L', width: 'b', height: 'h', diameter: 'D' };

const ORIGIN = text('本站自绘示意图，非标准原图，不按比例。', 'Our own drawing, not the standard’s. Not to scale.');

interface Props {
  characteristic: string;
  lang: Lang;
  /** The letters of the limit at hand, in place of the usual ones. */
  letters?: Partial<Record<Role, string>>;
  /** Scales the deviation, from 0 (or -1, where it has a sign) to 2. */
  amount?: number;
  caption?: boolean;
}

export function Drawing({ characteristic, lang, letters, amount = 1, caption = true }: Props): JSX.Element | null {
  const subject = hasDrawing(characteristic) ? DRAWINGS[characteristic] : undefined;
  if (!subject) return null;
  const chosen = { ...LETTERS };
  for (const role of ROLES) chosen[role] = letters?.[role] ?? LETTERS[role];
  const shown = Number.isNaN(amount) ? 1 : Math.min(2, Math.max(subject.signed ? -1 : 0, amount));
  return (
    <figure class="drawing" data-drawing={characteristic}>
      <Sheet description={subject.description[lang]}>
        {subject.shapes({ amount: shown, letters: chosen, say: (zh, en) => text(zh, en)[lang] })}
      </Sheet>
      {caption && (
        <figcaption>
          {subject.method[lang]} <small>{ORIGIN[lang]}</small>
        </figcaption>
      )}
    </figure>
  );
}
