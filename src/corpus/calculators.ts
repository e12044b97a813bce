/** Reads `content/calculators/`, which says for each calculator and standard which limits, tables and figures it uses. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { ELEMENTS } from '../rules/calculators/carbon-equivalent.ts';
import { AXES, SECTIONS } from '../rules/calculators/cold-bending.ts';
import { CUT_CHOICES, type CutCase } from '../rules/calculators/cut-edge.ts';
import { JOBS, LOADINGS } from '../rules/calculators/preheat.ts';
import type { CalculatorId, Rulebooks, RulesByCalculator } from '../rules/calculators/rulebooks.ts';
import type { Rulebook } from '../rules/facts.ts';
import { BOLT_TYPES } from '../rules/steel.ts';
import { factSchemas, type FactSchemas } from './calculator-facts.ts';
import type { Corpus } from './model.ts';
import { readYaml, type Problem } from './yaml-file.ts';

const object = z.strictObject;
const strength = z.coerce.number().optional();
const steels = {
  kind: z.enum(['carbon', 'low-alloy']).optional(),
  from: strength,
  upTo: strength,
  below: strength,
  above: strength,
};
const cutCase = object(
  Object.fromEntries(Object.entries(CUT_CHOICES).map(([name, values]) => [name, z.array(z.enum(values)).optional()])),
) as z.ZodType<CutCase>;

const SCHEMAS: { [Id in CalculatorId]: (facts: FactSchemas) => z.ZodType<RulesByCalculator[Id]> } = {
  preheat: ({ grid, figure, limit, statements }) =>
    object({
      table: grid,
      notes: object({ heatInputFrom: figure, heatInputTo: figure, notLowHydrogen: figure }).optional(),
      air: z.array(object({ ...steels, limit })),
      cold: object({ air: limit, preheat: limit, width: limit }).optional(),
      electroslag: object({ air: limit, start: limit }).optional(),
      interpass: z.record(z.enum(LOADINGS), limit).optional(),
      width: limit.optional(),
      extras: z.partialRecord(z.enum(JOBS), z.union([limit, figure])),
      rules: statements,
    }),
  'bolt-length': ({ grid, figure, limit }) =>
    object({
      table: grid,
      washers: z.record(z.enum(BOLT_TYPES), figure),
      pitches: figure,
      interval: figure,
      threads: limit,
    }),
  torque: ({ grid, figure, limit, statement, statements }) =>
    z.discriminatedUnion('method', [
      object({
        method: z.literal('formula'),
        pretensions: grid,
        usualK: object({ from: figure, to: figure }),
        initialPercent: figure,
        twistOff: object({ table: grid, factor: figure, k: figure }),
        turn: object({ table: grid, wordedLength: figure }),
        check: limit,
        rules: statements,
      }),
      object({ method: z.literal('twist-off-table'), table: grid, hex: statement, rules: statements }),
      object({
        method: z.literal('ordinary-table'),
        table: grid,
        grade: figure,
        strongerGrades: z.array(figure),
        factor: figure,
        caution: statement,
      }),
    ]),
  'hot-straightening': ({ limit, statements }) => {
    const forSteels = object({ ...steels, limit });
    const cold = z.array(forSteels).default([]);
    return object({
      windows: z.array(forSteels.extend({ recommended: limit.optional() })).default([]),
      sensitive: forSteels.optional(),
      bridge: object({
        rows: z.array(object({ grades: z.array(z.string()), limit })),
        others: forSteels,
        cold,
        rules: statements,
      }).optional(),
      cold,
      coldAssembled: limit.optional(),
      rules: statements,
      cautions: statements,
    });
  },
  'cut-edge': ({ limit, namedLimit, statements }) => {
    const bySteel = z.array(object({ ...steels, limit })).default([]);
    const values = z.record(z.string(), namedLimit).default({});
    return object({
      sets: z.array(object({ when: cutCase, steels: object(steels).optional(), values, cautions: statements })),
      shearThickness: bySteel,
      shearAir: bySteel,
    });
  },
  'carbon-equivalent': ({ grid, figure, bands }) =>
    object({
      terms: z.array(object({ elements: z.array(z.enum(ELEMENTS)), divisor: figure })),
      categories: grid,
      classes: grid,
      byThickness: bands,
      byCev: bands,
    }),
  'slip-factor': ({ figure, limit, statements }) =>
    object({ faces: figure, specimens: figure, pretension: limit, rules: statements }),
  'cold-bending': ({ limit, statements }) => {
    const pair = object({ radius: limit, rise: limit });
    return object({
      sections: z.record(z.enum(SECTIONS), object({ axis: z.enum(AXES), bend: pair, straighten: pair })),
      rules: statements,
    });
  },
  'hydrogen-release': ({ limit, statements }) =>
    object({ temperature: limit.optional(), soak: limit, rules: statements }),
  'torque-sample': ({ figure, statements }) => {
    const sampling = object({ percent: figure, least: figure });
    return object({ joints: sampling, bolts: sampling, rules: statements });
  },
};

export const CALCULATOR_IDS = Object.keys(SCHEMAS) as CalculatorId[];

function readRulebook(id: CalculatorId, roots: string[], corpus: Corpus, problems: Problem[]): Rulebook<object> {
  const book: Rulebook<object> = Object.fromEntries(corpus.standards.map((standard) => [standard.id, null]));
  for (const path of roots.map((root) => join(root, 'calculators', `${id}.yaml`)).filter(existsSync)) {
    const file = readYaml(path, z.record(z.string(), z.record(z.string(), z.unknown())), problems);
    for (const [standard, raw] of Object.entries(file?.data ?? {})) {
      const facts = factSchemas(corpus, standard);
      const schema: z.ZodType<object> =
        'silent' in raw ? object({ silent: facts.statement, rules: facts.statements }) : SCHEMAS[id](facts);
      book[standard] = file?.place.at(standard).read(schema, raw) ?? null;
    }
  }
  return book;
}

export function readRulebooks(roots: string[], corpus: Corpus, problems: Problem[]): Rulebooks {
  return Object.fromEntries(CALCULATOR_IDS.map((id) => [id, readRulebook(id, roots, corpus, problems)])) as Rulebooks;
}

/** The clauses and tables that a rulebook draws on. */
export function refsIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  const own = 'ref' in value && typeof value.ref === 'string' ? [value.ref] : [];
  return [...new Set([...own, ...Object.values(value).flatMap(refsIn)])];
}
