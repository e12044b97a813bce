/** The open data under `/data/`, and the schema that describes it. Its fields are a promise to programs. */
import { z } from 'zod';
import { ROLES, STAGES, UNITS, type Limit } from '../rules/limit/limit.ts';
import { printLimit } from '../rules/limit/print.ts';
import { WORDS, type Band, type Expression, type Range } from '../rules/limit/tree.ts';
import { inBoth } from '../rules/text.ts';
import { plainText } from './mentions.ts';
import { limitsOf, provisionsOf, type Standard } from './model.ts';
import { ERRATUM_KINDS, FIELDS } from './schema.ts';

const text = z.object({ zh: z.string(), en: z.string() }).meta({ id: 'Text' });

const expression: z.ZodType<Expression> = z
  .lazy(() =>
    z.union([
      z.object({ op: z.literal('number'), text: z.string(), value: z.string() }),
      z.object({ op: z.literal('variable'), name: z.string() }),
      z.object({ op: z.enum(['plus', 'minus', 'group', 'sqrt']), of: expression }),
      z.object({ op: z.enum(['+', '-', '*', '/', '^']), left: expression, right: expression }),
      z.object({ op: z.enum(['min', 'max']), among: z.array(expression) }),
    ]),
  )
  .meta({ id: 'Expression' });

const range: z.ZodType<Range> = z
  .lazy(() =>
    z.union([
      z.object({ kind: z.literal('symmetric'), size: expression }),
      z.object({ kind: z.literal('bound'), comparator: z.enum(['≤', '<', '≥', '>']), value: expression }),
      z.object({ kind: z.enum(['pair', 'span']), lower: expression, upper: expression }),
      z.object({ kind: z.enum(['and', 'or']), parts: z.array(range) }),
    ]),
  )
  .meta({ id: 'Range' });

const edge = z.object({ value: expression, strict: z.boolean() }).optional();
const band: z.ZodType<Band> = z
  .object({
    when: z.array(z.object({ variable: z.string(), lower: edge, upper: edge })),
    rule: z.union([range, z.object({ kind: z.literal('word'), word: z.enum(WORDS) })]),
    per: expression.optional(),
    doubtful: z.boolean().optional(),
  })
  .meta({ id: 'Band' });

const limit = z.object({
  id: z.string().describe('Its reference: <standard>#<table or clause>/<key>'),
  ref: z.string().describe('The table or clause that sets it. A table printed without a number is cited by its clause'),
  item: text,
  condition: text.extend({ key: z.string() }).optional().describe('Its column or footnote'),
  characteristic: z.string(),
  stage: z.enum(STAGES),
  unit: z.enum(UNITS),
  variables: z.record(z.string(), text.extend({ unit: z.enum(UNITS), role: z.enum(ROLES).optional() })),
  notation: z.string(),
  printed: text,
  bands: z.array(band).describe('The notation as a tree'),
  outer: z.array(band).optional().describe('The permissible limit beyond a standard range'),
  words: text.optional(),
  note: text.optional(),
  method: text.optional(),
  faults: z.array(text).optional(),
}) satisfies z.ZodType<Limit>;

const summary = z.object({
  id: z.string(),
  designation: z.string().optional(),
  name: text,
  title: text,
  issuer: text.optional(),
  issued: z.string().optional(),
  effective: z.string().optional(),
  draft: z.boolean().optional(),
  ownNumbers: z.boolean().optional().describe('The clause numbers are Steelrule’s, not the standard’s'),
  field: z.enum(FIELDS),
  scope: text,
});

const placed = { number: z.string(), ref: z.string(), chapter: z.string() };

export const standardDataSchema = summary
  .extend({
    notice: text,
    chapters: z.array(z.object({ number: z.string(), title: text })),
    clauses: z.array(
      z.object({ ...placed, title: text.optional(), term: text.optional(), zh: z.string(), en: z.string() }),
    ),
    tables: z.array(
      z.object({
        ...placed,
        title: text,
        clause: z.string(),
        unnumbered: z.boolean().optional(),
        heading: text.optional(),
        columns: z.array(z.object({ key: z.string(), label: text })).default([]),
        rows: z.array(
          z.object({
            key: z.string(),
            group: text.optional(),
            item: text,
            note: text.optional(),
            method: text.optional(),
            cells: z.record(z.string(), text),
            limits: z.array(z.string()).describe('The ids of its limits'),
          }),
        ),
        notes: z.array(text).default([]),
      }),
    ),
    limits: z.array(limit),
    errata: z.array(
      z.object({
        ref: z.string(),
        kind: z.enum(ERRATUM_KINDS),
        cells: z.array(z.string()).optional(),
        what: text,
        reading: text.optional(),
        unverified: z.boolean().optional(),
      }),
    ),
  })
  .meta({ title: 'A standard in Steelrule’s open data' });

export const NOTICE = {
  zh: '条文要点由模型撰写，非官方文本；一切以正式出版的标准为准。标准是否仍然有效未经核实。',
  en: 'The notes are model-written and unofficial; the published standard governs. Whether it is still in force has not been verified.',
};

export function summaryOf(standard: Standard): z.infer<typeof summary> {
  return summary.parse(standard);
}

/** Parsing keeps the fields of the schema and drops the rest. */
export function dataOf(standard: Standard): z.infer<typeof standardDataSchema> {
  const clauseOfUnnumbered = new Map(
    standard.tables.filter((table) => table.unnumbered).map(({ ref, clause }) => [ref, `${standard.id}#${clause}`]),
  );
  return standardDataSchema.parse({
    ...standard,
    notice: NOTICE,
    clauses: standard.clauses.map((clause) => ({ ...clause, ...inBoth((lang) => plainText(clause[lang])) })),
    tables: standard.tables.map((table) => ({
      ...table,
      rows: table.rows.map((row) => ({ ...row, limits: limitsOf({ rows: [row] }).map(({ id }) => id) })),
    })),
    limits: standard.limits.map((entry) => ({
      ...entry,
      ref: clauseOfUnnumbered.get(entry.ref) ?? entry.ref,
      printed: inBoth((lang) => printLimit(entry, lang)),
    })),
    errata: [{ ref: standard.id, errata: standard.errata }, ...provisionsOf(standard)].flatMap(({ ref, errata = [] }) =>
      errata.map((erratum) => ({ ref, ...erratum })),
    ),
  });
}
