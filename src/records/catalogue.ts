/** The content in the small forms that the tools load. This is not the open data, and may change. */
import type { Limit } from '../rules/limit/limit.ts';
import { parseLimit } from '../rules/limit/parse.ts';
import type { Text } from '../rules/text.ts';

export interface Citation {
  cite: Text;
  title: Text;
  /** Below `/{lang}/`. */
  path: string;
}

/** What the build hands to a calculator's page. */
export interface CalculatorData<Book> {
  book: Book;
  /** A hash of the book, by which a sheet knows that the content has changed since. */
  basis: string;
  /** The name of every standard, by id. */
  labels: Record<string, Text>;
  citations: Record<string, Pick<Citation, 'cite' | 'path'>>;
}

/** A limit with its notation in place of its trees. */
export interface PackedLimit extends Omit<Limit, 'id' | 'ref' | 'bands' | 'outer' | 'condition'> {
  key: string;
  /** The key of its permissible limit. */
  outer?: string;
}

export type Catalogue = (Citation & { ref: string; limits: PackedLimit[] })[];

export interface CitedLimit extends Limit, Citation {
  outerId?: string;
  outerNotation?: string;
}

export function unpack(catalogue: Catalogue): CitedLimit[] {
  return catalogue.flatMap(({ limits, ...source }) =>
    limits.map(({ key, outer, ...limit }) => {
      const outerNotation = limits.find((other) => other.key === outer)?.notation;
      return {
        ...limit,
        ...source,
        id: `${source.ref}/${key}`,
        bands: parseLimit(limit.notation),
        outer: outerNotation === undefined ? undefined : parseLimit(outerNotation),
        outerId: outer && `${source.ref}/${outer}`,
        outerNotation,
      };
    }),
  );
}

export function standardIn(ref: string): string {
  return ref.split('#')[0] ?? '';
}
