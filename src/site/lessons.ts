/** What a lesson may read from the standards. A reference without `#` is in the default standard. */
import { limitsOf, type Provision, type Table } from '../corpus/model.ts';
import { DEFAULT_STANDARD } from '../rules/facts.ts';
import type { Limit } from '../rules/limit/limit.ts';
import type { Lang } from '../rules/text.ts';
import { provisionAt, theSite } from './load.ts';
import { linesOf, type Line } from './markup.ts';

export function fullRef(ref: string): string {
  return ref.includes('#') ? ref : `${DEFAULT_STANDARD}#${ref}`;
}

export function citedProvision(ref: string): Provision {
  return provisionAt(fullRef(ref));
}

function assertSound({ id, bands, outer = [], faults }: Limit): void {
  const isDamaged = [...bands, ...outer].some(
    ({ doubtful, rule }) => doubtful || (rule.kind === 'word' && rule.word === 'lost'),
  );
  if (isDamaged || faults?.length) throw new Error(`"${id}" is doubtful or has an erratum, and cannot be taught from`);
}

export function soundLimit(ref: string): Limit {
  const limit = theSite().limits.get(fullRef(ref));
  if (!limit) throw new Error(`dead reference: there is no limit "${fullRef(ref)}"`);
  assertSound(limit);
  return limit;
}

export function tableAt(ref: string): Table {
  const table = citedProvision(ref);
  if (table.kind !== 'table') throw new Error(`"${table.ref}" is not a table`);
  return table;
}

/** A cell of plain data, as `table-6.7.5-2/standard-size.m20`. */
export function soundCell(ref: string, lang: Lang): string {
  const [at = '', cell = ''] = ref.split('/');
  const [row = '', column = ''] = cell.split('.');
  const { rows, errata = [] } = tableAt(at);
  const value = rows.find(({ key }) => key === row)?.cells[column];
  if (!value) throw new Error(`dead reference: there is no cell "${fullRef(ref)}"`);
  if (errata.some(({ cells }) => cells?.includes(row) || cells?.includes(cell))) {
    throw new Error(`"${fullRef(ref)}" has an erratum, and cannot be taught from`);
  }
  return value[lang];
}

/** A clause's note, or some of its numbered items. The lines before the first item set their conditions, and stay. */
export function soundNote(ref: string, lang: Lang, items?: string[]): Line[] {
  const clause = citedProvision(ref);
  if (clause.kind !== 'clause') throw new Error(`"${clause.ref}" is a table; name the limits to show`);
  limitsOf(clause).forEach(assertSound);
  const missing = new Set(items);
  let item: string | undefined;
  const lines = linesOf(clause[lang]).filter(({ text, kind }) => {
    if (kind === 'numbered') item = text.split('.')[0];
    if (item) missing.delete(item);
    return !items || !item || items.includes(item);
  });
  if (missing.size > 0) throw new Error(`dead reference: "${clause.ref}" has no item ${[...missing].join(', ')}`);
  return lines;
}
