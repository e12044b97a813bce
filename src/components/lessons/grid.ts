import type { Table } from '../../corpus/model.ts';
import { joinTexts, text, type Lang } from '../../rules/text.ts';
import { soundCell, tableAt } from '../../site/lessons.ts';

export interface Extract {
  of: string;
  /** Keys, with spaces between. */
  rows: string;
  columns: string;
}

interface Grid {
  table: Table;
  heads: string[];
  body: { head: string; cells: string[] }[];
}

export function gridOf({ of, rows, columns }: Extract, lang: Lang): Grid {
  const table = tableAt(of);
  const keys = columns.split(' ');
  const body = rows.split(' ').map((key) => {
    const cells = keys.map((column) => soundCell(`${of}/${key}.${column}`, lang));
    const row = table.rows.find((one) => one.key === key);
    return { head: joinTexts([row?.group, row?.item], text(' · ', ' · '))[lang], cells };
  });
  return {
    table,
    body,
    heads: keys.map((key) => table.columns?.find((column) => column.key === key)?.label[lang] ?? key),
  };
}
