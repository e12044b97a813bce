/** The stored form of an inspection sheet. What a release has stored must open in every later one: see docs/sheets.md. */
import * as z from 'zod/mini';
import { UNITS } from '../rules/limit/limit.ts';
import { parseLimit } from '../rules/limit/parse.ts';
import type { CitedLimit } from './catalogue.ts';

export const VERSION = 1;

function isNotation(source: string): boolean {
  try {
    return parseLimit(source).length > 0;
  } catch {
    return false;
  }
}

const text = z.object({ zh: z.string(), en: z.string() });
const id = z.string().check(z.regex(/^[a-z0-9]{1,40}$/));
const notation = z.string().check(z.maxLength(2000), z.refine(isNotation));

/** The limit as it stood when the line was added. */
const snapshot = z.object({
  id: z.string(),
  ref: z.string(),
  cite: text,
  title: text,
  path: z.string(),
  item: text,
  unit: z.enum(UNITS),
  variables: z.record(z.string(), z.looseObject({ zh: z.string(), en: z.string(), unit: z.enum(UNITS) })),
  notation,
  outerNotation: z.optional(notation),
  words: z.optional(text),
  note: z.optional(text),
  faults: z.optional(z.array(text)),
});

const calculation = z.object({
  calculator: z.string(),
  query: z.string(),
  basis: z.string(),
  title: text,
  inputs: text,
  results: text,
  cautions: z.array(text),
  cite: text,
});

/** Numbers are kept as they were typed. */
export const lineSchema = z
  .object({
    id,
    order: z.number(),
    limit: z.optional(snapshot),
    calculation: z.optional(calculation),
    given: z.record(z.string(), z.string()),
    /** With a nominal value, the readings are measured values; without one, deviations. */
    nominal: z.string(),
    readings: z.array(z.string()),
    /** A person's verdict on a requirement that is in words. */
    judged: z.enum(['', 'pass', 'fail']),
    mark: z.string(),
    inspector: z.string(),
    date: z.string(),
    remark: z.string(),
  })
  .check(z.refine((line) => Boolean(line.limit) !== Boolean(line.calculation)));

export const headSchema = z.object({ id, name: z.string(), project: z.string(), created: z.string() });

export type Snapshot = z.infer<typeof snapshot>;
export type Line = z.infer<typeof lineSchema>;
export type Head = z.infer<typeof headSchema>;
export type NewLine = Partial<Omit<Line, 'id' | 'order'>>;

export interface Sheet extends Head {
  lines: Line[];
}

export function snapshotOf(limit: CitedLimit): Snapshot {
  return snapshot.parse(limit);
}

export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
}

/** The device's own date, not UTC's. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
