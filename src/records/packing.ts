/**
 * Data as one string, for an island's props. Astro's own encoding wraps every value and escapes every quote,
 * which doubles a large prop even after gzip; so this is JSON, with its quotes and backticks changed over.
 */
export type Packed<T> = string & { packed?: T };

function swap(text: string): string {
  return text.replace(/["`]/g, (sign) => (sign === '"' ? '`' : '"'));
}

export function packProp<T>(value: T): Packed<T> {
  return swap(JSON.stringify(value));
}

export function unpackProp<T>(packed: Packed<T>): T {
  return JSON.parse(swap(packed));
}
