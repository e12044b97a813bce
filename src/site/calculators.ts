import { createHash } from 'node:crypto';
import { refsIn } from '../corpus/calculators.ts';
import type { CalculatorId, Rulebooks } from '../rules/calculators/rulebooks.ts';
import { labelOf } from '../corpus/names.ts';
import type { CalculatorData } from '../records/catalogue.ts';
import { packProp, type Packed } from '../records/packing.ts';
import { citationFor } from './citations.ts';
import { theSite } from './load.ts';

export function basisOf(id: CalculatorId): string {
  const speaking = Object.entries(theSite().rulebooks[id]).filter(([, rules]) => rules);
  return createHash('sha256').update(JSON.stringify(speaking)).digest('hex').slice(0, 12);
}

export function calculatorData<Id extends CalculatorId>(
  id: Id,
): { id: Id; data: Packed<CalculatorData<Rulebooks[Id]>> } {
  const { rulebooks, standards, targets } = theSite();
  const book = rulebooks[id];
  // A rule may cite the clause of a table that it reads.
  const refs = refsIn(book)
    .flatMap((ref) => [ref, ref.replace('#table-', '#')])
    .filter((ref) => targets.get(ref)?.kind.match(/clause|table/));
  const citations = refs.map((ref) => {
    const { cite, path } = citationFor(ref);
    return [ref, { cite, path }] as const;
  });
  const data = packProp({
    book,
    basis: basisOf(id),
    labels: Object.fromEntries(standards.map((standard) => [standard.id, labelOf(standard)])),
    citations: Object.fromEntries(citations),
  });
  return { id, data };
}
