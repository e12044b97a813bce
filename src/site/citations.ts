import { citationOf, pathOf, titleOf } from '../corpus/names.ts';
import type { Citation } from '../records/catalogue.ts';
import { provisionAt, standardOf, theSite } from './load.ts';

export function citationFor(ref: string): Citation {
  const provision = provisionAt(ref);
  return {
    cite: citationOf(provision, standardOf(provision.standard)),
    title: titleOf(provision),
    path: pathOf(provision),
  };
}

/** The address, below `/{lang}/`, of anything that a note can mention. */
export function pathFor(ref: string): string {
  const [id, anchor] = ref.split('#');
  const target = theSite().targets.get(ref);
  return target ? pathOf(target) : `${id}/${anchor ? `${anchor.replace('chapter-', '').toLowerCase()}/` : ''}`;
}
