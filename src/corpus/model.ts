/** The content once it is loaded and checked. */
import type { Limit } from '../rules/limit/limit.ts';
import type { Text } from '../rules/text.ts';
import type { Characteristic, GlossaryEntry, RawClause, RawStandard, RawTable } from './schema.ts';
import type { Place } from './yaml-file.ts';

/** A limit and the looser or stricter ones that its footnotes give. */
export interface Cell {
  /** Absent where the cell spans every column. */
  column?: string;
  limits: Limit[];
}

export interface Row extends Pick<RawTable['rows'][number], 'key' | 'group' | 'item' | 'method' | 'note' | 'when'> {
  limitCells: Cell[];
  /** Cells that are data, not limits, by column. */
  cells: Record<string, Text>;
}

interface Located {
  /** `<standard>#<anchor>` */
  ref: string;
  anchor: string;
  standard: string;
  chapter: string;
  number: string;
  place: Place;
}

export interface Heading extends Located {
  kind: 'section';
  title: Text;
}

export interface Clause extends Located, Omit<RawClause, 'limits'> {
  kind: 'clause';
  rows: Row[];
  tables: Table[];
  /** The innermost heading above it. */
  section?: Heading;
}

export interface Table extends Located, Omit<RawTable, 'rows'> {
  kind: 'table';
  rows: Row[];
}

export type Provision = Clause | Table;

export interface Chapter {
  number: string;
  title: Text;
  entries: (Heading | Clause)[];
}

export interface Standard extends RawStandard {
  id: string;
  place: Place;
  chapters: Chapter[];
  clauses: Clause[];
  tables: Table[];
  limits: Limit[];
  /** For search only, by anchor. */
  keywords: Record<string, Text>;
}

export interface Corpus {
  standards: Standard[];
  characteristics: Record<string, Characteristic>;
  glossary: GlossaryEntry[];
  /** Every heading, clause and table, by reference. */
  targets: Map<string, Heading | Provision>;
  limits: Map<string, Limit>;
}

export function limitsOf(provision: { rows: Row[] }): Limit[] {
  return provision.rows.flatMap((row) => row.limitCells.flatMap((cell) => cell.limits));
}

/** Clauses and tables in reading order. */
export function provisionsOf(standard: Standard): Provision[] {
  return standard.clauses.flatMap((clause) => [clause, ...clause.tables]);
}

/** All that a provision says in one language, errata aside. */
export function textsOf(provision: Provision): Text[] {
  const own =
    provision.kind === 'clause'
      ? [{ zh: provision.zh, en: provision.en }]
      : [provision.heading, ...(provision.columns ?? []).map((column) => column.label), ...(provision.notes ?? [])];
  const rows = provision.rows.flatMap((row) => [row.group, row.item, row.method, ...Object.values(row.cells)]);
  const rowNotes = provision.rows.map((row) => row.note);
  const limits = limitsOf(provision).flatMap((limit) => [limit.words, limit.note, limit.condition]);
  return [...own, ...rows, ...rowNotes, ...limits].filter((text) => text !== undefined);
}
