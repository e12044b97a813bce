import type { JSX } from 'preact';
import type { Role } from '../../rules/limit/limit.ts';
import type { Lang } from '../../rules/text.ts';
import '../../styles/drawings.css';
import { DRAWINGS } from './registry.ts';

interface Props {
  characteristic: string;
  lang: Lang;
  letters?: Partial<Record<Role, string>>;
  amount?: number;
  caption?: boolean;
}

export function Drawing({ characteristic, lang }: Props): JSX.Element | null {
  const entry = DRAWINGS[characteristic];
  if (!entry) return null;
  return (
    <figure class="drawing" data-drawing={characteristic}>
      <svg role="img" aria-label={entry.description[lang]} viewBox="0 0 320 180">
        {entry.shapes()}
      </svg>
    </figure>
  );
}
