import type { JSX } from 'preact';
import type { Role } from '../../rules/limit/limit.ts';
import type { Text } from '../../rules/text.ts';

export interface View {
  /** Scales the deviation: 0 is the ideal shape, 1 the usual picture. */
  amount: number;
  letters: Record<Role, string>;
  say: (zh: string, en: string) => string;
}

/** The drawing of one characteristic. */
export interface Subject {
  shapes: (view: View) => JSX.Element;
  /** What the picture shows, for those who cannot see it. */
  description: Text;
  /** The instrument and how to use it. Never a tolerance, as those differ between standards. */
  method: Text;
  /** The deviation can go either way, so a negative amount has a meaning. */
  signed?: boolean;
}

export type Subjects = Record<string, Subject>;
