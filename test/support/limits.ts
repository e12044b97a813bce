import { parseLimit } from '../../src/rules/limit/parse.ts';
import { variablesOf } from '../../src/rules/limit/tree.ts';

/** A limit in millimetres, from its notation alone. */
export function limitOf(notation: string, more = {}) {
  const bands = parseLimit(notation);
  const variables = Object.fromEntries(variablesOf(bands).map((name) => [name, { zh: name, en: name, unit: 'mm' }]));
  return { id: 's#1/x', ref: 's#1', unit: 'mm', variables, bands, ...more } as never;
}

export const SEEDED = { seed: 20261221, numRuns: 500 };
