/** Reads `content/comparisons/`, which says which limits on a characteristic are alike enough to be ranked. */
import { basename, join } from 'node:path';
import { z } from 'zod';
import { likenessOf, type Sense } from '../rules/limit/compare.ts';
import type { Limit } from '../rules/limit/limit.ts';
import type { Text } from '../rules/text.ts';
import { yamlFilesIn } from './load-standard.ts';
import type { Corpus } from './model.ts';
import { textSchema } from './schema.ts';
import { readYaml, type Place, type Problem } from './yaml-file.ts';

export interface LikeSet {
  key: string;
  characteristic: string;
  name: Text;
  sense: Sense;
  limits: Limit[];
}

const fileSchema = z.record(
  z.string().regex(/^[a-z0-9-]+$/),
  z.strictObject({ name: textSchema, limits: z.array(z.string()).min(1) }),
);

function faultOf(
  limit: Limit,
  characteristic: string,
  first: Limit | undefined,
  taken: Set<Limit>,
): string | undefined {
  const likeness = likenessOf(limit);
  if (limit.characteristic !== characteristic) return `it measures ${limit.characteristic}, not ${characteristic}`;
  if (taken.has(limit)) return 'it is already in a set';
  if (!likeness) return 'it cannot be ranked, being in words, doubtful, a range of values, or of changing sense';
  const wanted = first && likenessOf(first)?.key;
  return wanted && wanted !== likeness.key ? `it is "${likeness.key}", and the set is "${wanted}"` : undefined;
}

/** A set in a later folder with the same key adds to the earlier one. */
export function readLikeSets(roots: string[], { limits }: Corpus, problems: Problem[]): LikeSet[] {
  const sets = new Map<string, Omit<LikeSet, 'sense'>>();
  const taken = new Set<Limit>();
  const add = (set: Omit<LikeSet, 'sense'>, id: string, place: Place): void => {
    const limit = limits.get(id);
    const fault = limit ? faultOf(limit, set.characteristic, set.limits[0], taken) : 'dead reference';
    if (!limit || fault) return place.report(`${id}: ${fault}`);
    set.limits.push(limit);
    taken.add(limit);
  };
  for (const path of roots.flatMap((root) => yamlFilesIn(join(root, 'comparisons')))) {
    const characteristic = basename(path).replace(/\.ya?ml$/, '');
    const file = readYaml(path, fileSchema, problems);
    for (const [key, { name, limits: ids }] of Object.entries(file?.data ?? {})) {
      const set = sets.get(`${characteristic}/${key}`) ?? { key, characteristic, name, limits: [] };
      sets.set(`${characteristic}/${key}`, set);
      ids.forEach((id, index) => file && add(set, id, file.place.at(key, 'limits', index)));
    }
  }
  return [...sets.values()].flatMap((set) => {
    const sense = set.limits[0] && likenessOf(set.limits[0])?.sense;
    return sense ? [{ ...set, sense }] : [];
  });
}
