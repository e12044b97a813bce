import { limitsOf, provisionsOf, type Provision, type Standard } from '../corpus/model.ts';
import type { Catalogue } from '../records/catalogue.ts';
import { inBoth, type Text } from '../rules/text.ts';
import { citationFor } from './citations.ts';
import { theSite } from './load.ts';

export function packProvision(provision: Provision): Catalogue[number] {
  const all = limitsOf(provision);
  const limits = all.map(
    ({ id, item, characteristic, stage, unit, variables, notation, outer, words, note, method, faults }) => ({
      key: id.slice(provision.ref.length + 1),
      ...{ item, characteristic, stage, unit, variables, notation, words, note, method, faults },
      outer: all.find(({ bands }) => bands === outer)?.id.slice(provision.ref.length + 1),
    }),
  );
  return { ref: provision.ref, ...citationFor(provision.ref), limits };
}

export function catalogueOf(standard: Standard): Catalogue {
  return provisionsOf(standard)
    .map(packProvision)
    .filter(({ limits }) => limits.length > 0);
}

/** The standards, for a list to choose from. */
export function standardChoices(): [id: string, name: Text][] {
  return theSite().standards.map(({ id, name, designation }) => [
    id,
    inBoth((lang) => [name[lang], designation].filter(Boolean).join(' · ')),
  ]);
}
