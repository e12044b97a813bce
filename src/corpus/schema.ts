/** The shape of the files in `content/`. YAML is read with every scalar as a string, so `6.10` and `2.0` stay as written. */
import { z } from 'zod';
import { ROLES, STAGES, UNITS, type Variable } from '../rules/limit/limit.ts';
import { isVariableName } from '../rules/limit/parse.ts';

const filled = (what: string): z.ZodString =>
  z
    .string({ error: `${what} is missing` })
    .trim()
    .min(1, `${what} is missing`);
const languages = { zh: filled('the Chinese text'), en: filled('the English text') };
const HAN = /\p{Script=Han}/u;

/** `中文 | English` is short for `{ zh: 中文, en: English }`. Text without Chinese (`M20`, `Q355`) serves both. */
function splitLanguages(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const [zh = '', ...rest] = value.split(/\s\|\s/);
  if (rest.length > 1) return { zh, en: rest[0], 'second " | "': rest[1] };
  return { zh, en: rest[0] ?? (HAN.test(zh) || /[a-z]{4,} [a-z]{2,}/.test(zh) ? undefined : zh) };
}

const text = z.preprocess(splitLanguages, z.strictObject(languages));
const flag = z.stringbool();
const key = z.string().regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'a key is lower-case words and digits joined by hyphens');
const number = z.string().regex(/^[A-Z0-9][A-Za-z0-9.-]*$/, 'a number looks like 6.4.5, A.0.1 or 6.4.5-1');
const unit = z.enum(UNITS, {
  error: (issue) => `"${String(issue.input)}" is not a unit; use one of ${UNITS.join(' ')}`,
});

/** `中文 | English | thickness`: the third part is a role (always in mm) or a unit. */
function splitVariable(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const [zh, en, kind = ''] = value.split(/\s\|\s/);
  return ROLES.some((role) => role === kind) ? { zh, en, unit: 'mm', role: kind } : { zh, en, unit: kind };
}

const variable: z.ZodType<Variable> = z.preprocess(
  splitVariable,
  z.strictObject({ ...languages, unit, role: z.enum(ROLES).optional() }),
);
const variables = z.record(
  z.string().refine(isVariableName, "a variable is a letter, then letters, digits or '; m and mm are taken"),
  variable,
);

/** One line of notation, or a map from each band's condition to its rule. */
const notation = z.union([z.string(), z.record(z.string(), z.string())], {
  error: 'a limit is one line of notation, or a map of "condition: rule" lines',
});

const requirement = {
  limit: notation.optional(),
  words: text.optional(),
  unit: unit.optional(),
  note: text.optional(),
};
const variant = z.strictObject({ key, when: text, ...requirement });
const cellFields = { ...requirement, also: z.array(variant).optional() };

function wrapBareLimit(value: unknown): unknown {
  const isFull = typeof value === 'object' && value !== null && ('limit' in value || 'words' in value);
  return isFull ? value : { limit: value };
}

const cell = z.preprocess(wrapBareLimit, z.strictObject(cellFields));

const limitRow = {
  key,
  group: text.optional(),
  item: text,
  characteristic: key.optional(),
  stage: z.enum(STAGES).optional(),
  variables: variables.optional(),
  method: text.optional(),
  ...cellFields,
};

export const ERRATUM_KINDS = ['misprint', 'ocr', 'lost', 'conflict', 'gap', 'overlap', 'xref'] as const;

const erratum = z.strictObject({
  kind: z.enum(ERRATUM_KINDS),
  cells: z.array(z.string()).optional(),
  what: text,
  reading: text.optional(),
  unverified: flag.optional(),
});

/** What a clause and a table have in common. */
const provision = {
  unit: unit.optional(),
  stage: z.enum(STAGES).optional(),
  variables: variables.optional(),
  figures: z.record(key, z.string().regex(/^-?\d+(\.\d+)?$/, 'a figure is a plain decimal number')).optional(),
  errata: z.array(erratum).optional(),
  audit: z.array(z.strictObject({ figures: z.array(z.string()).min(1), reason: filled('the reason') })).optional(),
};

const heading = z.strictObject({ section: number, title: text });

const clause = z.strictObject({
  number,
  title: text.optional(),
  term: text.optional(),
  starts: z.string().max(15).optional(),
  ...languages,
  limits: z.array(z.strictObject(limitRow)).optional(),
  ...provision,
});

export const textSchema = text;
export const entrySchemas = { heading, clause };

export const chapterSchema = z.strictObject({
  chapter: z.string().regex(/^(\d+|[A-Z])$/, 'a chapter is a number, or the capital letter of an annex'),
  title: text.optional(),
  /** Each is read by one of `entrySchemas`, so that a fault is reported against the right one. */
  clauses: z.array(z.record(z.string(), z.unknown())),
});

export const tableSchema = z.strictObject({
  title: text,
  clause: number,
  unnumbered: flag.optional(),
  heading: text.optional(),
  columns: z.array(z.strictObject({ key, label: text, when: z.string().optional(), outer: key.optional() })).optional(),
  rows: z.array(
    z.strictObject({
      ...limitRow,
      when: z.string().optional(),
      limits: z.record(key, cell).optional(),
      cells: z.record(key, text).optional(),
    }),
  ),
  notes: z.array(text).optional(),
  ...provision,
});

export const FIELDS = ['buildings', 'bridges', 'towers', 'plant', 'machinery', 'ships'] as const;

export const standardSchema = z.strictObject({
  designation: z.string().optional(),
  name: text,
  title: text,
  issuer: text.optional(),
  issued: z.iso.date().optional(),
  effective: z.iso.date().optional(),
  draft: flag.optional(),
  ownNumbers: flag.optional(),
  order: z.coerce.number().default(100),
  field: z.enum(FIELDS),
  subjects: z.array(z.string()).default([]),
  scope: text,
  copy: text.optional(),
  errata: z.array(erratum).optional(),
});

/** By anchor: the words in which people ask for a clause or table, where its note uses others. */
export const keywordsSchema = z.record(z.string(), text);

export const characteristicsSchema = z.record(key, z.strictObject({ name: text, about: text, mixed: flag.optional() }));

export const glossarySchema = z.array(
  z.strictObject({
    term: text,
    pinyin: z.string().optional(),
    synonyms: z.array(z.string()).default([]),
    definition: text.optional(),
    everyday: flag.optional(),
  }),
);

export type RawClause = z.infer<typeof clause>;
export type RawTable = z.infer<typeof tableSchema>;
export type RawRow = RawTable['rows'][number];
export type RawCell = z.infer<typeof cell>;
export type RawStandard = z.infer<typeof standardSchema>;
export type Erratum = z.infer<typeof erratum>;
export type Characteristic = z.infer<typeof characteristicsSchema>[string];
export type GlossaryEntry = z.infer<typeof glossarySchema>[number];
