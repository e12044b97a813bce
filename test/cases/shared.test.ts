// Worked cases from outside the repository: CASES names a folder with calculators.json and tolerances.json.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as steelrule from 'steelrule';
import { expect, test } from 'vitest';
import { loadCorpus } from '../../src/corpus/load.ts';
import { dataOf } from '../../src/corpus/open-data.ts';

const read = (name: string) => JSON.parse(readFileSync(join(process.env.CASES ?? 'cases', name), 'utf8'));

interface CalculatorCase {
  calculator: 'preheat';
  input: never;
  expect: { status: string; cites?: string; caution?: boolean };
}

test.each<CalculatorCase>(read('calculators.json'))(
  '$calculator: $why',
  ({ calculator, input, expect: { cites, caution, ...rest } }) => {
    const result = steelrule[calculator](input);
    expect(result).toMatchObject(rest);
    if (cites) expect(result).toHaveProperty('cites', expect.arrayContaining([cites]));
    if (caution !== undefined) expect('cautions' in result && result.cautions.length > 0).toBe(caution);
  },
);

interface ToleranceCase {
  ref: string;
  item: string;
  given: Record<string, number>;
  min: number | null;
  max: number | null;
  unit: string;
}

const limits = loadCorpus(['content']).standards.flatMap((standard) => dataOf(standard).limits);

// A case names its row only in words, so it is tried on the rows of its table whose names are most like them.
test.each<ToleranceCase>(read('tolerances.json'))('$ref: $item', ({ ref, item, given, min, max, unit }) => {
  const likeness = ({ item: { zh } }: (typeof limits)[number]) =>
    new Set([...zh].filter((character) => item.includes(character))).size - zh.length / 20;
  const nearest = limits
    .filter((limit) => limit.ref === ref || limit.ref.startsWith(`${ref}#`))
    .sort((a, b) => likeness(b) - likeness(a))
    .slice(0, 3);
  const bounds = nearest.map((limit) => {
    const result = steelrule.checkTolerance({ limit, given });
    return result.status === 'ok' && { min: result.values.min, max: result.values.max, unit: limit.unit };
  });
  expect(bounds).toContainEqual({ min, max, unit });
});
