/** Who cites whom: back-references among our clauses, and the index of outside standards. */
import { byNumber } from './load-standard.ts';
import { segmentsOf } from './mentions.ts';
import { provisionsOf, textsOf, type Corpus, type Provision } from './model.ts';

export interface Links {
  /** By the reference of a clause, table, chapter or standard. */
  citedBy: Map<string, Provision[]>;
  /** By designation, in order. */
  outside: Map<string, Provision[]>;
}

function addTo(index: Map<string, Provision[]>, key: string, provision: Provision): void {
  const list = index.get(key) ?? [];
  if (list.at(-1) !== provision) list.push(provision);
  index.set(key, list);
}

export function linksOf(corpus: Corpus): Links {
  const citedBy: Links['citedBy'] = new Map();
  const outside: Links['outside'] = new Map();
  for (const provision of corpus.standards.flatMap(provisionsOf)) {
    const written = textsOf(provision).flatMap(({ zh, en }) => [zh, en]);
    for (const segment of written.flatMap((text) => segmentsOf(text, provision.standard, corpus))) {
      if (segment.kind === 'outside') addTo(outside, segment.designation, provision);
      else if (segment.kind === 'link' && ![provision.ref, provision.standard].includes(segment.ref))
        addTo(citedBy, segment.ref, provision);
    }
  }
  return { citedBy, outside: new Map([...outside].sort(([a], [b]) => byNumber(a, b))) };
}
