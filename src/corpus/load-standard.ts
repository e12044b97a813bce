import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { limitsOf, provisionsOf, type Chapter, type Clause, type Heading, type Standard, type Table } from './model.ts';
import { buildRows } from './rows.ts';
import {
  chapterSchema,
  entrySchemas,
  keywordsSchema,
  standardSchema,
  tableSchema,
  type Characteristic,
} from './schema.ts';
import { readYaml, type Place, type Problem } from './yaml-file.ts';

interface Context {
  id: string;
  characteristics: Record<string, Characteristic>;
  problems: Problem[];
}

export const byNumber = new Intl.Collator('en', { numeric: true }).compare;

export function yamlFilesIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /^[^.].*\.ya?ml$/.test(name)) : [];
  return names.sort((a, b) => byNumber(stem(a), stem(b))).map((name) => join(folder, name));
}

function stem(path: string): string {
  return basename(path).replace(/\.ya?ml$/, '');
}

function readEntry(
  raw: Record<string, unknown>,
  chapter: Chapter,
  place: Place,
  context: Context,
): Heading | Clause | undefined {
  const locate = (number: string): Omit<Heading, 'kind' | 'title'> => ({
    ref: `${context.id}#${number}`,
    anchor: number,
    standard: context.id,
    chapter: chapter.number,
    number,
    place,
  });
  if ('section' in raw) {
    const heading = place.read(entrySchemas.heading, raw);
    return heading && { kind: 'section', title: heading.title, ...locate(heading.section) };
  }
  const read = place.read(entrySchemas.clause, raw);
  if (!read) return undefined;
  const { limits = [], ...clause } = read;
  const located = locate(clause.number);
  const rows = buildRows(
    limits,
    { ...clause, ...located, characteristics: context.characteristics },
    place.at('limits'),
  );
  const section = chapter.entries.findLast(
    (entry): entry is Heading => entry.kind === 'section' && clause.number.startsWith(`${entry.number}.`),
  );
  return { kind: 'clause', ...clause, ...located, rows, tables: [], section };
}

/** A long chapter may be spread over several files, which are read in the order of their names. */
function readChapters(folder: string, context: Context): Chapter[] {
  const chapters = new Map<string, Chapter>();
  const numbers = new Set<string>();
  for (const path of yamlFilesIn(folder)) {
    const file = readYaml(path, chapterSchema, context.problems);
    if (!file) continue;
    const { chapter: number, title, clauses } = file.data;
    if (!title && !chapters.has(number)) file.place.report('the first file of a chapter needs its title');
    const chapter = chapters.get(number) ?? { number, title: title ?? { zh: number, en: number }, entries: [] };
    chapters.set(number, chapter);
    clauses.forEach((raw, index) => {
      const entry = readEntry(raw, chapter, file.place.at('clauses', index), context);
      if (!entry) return;
      if (numbers.has(entry.number))
        entry.place.report(`duplicate key: ${entry.number} is already a clause or section`);
      numbers.add(entry.number);
      chapter.entries.push(entry);
    });
  }
  return [...chapters.values()].sort((a, b) => byNumber(a.number, b.number));
}

function readTable(path: string, clauses: Clause[], context: Context): Table[] {
  const file = readYaml(path, tableSchema, context.problems);
  if (!file) return [];
  const { data, place } = file;
  const number = stem(path);
  const located = {
    ref: `${context.id}#table-${number}`,
    anchor: `table-${number}`,
    standard: context.id,
    number,
    place,
  };
  const rows = buildRows(
    data.rows,
    { ...data, ...located, characteristics: context.characteristics },
    place.at('rows'),
  );
  const clause = clauses.find((candidate) => candidate.number === data.clause);
  if (!clause) {
    place.at('clause').report(`dead reference: there is no clause ${data.clause}`);
    return [];
  }
  const table: Table = { kind: 'table', ...data, ...located, chapter: clause.chapter, rows };
  clause.tables.push(table);
  return [table];
}

function readKeywords(path: string, provisions: (Clause | Table)[], problems: Problem[]): Standard['keywords'] {
  const file = existsSync(path) ? readYaml(path, keywordsSchema, problems) : undefined;
  const anchors = new Set(provisions.map(({ anchor }) => anchor));
  for (const anchor of Object.keys(file?.data ?? {})) {
    if (!anchors.has(anchor)) file?.place.at(anchor).report(`dead reference: there is no ${anchor}`);
  }
  return file?.data ?? {};
}

export function loadStandard(
  folder: string,
  characteristics: Context['characteristics'],
  problems: Problem[],
): Standard[] {
  const context = { id: basename(folder), characteristics, problems };
  const file = readYaml(join(folder, 'standard.yaml'), standardSchema, problems);
  const chapters = readChapters(join(folder, 'chapters'), context);
  const clauses = chapters.flatMap((chapter) => chapter.entries.filter((entry) => entry.kind === 'clause'));
  const tables = yamlFilesIn(join(folder, 'tables')).flatMap((path) => readTable(path, clauses, context));
  const keywords = readKeywords(join(folder, 'keywords.yaml'), [...clauses, ...tables], problems);
  if (!file) return [];
  const standard: Standard = {
    ...file.data,
    id: context.id,
    place: file.place,
    chapters,
    clauses,
    tables,
    limits: [],
    keywords,
  };
  standard.limits = provisionsOf(standard).flatMap(limitsOf);
  return [standard];
}
