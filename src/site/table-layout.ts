/** How a table's rows fall into groups and cells on the page. */
import type { Row, Table } from '../corpus/model.ts';
import type { Limit } from '../rules/limit/limit.ts';
import type { Text } from '../rules/text.ts';

export function groupsOf(rows: Row[]): { group?: Text; rows: Row[] }[] {
  const groups: ReturnType<typeof groupsOf> = [];
  for (const row of rows) {
    const last = groups.at(-1);
    if (last && last.group?.zh === row.group?.zh) last.rows.push(row);
    else groups.push({ group: row.group, rows: [row] });
  }
  return groups;
}

export interface Slot {
  /** `row.column`; absent in a cell that spans the row. */
  key?: string;
  span: number;
  data?: Text;
  /** `when` is a footnote's condition, and `note` what the cell adds to its row's note. */
  limits: { limit: Limit; when?: Text; note?: Text }[];
}

/** A limit for the whole row spans the columns that have no data of their own. */
export function slotsOf(row: Row, columns: NonNullable<Table['columns']>): Slot[] {
  const limitsIn = (column?: string): Slot['limits'] =>
    (row.limitCells.find((cell) => cell.column === column)?.limits ?? []).map((limit, index) => ({
      limit,
      when: index > 0 ? limit.condition : undefined,
      note: limit.note === row.note ? undefined : limit.note,
    }));
  const shared = limitsIn();
  if (columns.length === 0) return [{ span: 1, limits: shared }];
  const slots: Slot[] = [];
  for (const { key } of columns) {
    const last = slots.at(-1);
    if (shared.length === 0 || row.cells[key])
      slots.push({ key: `${row.key}.${key}`, span: 1, data: row.cells[key], limits: limitsIn(key) });
    else if (last?.limits === shared) last.span += 1;
    else slots.push({ span: 1, limits: shared });
  }
  const [first] = slots;
  if (first && shared.length > 0 && !slots.some(({ limits }) => limits === shared)) first.limits = shared;
  return slots;
}
