/** What standards, chapters, clauses and tables are called. */
import { inBoth, text, type Text } from '../rules/text.ts';
import type { Chapter, Heading, Provision, Standard } from './model.ts';

/** The designation, or the short name where the copy has none. */
export function labelOf({ designation, name }: Standard): Text {
  return inBoth((lang) => designation ?? name[lang]);
}

export function chapterName({ number }: Pick<Chapter, 'number'>): Text {
  return /^\d/.test(number) ? text(`第 ${number} 章`, `Chapter ${number}`) : text(`附录 ${number}`, `Annex ${number}`);
}

/** `6.5.4`, or `表 6.4.5-1`. */
export function numberOf(target: Heading | Provision): Text {
  if (target.kind !== 'table') return inBoth(() => target.number);
  return target.unnumbered
    ? text(`${target.number} 附表`, `Table at ${target.number}`)
    : text(`表 ${target.number}`, `Table ${target.number}`);
}

export function titleOf(target: Heading | Provision): Text {
  return target.kind === 'clause'
    ? (target.term ?? target.title ?? target.section?.title ?? text('', ''))
    : target.title;
}

/** As one would write it in a letter: `T/CSCS 016-2021 第 6.5.4 条`. */
export function citationOf(target: Heading | Provision, standard: Standard): Text {
  const [label, number] = [labelOf(standard), numberOf(target)];
  const ours = standard.ownNumbers ? text('（钢尺编号）', ' (Steelrule’s numbering)') : text('', '');
  const place =
    target.kind === 'table'
      ? number
      : text(`第 ${number.zh} ${target.kind === 'clause' ? '条' : '节'}`, `${target.kind} ${number.en}`);
  return text(`${label.zh} ${place.zh}${ours.zh}`, `${label.en}, ${place.en}${ours.en}`);
}

/** The address of a clause or table, below `/{lang}/`. */
export function pathOf({ standard, chapter, anchor }: Pick<Provision, 'standard' | 'chapter' | 'anchor'>): string {
  return `${standard}/${chapter.toLowerCase()}/#${anchor}`;
}

export function slugOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
}
