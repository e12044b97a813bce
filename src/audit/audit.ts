/** Checks a standard's content against a copy of its text. */
import {
  limitsOf,
  provisionsOf,
  textsOf,
  type Clause,
  type Provision,
  type Standard,
  type Table,
} from '../corpus/model.ts';
import type { Problem } from '../corpus/yaml-file.ts';
import { LANGS, type Lang } from '../rules/text.ts';
import type { Copy } from '../sources/read.ts';
import type { Stretch } from '../sources/split.ts';
import { copyDetector } from './copying.ts';
import { lacking, quantitiesOf, valuesOf } from './figures.ts';
import { regionsOf, type Regions } from './regions.ts';

type Passage = Stretch & Regions;

const NOTE = { zh: 'the Chinese note', en: 'the English note' };

function noteLines(clause: Clause, lang: Lang): string[] {
  return [clause.title?.[lang], clause.term?.[lang], ...clause[lang].split('\n')].filter((line) => line !== undefined);
}

/** The notation without what belongs to its grammar: powers, and the zero of a one-sided limit. */
function notationLines(provision: Provision): string[] {
  return limitsOf(provision).map(
    ({ notation }) => `= ${notation.replace(/\^\d|(?<![\d.])0(?![\d.])/g, '').replaceAll(',', ' ,')}`,
  );
}

/** Each is led by a sign, so that a cell which starts with a figure is not read as a list item. */
function dataLines(provision: Provision, lang: Lang): string[] {
  const texts = provision.kind === 'table' ? [provision.title, ...textsOf(provision)] : textsOf(provision).slice(1);
  return [...texts.map((text) => `= ${text[lang].replace(/^\d\d?[.)] /, '')}`), ...notationLines(provision)];
}

/** All that a reader is shown of a table, its errata and variables too. */
function shownLines(provision: Provision, lang: Lang): string[] {
  const errata = (provision.errata ?? []).map((erratum) => erratum.what[lang]);
  const variables = limitsOf(provision).flatMap((limit) =>
    Object.entries(limit.variables).map(([name, about]) => `${name} ${about[lang]}`),
  );
  return [
    ...dataLines(provision, lang),
    ...errata,
    ...variables,
    ...limitsOf(provision).map((limit) => `${limit.unit} 0`),
  ];
}

class Auditor {
  readonly problems: Problem[] = [];
  private readonly standard: Standard;
  private readonly passages: Map<string, Passage>;

  constructor({ standard, stretches }: Copy) {
    this.standard = standard;
    this.passages = new Map(stretches.map((stretch) => [stretch.number, { ...stretch, ...regionsOf(stretch) }]));
  }

  private reportFigures(provision: Provision, figures: string[], fault: string): void {
    const excused = (provision.audit ?? []).flatMap((exception) => exception.figures);
    const rest = figures.filter(
      (figure) => !excused.some((other) => other === figure || Number(other) === Number(figure)),
    );
    if (rest.length > 0)
      this.problems.push(provision.place.problem(`${provision.anchor}: ${fault}: ${rest.join(', ')}`));
  }

  /** A table's own lines, wherever they are printed. */
  private printed(table: Table): string[] {
    return [...this.passages.values()].flatMap((passage) => passage.tables.get(table.number) ?? []);
  }

  checkCompleteness(): void {
    const { chapters, clauses, tables, place } = this.standard;
    const headings = chapters.flatMap((chapter) => [chapter, ...chapter.entries]).map(({ number }) => number);
    for (const { number, prose, tables: captions } of this.passages.values()) {
      // A short line above further clauses is their heading, even with a full stop.
      const isHeading =
        prose.length === 1 &&
        (prose[0] ?? '').length < 16 &&
        [...this.passages.keys()].some((other) => other.startsWith(`${number}.`));
      const hasText = !isHeading && prose.some((line) => /[。；]/.test(line));
      const known = hasText ? clauses.map((clause) => clause.number) : headings;
      if (!known.includes(number))
        this.problems.push(place.problem(`${hasText ? 'clause' : 'heading'} ${number} of the text is missing`));
      for (const caption of captions.keys()) {
        const isKnown = caption === '' || tables.some((table) => table.number === caption);
        if (!isKnown) this.problems.push(place.problem(`table ${caption} of the text is missing`));
      }
    }
  }

  checkClause(clause: Clause): void {
    const passage = this.passages.get(clause.number);
    if (!passage) {
      const isExcused = clause.audit?.some(({ figures }) => figures.includes(clause.number));
      if (!isExcused) this.problems.push(clause.place.problem(`clause ${clause.number} was not found in the text`));
      return;
    }
    const available = valuesOf([...passage.lines, ...clause.tables.flatMap((table) => this.printed(table))]);
    const near = this.standard.tables.filter(
      (table) => table.clause === clause.number || passage.tables.has(table.number),
    );
    for (const lang of LANGS) {
      const note = noteLines(clause, lang);
      this.reportFigures(clause, lacking(quantitiesOf(passage.prose), valuesOf(note)), `${NOTE[lang]} lacks`);
      this.reportFigures(
        clause,
        lacking(quantitiesOf(note), available),
        `${NOTE[lang]} has figures that the text lacks`,
      );
      const shown = valuesOf([...note, ...[clause, ...near].flatMap((provision) => shownLines(provision, lang))]);
      const tabular = quantitiesOf([...passage.tables.values()].flat());
      const excused = near.flatMap((table) => table.audit ?? []).flatMap((exception) => exception.figures);
      const lost = lacking(tabular, shown).filter((figure) => !excused.includes(figure));
      this.reportFigures(clause, lost, `printed in or after a table here, but in neither the table nor ${NOTE[lang]}`);
    }
    const typed = quantitiesOf(LANGS.flatMap((lang) => dataLines(clause, lang)));
    this.reportFigures(clause, lacking(typed, available), 'its limits have figures that the text lacks');
    this.checkNamedFigures(clause, new Set([...available, ...valuesOf(passage.commentary)]));
  }

  checkTable(table: Table): void {
    const printed = this.printed(table);
    if (
      printed.length === 0 &&
      !table.unnumbered &&
      !table.audit?.some(({ figures }) => figures.includes(table.number))
    ) {
      this.problems.push(table.place.problem(`table ${table.number} was not found in the text`));
    }
    const available = valuesOf([...printed, ...(this.passages.get(table.clause)?.lines ?? [])]);
    const figures = quantitiesOf(LANGS.flatMap((lang) => dataLines(table, lang)));
    this.reportFigures(table, lacking(figures, available), 'the table has figures that the text lacks');
    this.checkNamedFigures(table, available);
  }

  private checkNamedFigures(provision: Provision, available: Set<number>): void {
    const named = quantitiesOf(Object.values(provision.figures ?? {}).map((figure) => `= ${figure}`));
    this.reportFigures(provision, lacking(named, available), '"figures" has figures that the text lacks');
  }
}

export function auditCopy(copy: Copy): Problem[] {
  const auditor = new Auditor(copy);
  const repeats = copyDetector(copy.text);
  auditor.checkCompleteness();
  for (const provision of provisionsOf(copy.standard)) {
    if (provision.kind === 'clause') auditor.checkClause(provision);
    else auditor.checkTable(provision);
    const errata = (provision.errata ?? []).flatMap(({ what, reading }) => [what, reading ?? what]);
    for (const run of new Set([...textsOf(provision), ...errata].flatMap(({ zh }) => repeats(zh)))) {
      auditor.problems.push(provision.place.problem(`${provision.anchor}: repeats the text: ${run}`));
    }
  }
  return auditor.problems;
}
