/** A copy's lines as paragraphs and tables. Formulas become MathML; everything else stays text. */
import temml from 'temml';
import { bare } from './outline.ts';

export type Inline = { text: string } | { mathml: string };
export type Block = { paragraph: Inline[] } | { rows: Inline[][][] };

const LONGEST_FORMULA = 500;

function formula(tex: string): Inline {
  try {
    const mathml = temml.renderToString(tex, { throwOnError: true, trust: false, maxExpand: 100 });
    // The content security policy allows no style attributes.
    return { mathml: mathml.replace(/(<[a-z]+[^<>]*?) style="[^"]*"/g, '$1') };
  } catch {
    return { text: tex };
  }
}

function inlinesOf(line: string): Inline[] {
  return line
    .replaceAll('<br>', ' ')
    .split(/\$\$?([^$]+)\$\$?/)
    .map((part, index) => (index % 2 === 1 && part.length <= LONGEST_FORMULA ? formula(part) : { text: part }));
}

function cellsOf(line: string): string[] | undefined {
  if (line.trim().startsWith('|'))
    return line
      .trim()
      .replace(/^\||\|$/g, '')
      .split('|');
  return line.trimEnd().includes('\t') ? line.split('\t') : undefined;
}

export function blocksOf(lines: string[]): Block[] {
  const blocks: Block[] = [];
  for (const line of lines.filter((text) => !/^[|\s:-]+$/.test(text))) {
    const row = cellsOf(line)?.map((cell) => inlinesOf(cell.trim()));
    const last = blocks.at(-1);
    if (!row) blocks.push({ paragraph: inlinesOf(bare(line)) });
    else if (last && 'rows' in last) last.rows.push(row);
    else blocks.push({ rows: [row] });
  }
  return blocks;
}

/** A line as words to search and to show in a result. */
export function plainLine(line: string): string {
  const signs: Record<string, string> = {
    leq: '≤',
    geq: '≥',
    pm: '±',
    sim: '~',
    times: '×',
    circ: '°',
    mu: 'µ',
    Delta: 'Δ',
    delta: 'δ',
  };
  const readable = (_: string, tex: string): string =>
    tex.replace(/\\([a-zA-Z]+)/g, (_, name: string) => signs[name] ?? '').replace(/[{}^_\\]/g, '');
  return bare(line)
    .replace(/\$\$?([^$]+)\$\$?/g, readable)
    .replace(/<br>|[|\s]+/g, ' ')
    .trim();
}
