/** Tells a clause's prose from the tables printed in it. */
import { bare, captionOn } from '../sources/outline.ts';
import type { Stretch } from '../sources/split.ts';
import { ITEM_NUMBER } from './figures.ts';

export interface Regions {
  prose: string[];
  /** By table number; '' holds the rows that have no caption. Prose that follows a table may be among them. */
  tables: Map<string, string[]>;
}

export function regionsOf({ lines }: Stretch): Regions {
  const regions: Regions = { prose: [], tables: new Map() };
  let table: string | undefined;
  let item = 0;
  let footnote: number | undefined;
  for (const line of lines) {
    const text = bare(line);
    if (/^(?:续?图\s*[A-Z\d][^。]*|第\s*\d+\s*页.*|\d{1,6}|[A-Z/ ]{2,9}[\d./ ]+[-—]\s?\d{4})$/.test(text)) continue;
    const caption = captionOn(line);
    const isRow = /\t|^\|/.test(line.trim()) || line.startsWith('\t');
    const number = Number(ITEM_NUMBER.exec(text)?.[1]);
    if (caption) [table, footnote] = [caption, undefined];
    else if (text.startsWith('注')) footnote = number;
    else if (footnote !== undefined && number === footnote + 1) footnote = number;
    else if (!isRow && item > 0 && number === item + 1 && /[。；;：:]$/.test(text)) table = undefined;

    const owner = table ?? (isRow || regions.tables.has('') ? '' : undefined);
    if (owner === undefined) {
      regions.prose.push(line);
      if (number === item + 1) item = number;
    } else regions.tables.set(owner, [...(regions.tables.get(owner) ?? []), line]);
  }
  return regions;
}
