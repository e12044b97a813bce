/** Reads a standard's name and a clause or table number out of a query, however they are spelt. */
import type { SearchStandard } from './format.ts';

export interface Cited {
  standards: string[];
  /** The anchors that the number may mean, the likeliest first. */
  anchors: string[];
  /** The query without them. */
  rest: string;
}

/** `t-cscs-016-2021` is found in `T/CSCS 016-2021`, `cscs016` and `CSCS 16`. */
function patternOf({ id }: SearchStandard): RegExp {
  const gap = '[\\s/_-]*';
  const parts = id.split('-');
  const year = /^(19|20)\d\d$/.test(parts.at(-1) ?? '') ? parts.pop() : undefined;
  const body = parts
    .map((part, index) => {
      if (part === 't' || part === 'draft') return `(?:${index > 0 ? gap : ''}${part})?`;
      if (index > 0 && /^\d$/.test(part)) return `(?:[.-]${part}(?![.\\d]))?`;
      return (index > 0 ? gap : '') + (/^\d+$/.test(part) ? `0?${Number(part)}` : part);
    })
    .join('');
  // An id made of words, such as highway-bridges, is a citation only as the id itself.
  const isWords = !/\d/.test(parts.join(''));
  // Its number alone will do just before a citation: "4761 表19".
  const serial = parts.find((part) => /^\d{3,}$/.test(part));
  const alone = serial ? `|(?:^|\\s)${serial}(?=\\s*(?:表|第|table|clause|\\s[a-z\\d]+\\.\\d))` : '';
  return new RegExp(`(?:${isWords ? parts.join('-') : body}${alone})${year ? `(?:${gap}${year})?` : ''}(?![\\d])#?`);
}

const NUMBER =
  /(?:^|[^a-z\d.])(?:(表|table|tab\.)[\s-]*|(第|条文?|clause|cl\.|section|§)\s*)?((?:[a-z]\.)?\d+(?:\.\d+)*(?:\.[a-z]\b)?(?:-\d+)?)\s*([条节])?(?![\d.a-z])/g;

export function readCitation(query: string, standards: SearchStandard[]): Cited {
  let rest = query
    .replace(/[—–−]/g, '-')
    .replace(/(\d)。(?=\d)/g, '$1.')
    .replace(/(\d|\b[a-z]) ?\. (?=\d)/g, '$1.');
  const named = standards.filter((standard) => patternOf(standard).test(rest));
  for (const standard of named) rest = rest.replace(patternOf(standard), ' ');
  // The body alone, as in "cscs 9.3.7", names every standard of that body.
  const bodies =
    named.length > 0
      ? []
      : standards.filter(({ id }) => {
          const body = /^(?:t-)?([a-z]{2,4}\d*)-(?:t-)?\d/.exec(id)?.[1];
          return body && new RegExp(`\\b${body}\\s+(?:表|第|table|clause|[a-z]?[\\d.]{3})`).test(rest);
        });
  const ids = [...named, ...bodies].map(({ id }) => id);

  for (const match of rest.matchAll(NUMBER)) {
    const [whole, table, clause, number = '', suffix] = match;
    const others = rest.replace(
      whole,
      `${/^[^\s表第条§\d]/u.test(whole) && !/^[a-z]/.test(whole) ? whole.charAt(0) : ''} `,
    );
    const isAlone = others.trim() === '' || bodies.length > 0;
    const isUnmistakable = /^[a-z]\.|\..*\./.test(number) || table || ((clause || suffix) && number.includes('.'));
    if (!isUnmistakable && !(isAlone && (number.includes('.') || clause || ids.length > 0))) continue;
    const anchors = table || number.includes('-') ? [`table-${number}`] : [number, `table-${number}`];
    return { standards: ids, anchors, rest: bodies.length > 0 ? '' : others };
  }
  return { standards: ids, anchors: [], rest };
}
