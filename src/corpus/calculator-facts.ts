/** Schemas that turn a reference in `content/calculators/` into the piece of content that it names. */
import { z } from 'zod';
import type { CutLimit } from '../rules/calculators/cut-edge.ts';
import type { Figure, Grid, Head, Statement } from '../rules/facts.ts';
import type { Checkable, Limit } from '../rules/limit/limit.ts';
import { parseConditions } from '../rules/limit/parse.ts';
import { printLimit } from '../rules/limit/print.ts';
import { inBoth } from '../rules/text.ts';
import { plainText } from './mentions.ts';
import type { Corpus } from './model.ts';
import { textSchema } from './schema.ts';

export interface FactSchemas {
  limit: z.ZodType<Checkable>;
  namedLimit: z.ZodType<CutLimit>;
  figure: z.ZodType<Figure>;
  grid: z.ZodType<Grid>;
  /** `table-8.1.3/cev`: the cells of one column, read as bands. */
  bands: z.ZodType<Head[]>;
  statement: z.ZodType<Statement>;
  statements: z.ZodType<Statement[]>;
}

function resolving<T>(what: string, find: (name: string) => T | undefined): z.ZodType<T> {
  return z.string().transform((name, context) => {
    const found = find(name);
    if (found === undefined)
      context.issues.push({ code: 'custom', input: name, message: `dead reference: no ${what} "${name}"` });
    return found ?? z.NEVER;
  });
}

/** A calculator's page carries its facts, so they are kept to what it uses. */
function slim({ ref, unit, variables, bands, outer, words, note }: Limit): Checkable {
  return { ref, unit, variables, bands, outer, words, note };
}

export function factSchemas(corpus: Corpus, standard: string): FactSchemas {
  const limitOf = (name: string): Limit | undefined => corpus.limits.get(`${standard}#${name}`);
  const figureOf = (name: string): Figure | undefined => {
    const [anchor, key = ''] = name.split('/');
    const target = corpus.targets.get(`${standard}#${anchor}`);
    const value = target?.kind === 'section' ? undefined : target?.figures?.[key];
    return target && value ? { value, ref: target.ref } : undefined;
  };
  const gridOf = (anchor = ''): Grid | undefined => {
    const table = corpus.targets.get(`${standard}#${anchor}`);
    if (table?.kind !== 'table') return undefined;
    const head = (key: string, label: string, when?: string): Head => ({
      key,
      label,
      when: when ? parseConditions(when) : undefined,
    });
    return {
      ref: table.ref,
      columns: (table.columns ?? []).map(({ key, label, when }) => head(key, label.en, when)),
      rows: table.rows.map(({ key, item, when, group, cells }) => ({
        ...head(key, item.en, when),
        group: group?.en,
        cells: Object.fromEntries(Object.entries(cells).map(([column, cell]) => [column, cell.en])),
      })),
    };
  };

  // "{8.6.6/measuring-distance}" in a statement is that limit, printed with its unit.
  const statement = z
    .strictObject({ at: z.string(), says: textSchema })
    .transform(({ at, says }, context): Statement => {
      const dead = (name: string): string => {
        context.issues.push({ code: 'custom', input: name, message: `dead reference "${name}"` });
        return name;
      };
      if (!corpus.targets.has(`${standard}#${at}`)) dead(at);
      const filled = inBoth((lang) =>
        plainText(says[lang]).replace(/\{([^}]+)\}/g, (_, name: string) => {
          const limit = limitOf(name);
          return limit ? printLimit(limit, lang) : (figureOf(name)?.value ?? dead(name));
        }),
      );
      return { ...filled, ref: `${standard}#${at}` };
    });

  return {
    limit: resolving('limit', limitOf).transform(slim),
    namedLimit: resolving('limit', limitOf).transform((limit) => ({ ...slim(limit), item: limit.item })),
    figure: resolving('figure', figureOf),
    grid: resolving('table', gridOf),
    bands: resolving('table', (name) => {
      const [anchor, column = ''] = name.split('/');
      return gridOf(anchor)?.rows.map(({ key, cells }) => ({
        key,
        label: cells[column] ?? '',
        when: parseConditions(cells[column] ?? ''),
      }));
    }),
    statement,
    statements: z.array(statement).default([]),
  };
}
