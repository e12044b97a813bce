/** Turns the rows of a table, or the limits of a clause, into typed limits, and checks them. */
import { coverageFaults } from '../rules/limit/coverage.ts';
import { intervalOf } from '../rules/limit/evaluate.ts';
import type { Limit } from '../rules/limit/limit.ts';
import { NotationError, parseConditions, parseLimit } from '../rules/limit/parse.ts';
import { formulaVariables, variablesOf, type Band } from '../rules/limit/tree.ts';
import { joinTexts, text } from '../rules/text.ts';
import type { Cell, Row } from './model.ts';
import type { Characteristic, Erratum, RawCell, RawRow, RawTable } from './schema.ts';
import type { Place } from './yaml-file.ts';

/** The table or clause that holds the rows. */
export interface Owner extends Pick<RawTable, 'unit' | 'stage' | 'variables' | 'errata' | 'columns'> {
  ref: string;
  place: Place;
  characteristics: Record<string, Characteristic>;
}

/** An erratum that names `undercut` covers `undercut.grade-2` too. */
export function concerns(erratum: Erratum, cellKey: string): boolean {
  return (erratum.cells ?? []).some((named) => cellKey === named || cellKey.startsWith(`${named}.`));
}

function parsed<T>(read: (source: string) => T, source: string, place: Place): T | undefined {
  try {
    return read(source);
  } catch (error) {
    if (!(error instanceof NotationError)) throw error;
    place.report(`"${source}": ${error.message}`);
    return undefined;
  }
}

function checkCoverage(bands: Pick<Band, 'when'>[], errata: Erratum[], counts: string[], place: Place): void {
  for (const { kind, at } of coverageFaults(bands, counts)) {
    if (errata.some((erratum) => erratum.kind === kind)) continue;
    const fault = kind === 'gap' ? 'leave a gap' : 'overlap';
    place.report(
      `the bands ${fault} at ${at}; if the standard prints them so, name this cell in an erratum of kind ${kind}`,
    );
  }
}

function checkBands(limit: Limit, errata: Erratum[], place: Place): void {
  const counts = Object.keys(limit.variables).filter((name) => limit.variables[name]?.unit === 'count');
  checkCoverage(limit.bands, errata, counts, place);
  for (const band of limit.bands) {
    const { rule } = band;
    if ((band.doubtful || (rule.kind === 'word' && rule.word === 'lost')) && errata.length === 0) {
      place.report('a doubtful or lost figure needs an erratum that names its cell');
    }
    if (rule.kind === 'word' || formulaVariables(band).length > 0) continue;
    const { lower, upper } = intervalOf(rule, {});
    if (lower && upper && lower.value.gt(upper.value) && !band.doubtful) {
      place.report(`"${limit.notation}": the bounds are the wrong way round; write "+upper -lower" or "lower ~ upper"`);
    }
  }
  const rules = JSON.stringify(limit.bands.map((band) => band.rule));
  if (/[°′]/.test(rules) && limit.unit !== '′')
    place.report('° and ′ in the notation need "unit: ′"; with "unit: °" write bare numbers');
  if (/\d m"/.test(rules) && limit.unit !== 'mm') place.report('m in the notation needs "unit: mm"');
}

interface CellContext {
  owner: Owner;
  row: RawRow;
  key: string;
  condition?: Limit['condition'];
  place: Place;
}

function notationOf(cell: RawCell): string | undefined {
  if (typeof cell.limit !== 'object') return cell.limit ?? (cell.words && 'in-words');
  return Object.entries(cell.limit)
    .map(([when, rule]) => `${when}: ${rule}`)
    .join('; ');
}

function buildLimit(cell: RawCell, { owner, row, key, condition, place }: CellContext): Limit[] {
  const notation = notationOf(cell);
  if (notation === undefined) place.report('a limit needs "limit" or "words"');
  if (cell.limit && cell.words) place.report('give "limit" or "words", not both; words beside a figure go in "note"');
  const bands = notation === undefined ? undefined : parsed(parseLimit, notation, place.at('limit'));
  if (notation === undefined || !bands) return [];

  const known = { ...owner.variables, ...row.variables };
  const used = variablesOf(bands);
  const unknown = used.filter((name) => !known[name]);
  const { characteristic = '' } = row;
  const stage = row.stage ?? owner.stage ?? 'general';
  const hasFigures = bands.some((band) => band.rule.kind !== 'word');
  const unit = cell.unit ?? row.unit ?? owner.unit ?? (hasFigures ? undefined : 'mm');
  if (unknown.length > 0)
    place.at('limit').report(`unknown variable ${unknown.join(', ')}; declare it under "variables"`);
  if (!owner.characteristics[characteristic])
    place.report(`characteristic "${characteristic}" is not in characteristics.yaml`);
  if (!unit) place.report('the limit has no unit');
  if (!unit || unknown.length > 0) return [];

  const errata = (owner.errata ?? []).filter((erratum) => concerns(erratum, key));
  const notes = [...new Set([row.note, cell.note])].filter((note) => note !== undefined);
  const limit: Limit = {
    id: `${owner.ref}/${key}`,
    ref: owner.ref,
    item: joinTexts([row.group, row.item, condition], text(' · ', ' · ')),
    condition,
    characteristic,
    stage,
    unit,
    variables: Object.fromEntries(Object.entries(known).filter(([name]) => used.includes(name))),
    notation,
    bands,
    words: cell.words,
    note: notes.length > 1 ? joinTexts(notes, text('；', '; ')) : notes[0],
    method: row.method,
    faults: errata.length > 0 ? errata.map((erratum) => erratum.what) : undefined,
  };
  checkBands(limit, errata, place.at('limit'));
  return [limit];
}

function buildCell(cell: RawCell, context: CellContext): Limit[] {
  const variants = (cell.also ?? []).flatMap((variant, index) =>
    buildLimit(
      { unit: cell.unit, ...variant },
      {
        ...context,
        key: `${context.key}.${variant.key}`,
        condition: {
          key: [context.condition?.key, variant.key].filter(Boolean).join('.'),
          ...joinTexts([context.condition, variant.when]),
        },
        place: context.place.at('also', index),
      },
    ),
  );
  return [...buildLimit(cell, context), ...variants];
}

function buildRow(row: RawRow, owner: Owner, place: Place): Row {
  const columns = owner.columns ?? [];
  for (const field of ['limits', 'cells'] as const) {
    for (const name of Object.keys(row[field] ?? {})) {
      if (!columns.some(({ key }) => key === name)) place.at(field, name).report(`unknown column "${name}"`);
    }
  }
  const limitCells: Cell[] = columns.flatMap(({ key, label }) => {
    const cell = row.limits?.[key];
    const context = {
      owner,
      row,
      key: `${row.key}.${key}`,
      condition: { key, ...label },
      place: place.at('limits', key),
    };
    return cell ? [{ column: key, limits: buildCell(cell, context) }] : [];
  });
  for (const { key, outer } of columns) {
    const [inner, beyond] = [key, outer].map((name) => limitCells.find(({ column }) => column === name)?.limits[0]);
    if (inner && beyond) inner.outer = beyond.bands;
  }
  if (row.limit || row.words || !(row.limits || row.cells)) {
    if (row.limits) place.report('give "limit" for the whole row or "limits" by column, not both');
    limitCells.push({ limits: buildCell(row, { owner, row, key: row.key, place }) });
  }
  const { key, group, item, method, note, when, cells = {} } = row;
  return { key, group, item, method, note, when, cells, limitCells };
}

function checkUnique(keys: string[], place: Place): void {
  keys.forEach((key, index) => {
    if (keys.indexOf(key) < index) place.at(index).report(`duplicate key "${key}"`);
  });
}

/** Rows or columns of plain data may be bands too. */
function checkHeadBands(heads: { when?: string }[], owner: Owner, place: Place): void {
  const bands = heads.flatMap(({ when }, index) => {
    const conditions = when === undefined ? undefined : parsed(parseConditions, when, place.at(index));
    return conditions ? [{ when: conditions }] : [];
  });
  checkCoverage(bands, owner.errata ?? [], [], place);
}

export function buildRows(rawRows: RawRow[], owner: Owner, place: Place): Row[] {
  const columns = owner.columns ?? [];
  const keysOf = (items: { key: string }[]): string[] => items.map(({ key }) => key);
  checkUnique(keysOf(rawRows), place);
  checkUnique(keysOf(columns), owner.place.at('columns'));
  checkHeadBands(rawRows, owner, place);
  checkHeadBands(columns, owner, owner.place.at('columns'));
  const rows = rawRows.map((row, index) => buildRow(row, owner, place.at(index)));

  const cellKeys = rawRows.flatMap((row) => {
    const under = (stem: string, cell?: RawCell): string[] => [
      stem,
      ...keysOf(cell?.also ?? []).map((key) => `${stem}.${key}`),
    ];
    return [...under(row.key, row), ...columns.flatMap(({ key }) => under(`${row.key}.${key}`, row.limits?.[key]))];
  });
  if (new Set(cellKeys).size < cellKeys.length && new Set(keysOf(rawRows)).size === rawRows.length) {
    place.report(`duplicate key "${cellKeys.find((key, index) => cellKeys.indexOf(key) < index)}"`);
  }
  owner.errata?.forEach((erratum, index) => {
    for (const name of erratum.cells ?? []) {
      if (!cellKeys.includes(name))
        owner.place.at('errata', index, 'cells').report(`dead reference: no cell "${name}" here`);
    }
  });
  return rows;
}
