/** What the build writes beside Pagefind's index, under `/search/`. */
import type { Text } from '../rules/text.ts';

export interface SearchStandard {
  id: string;
  /** The designation, or the short name. */
  label: Text;
  name: Text;
  field: string;
  subjects: string[];
}

/** `setup.json` */
export interface Setup {
  standards: SearchStandard[];
  /** Each is a term in Chinese, the term in English, and then its other names. */
  synonyms: string[][];
  /** How many leading characters of a record's id name its pack. */
  packDigits: number;
}

/** A clause or table as a result shows it. `<lang>/<pack>.json` holds these by id. */
export interface Entry {
  ref: string;
  /** As it stands in an address: `6`, or `a`. */
  chapter: string;
  number: string;
  title: string;
  /** The lines of a note, or the rows of a table with their limits. */
  lines: string[];
  /** In a table, how many of the lines are rows; its notes follow them. */
  rows?: number;
}

/** Pagefind's ids are `und_<hash>`. */
export function hashOf(id: string): string {
  return id.slice(id.indexOf('_') + 1);
}
