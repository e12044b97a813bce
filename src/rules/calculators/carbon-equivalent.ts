import Fraction from 'fraction.js';
import { bandFor, rulesFor, valueOf, type Figure, type Grid, type Head, type Rulebook } from '../facts.ts';
import { Inputs, THICKNESS, type Quantity } from '../inputs.ts';
import { show, toNumber, type Typed } from '../number.ts';
import { work, type Result, type Working } from '../result.ts';
import { readGrade, type Grade } from '../steel.ts';

export const ELEMENTS = ['C', 'Mn', 'Cr', 'Mo', 'V', 'Cu', 'Ni'] as const;
type Element = (typeof ELEMENTS)[number];

export interface CarbonEquivalentRules {
  /** The terms after carbon: each is the sum of its elements over a divisor. */
  terms: { elements: Element[]; divisor: Figure }[];
  /** The grades of each steel category. */
  categories: Grid;
  /** The difficulty classes, easiest first, as bands of each factor. */
  byThickness: Head[];
  byCev: Head[];
  classes: Grid;
}

/** The elements are in per cent by mass. `C` and `Mn` are required. */
export interface CarbonEquivalentInput extends Partial<Record<Element, Typed>> {
  thickness?: Typed;
  grade?: string;
  standard?: string;
}

export interface CarbonEquivalentValues {
  /** In per cent, to four decimals. The class comes from the exact value. */
  cev: number;
  /** `A` to `D`: the hardest of the factors. Null until thickness and grade are both given. */
  difficulty: string | null;
  /** The hardest of the factors that were given. */
  difficultyAtLeast: string;
}

const SHARE: Quantity = { unit: '%', from: 0, upTo: 10 };

function categoryClass({ categories, classes }: CarbonEquivalentRules, grade: Grade, working: Working): Head {
  const isListed = (name: string): boolean =>
    name.replace(/\s/g, '').toUpperCase().replace('-', '') === grade.name.toUpperCase();
  const category = categories.rows.find(({ label }) => label.split(/[,、，]/).some(isListed))?.group;
  const found = category && classes.rows.find(({ cells }) => cells.category === category);
  if (!found)
    working.notCovered(
      `钢材分类表中没有 ${grade.name}。`,
      `${grade.name} is not in the table of steel categories.`,
      categories.ref,
    );
  working.step(
    `${grade.name} 属 ${category} 类 → ${found.key.toUpperCase()}`,
    `${grade.name} is in category ${category} → ${found.key.toUpperCase()}`,
    categories.ref,
  );
  return found;
}

export function carbonEquivalentBy(
  book: Rulebook<CarbonEquivalentRules>,
  input: CarbonEquivalentInput,
): Result<CarbonEquivalentValues> {
  return work((working: Working) => {
    const inputs = new Inputs(input);
    const carbon = inputs.number('C', { ...SHARE, upTo: 2 });
    const shareOf = (element: Element): Fraction =>
      element === 'Mn' ? inputs.number(element, SHARE) : (inputs.optional(element, SHARE) ?? new Fraction(0));
    const thickness = inputs.optional('thickness', THICKNESS);
    const grade = inputs.has('grade') ? readGrade(inputs, 'grade') : undefined;
    const rules = rulesFor(book, inputs, working);

    const cev = rules.terms.reduce(
      (sum, { elements, divisor }) =>
        sum.add(
          elements
            .map(shareOf)
            .reduce((a, b) => a.add(b))
            .div(valueOf(divisor)),
        ),
      carbon,
    );
    const formula = (write: (element: Element) => string): string =>
      [
        write('C'),
        ...rules.terms.map(
          ({ elements, divisor }) =>
            `${elements.length > 1 ? `(${elements.map(write).join(' + ')})` : elements.map(write).join()}/${divisor.value}`,
        ),
      ].join(' + ');
    const sum = `CEV = ${formula(String)} = ${formula((element) => show(shareOf(element)))} = ${show(cev)}%`;
    working.step(sum, sum, ...rules.terms.map(({ divisor }) => divisor.ref), rules.classes.ref);
    const absent = ELEMENTS.filter((element) => !inputs.has(element)).join(', ');
    if (absent)
      working.caution(
        `未填的 ${absent} 按 0 计，碳当量可能偏低。`,
        `${absent} left out and counted as 0, so the result may be too low.`,
      );

    const classBy = (bands: Head[], name: string, value: Fraction): Head => {
      const band =
        bandFor(bands, { [name]: value }) ??
        working.notCovered(`${name} 不在表中任何一档。`, `${name} is in none of the table’s bands.`);
      const line = `${name} = ${show(value)}: ${band.label} → ${band.key.toUpperCase()}`;
      working.step(line, line);
      return band;
    };
    const factors = [
      classBy(rules.byCev, 'CEV', cev),
      thickness && classBy(rules.byThickness, 't', thickness),
      grade && categoryClass(rules, grade, working),
    ];
    const hardest = factors.map((factor) => factor?.key.toUpperCase() ?? '').reduce((a, b) => (a > b ? a : b));
    const isWhole = thickness && grade;
    if (isWhole) working.step(`取最难的一项：${hardest} 级`, `The hardest factor governs: class ${hardest}`);
    else
      working.step(
        `难度至少为 ${hardest} 级；还要有板厚和牌号才能确定。`,
        `The class is at least ${hardest}; it takes the thickness and the grade to settle it.`,
      );
    return { cev: toNumber(cev, 4), difficulty: isWhole ? hardest : null, difficultyAtLeast: hardest };
  });
}
