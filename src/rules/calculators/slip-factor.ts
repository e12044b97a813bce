import type Fraction from 'fraction.js';
import { rangeOf, rulesFor, tell, valueOf, type Figure, type Rulebook, type Statement } from '../facts.ts';
import { FORCE, Inputs } from '../inputs.ts';
import { contains } from '../limit/evaluate.ts';
import type { Checkable } from '../limit/limit.ts';
import { printInterval } from '../limit/resolve.ts';
import { show, toNumber, type Typed } from '../number.ts';
import { work, type Result, type Working } from '../result.ts';

export interface SlipFactorRules {
  faces: Figure;
  specimens: Figure;
  /** The pretension of a test bolt, in terms of the design pretension P. */
  pretension: Checkable;
  rules: Statement[];
}

export const SPECIMENS = [1, 2, 3] as const;
type Specimen = (typeof SPECIMENS)[number];

/** For each specimen, in kN: `load1` is its slip load, and `boltA1` and `boltB1` the pretensions on the side that slipped. */
export interface SlipFactorInput extends Partial<Record<`${'load' | 'boltA' | 'boltB'}${Specimen}`, Typed>> {
  /** The slip factor that the design asks for. */
  required?: Typed;
  designPretension?: Typed;
  standard?: string;
}

export interface SlipFactorValues {
  /** The least of the specimens, rounded down to three decimals. */
  slipFactor: number;
  factors: number[];
  /** Null without `required`, or while a lot could still pass but lacks specimens or has one out of range. */
  verdict: 'pass' | 'fail' | null;
}

export function slipFactorBy(book: Rulebook<SlipFactorRules>, input: SlipFactorInput): Result<SlipFactorValues> {
  return work((working: Working) => {
    const inputs = new Inputs(input);
    const tests = SPECIMENS.filter(
      (n) => n === 1 || inputs.has(`load${n}`) || inputs.has(`boltA${n}`) || inputs.has(`boltB${n}`),
    ).map((n) => ({
      n,
      load: inputs.number(`load${n}`, FORCE),
      bolts: [inputs.number(`boltA${n}`, FORCE), inputs.number(`boltB${n}`, FORCE)],
    }));
    const required = inputs.optional('required', { above: 0, upTo: 1 });
    const design = inputs.optional('designPretension', FORCE);
    const rules = rulesFor(book, inputs, working);
    const down = (factor: Fraction): number => toNumber(factor.floor(3));

    const factors = tests.map(({ n, load, bolts }) => {
      const factor = load.div(bolts.reduce((a, b) => a.add(b)).mul(valueOf(rules.faces)));
      const sum = `μ = ${show(load)} / (${rules.faces.value} × (${bolts.map((bolt) => show(bolt)).join(' + ')})) = ${down(factor)}`;
      working.step(`试件 ${n}：${sum}`, `Specimen ${n}: ${sum}`, rules.faces.ref);
      return factor;
    });
    const range = design && rangeOf(rules.pretension, { P: design }, working);
    const strays = tests
      .filter(({ bolts }) => range && bolts.some((bolt) => !contains(range, bolt)))
      .map(({ n }) => n)
      .join(', ');
    if (range && strays) {
      const allowed = printInterval(range, 'kN');
      working.caution(
        `试件 ${strays} 的预拉力不在 ${allowed.zh} 之内，试验不符合条文。`,
        `Specimen ${strays} has a pretension outside ${allowed.en}, so the test is not to the clause.`,
      );
    }
    const isShort = valueOf(rules.specimens).gt(tests.length);
    if (isShort)
      working.caution(
        `每批应试验 ${rules.specimens.value} 组，这里只有 ${tests.length} 组。`,
        `A lot takes ${rules.specimens.value} specimens, and this has ${tests.length}.`,
      );

    const least = factors.reduce((a, b) => (a.lte(b) ? a : b));
    const fails = required?.gt(least);
    if (required) {
      const comparison = `${down(least)} ${fails ? '<' : '≥'} ${show(required)}`;
      working.step(`最小值与设计值比较：${comparison}`, `The least against the design value: ${comparison}`);
    }
    if (fails) tell(working, rules.rules);
    const passes = required && !isShort && !strays;
    return { slipFactor: down(least), factors: factors.map(down), verdict: fails ? 'fail' : passes ? 'pass' : null };
  });
}
