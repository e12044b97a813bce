import type { Subjects } from './subject.ts';
import { ASSEMBLY } from './subjects/assembly.tsx';
import { BLANKS } from './subjects/blanks.tsx';
import { BOWS } from './subjects/bows.tsx';
import { CURVES } from './subjects/curves.tsx';
import { CUT_FACES } from './subjects/cut-faces.tsx';
import { FIT_UP } from './subjects/fit-up.tsx';
import { FRAMES } from './subjects/frames.tsx';
import { HOLES } from './subjects/holes.tsx';
import { I_SECTIONS } from './subjects/i-sections.tsx';
import { PROCESSES } from './subjects/processes.tsx';
import { WELDS } from './subjects/welds.tsx';

/** By key of content/characteristics.yaml. */
export const DRAWINGS: Subjects = {
  ...BLANKS,
  ...CUT_FACES,
  ...BOWS,
  ...I_SECTIONS,
  ...FRAMES,
  ...CURVES,
  ...ASSEMBLY,
  ...HOLES,
  ...FIT_UP,
  ...WELDS,
  ...PROCESSES,
};

export function hasDrawing(characteristic: string): boolean {
  return Object.hasOwn(DRAWINGS, characteristic);
}
