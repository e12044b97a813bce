/** A clause or table as search indexes it and shows it. */
import { plainText } from '../corpus/mentions.ts';
import { limitsOf, provisionsOf, type Provision, type Row, type Standard, type Table } from '../corpus/model.ts';
import { labelOf, numberOf, titleOf } from '../corpus/names.ts';
import { printLimit } from '../rules/limit/print.ts';
import { LANGS, type Lang } from '../rules/text.ts';
import type { Entry, Setup } from '../search/format.ts';
import { tagOf, tokensOf } from '../search/tokens.ts';
import { plainLine } from '../sources/blocks.ts';
import type { Site } from './load.ts';
import { linesOf } from './markup.ts';

function rowLine(row: Row, table: Table, lang: Lang): string {
  const [colon, semicolon] = lang === 'zh' ? ['：', '；'] : [': ', '; '];
  const data = (table.columns ?? []).flatMap(({ key, label }) =>
    row.cells[key] ? [`${label[lang]} → ${row.cells[key][lang]}`] : [],
  );
  const limits = limitsOf({ rows: [row] }).map((limit) => {
    const note = limit.note && limit.note !== row.note ? ` (${limit.note[lang]})` : '';
    return `${limit.condition ? `${limit.condition[lang]} → ` : ''}${printLimit(limit, lang)}${note}`;
  });
  const asides = [row.note, row.method].flatMap((aside) => (aside ? [aside[lang]] : []));
  return (
    [row.group?.[lang], row.item[lang]].filter(Boolean).join(' · ') +
    colon +
    [...limits, ...data, ...asides].join(semicolon)
  );
}

export function entryOf(provision: Provision, lang: Lang, site: Site): Entry {
  const original = lang === 'zh' ? site.originals.get(provision.ref) : undefined;
  const lines =
    provision.kind === 'table'
      ? [
          ...provision.rows.map((row) => rowLine(row, provision, lang)),
          ...(provision.notes ?? []).map((note) => note[lang]),
        ]
      : linesOf(provision[lang]).map(({ text }) => text);
  return {
    ref: provision.ref,
    chapter: provision.chapter.toLowerCase(),
    number: numberOf(provision)[lang],
    title: plainText(titleOf(provision)[lang]),
    ...(provision.kind === 'table' && { rows: provision.rows.length }),
    lines: [...lines.map(plainText), ...[...(original?.lines ?? []), ...(original?.commentary ?? [])].map(plainLine)],
  };
}

/** A word counts this often at most, so that a long table does not win by repeating it. */
const MOST_IN_BODY = 2;
const TITLE_WEIGHT = 3;
const KEYWORD_WEIGHT = 1;
/** These are in nearly every note, and no query looks for them. */
const UNINDEXED = tokensOf('a an the of for to in on at by with and or is are be it its as shall');

/** The tokens of both languages together, so that a query in either finds the record. */
function countsOf(provision: Provision, standard: Standard, site: Site): Map<string, number> {
  const clause =
    provision.kind === 'clause' ? provision : standard.clauses.find(({ number }) => number === provision.clause);
  const chapter = standard.chapters.find(({ number }) => number === provision.chapter);
  const measured = [...new Set(limitsOf(provision).map(({ characteristic }) => site.characteristics[characteristic]))];
  const around = [
    clause?.section?.title,
    chapter?.title,
    provision.kind === 'table' ? provision.heading : undefined,
    provision.kind === 'table' ? clause?.title : undefined,
    ...measured.map((characteristic) => (characteristic?.mixed ? undefined : characteristic?.name)),
    ...(provision.kind === 'clause' ? limitsOf(provision).map(({ item }) => item) : []),
  ];
  const counts = new Map<string, number>();
  for (const lang of LANGS) {
    const { title, lines } = entryOf(provision, lang, site);
    const body = tokensOf(lines.join('\n'));
    const context = new Set(tokensOf(around.map((text) => text?.[lang] ?? '').join('\n')));
    for (const token of [...body, ...context]) counts.set(token, Math.min((counts.get(token) ?? 0) + 1, MOST_IN_BODY));
    for (const token of new Set(tokensOf(standard.keywords[provision.anchor]?.[lang] ?? '')))
      counts.set(token, (counts.get(token) ?? 0) + KEYWORD_WEIGHT);
    for (const token of new Set(tokensOf(title))) counts.set(token, (counts.get(token) ?? 0) + TITLE_WEIGHT);
  }
  for (const token of UNINDEXED) counts.delete(token);
  return counts.set(tagOf('standard', standard.id), 1).set(tagOf('number', provision.anchor), 1);
}

export function recordsOf(site: Site): { ref: string; content: string }[] {
  return site.standards.flatMap((standard) =>
    provisionsOf(standard).map((provision) => ({
      ref: provision.ref,
      content: [...countsOf(provision, standard, site)]
        .flatMap(([token, count]) => Array<string>(count).fill(token))
        .join(' '),
    })),
  );
}

export function setupOf({ standards, glossary }: Site, packDigits: number): Setup {
  return {
    standards: standards.map((standard) => {
      const { id, name, field, subjects } = standard;
      return { id, label: labelOf(standard), name, field, subjects };
    }),
    synonyms: glossary
      .filter(({ synonyms }) => synonyms.length > 0)
      .map(({ term, synonyms }) => [term.zh, term.en, ...synonyms]),
    packDigits,
  };
}
