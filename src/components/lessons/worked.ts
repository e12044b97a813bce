/** Works an example out from its own sizes, by the same rules as the checker and the calculators. */
import { VERDICT_NAMES } from '../../records/verdicts.ts';
import { boltLengthBy, type BoltLengthInput } from '../../rules/calculators/bolt-length.ts';
import { preheatBy, type PreheatInput } from '../../rules/calculators/preheat.ts';
import { torqueBy, type TorqueInput } from '../../rules/calculators/torque.ts';
import { checkTolerance, type Verdict } from '../../rules/check-tolerance.ts';
import type { Limit, Unit } from '../../rules/limit/limit.ts';
import { show, withUnit } from '../../rules/number.ts';
import type { Ok, Result } from '../../rules/result.ts';
import type { Lang } from '../../rules/text.ts';
import { citationFor } from '../../site/citations.ts';
import { soundCell, soundLimit } from '../../site/lessons.ts';
import { theSite } from '../../site/load.ts';
import { href } from '../address.ts';
import { translator } from '../language.ts';
import type { Explanation } from './Steps.tsx';

export interface Measurement {
  of: string;
  given?: Record<string, number>;
  reading?: number;
  /** A size from the example's drawing, or a reference to the cell that gives it. */
  nominal?: number | string;
  measured?: number;
  /** The verdict that the words round it take for granted. If a corrected limit changes it, the build fails. */
  expect?: Verdict;
}

export type Job =
  | { calculator: 'preheat'; input: PreheatInput }
  | { calculator: 'bolt-length'; input: BoltLengthInput }
  | { calculator: 'torque'; input: TorqueInput };

export interface Worked extends Explanation {
  answer: string;
}

export function citesOf(refs: string[], lang: Lang): Explanation['cites'] {
  return refs.map(citationFor).map(({ cite, path }) => ({ text: cite[lang], href: href(lang, path) }));
}

function answered<Values>(result: Result<Values>, subject: string): Ok<Values> {
  if (result.status !== 'ok') throw new Error(`"${subject}" gives no answer: ${result.reason.en}`);
  return result;
}

function explain({ steps, cautions, cites }: Ok<unknown>, lang: Lang): Explanation {
  return {
    steps: steps.map((step) => step[lang]),
    cautions: cautions.map((caution) => caution[lang]),
    cites: citesOf(cites, lang),
  };
}

function sizesOf({ variables }: Limit, given: Measurement['given'] = {}, lang: Lang): string[] {
  return Object.entries(given).map(([name, size]) => {
    const variable = variables[name];
    if (!variable) throw new Error(`the limit has no variable "${name}"`);
    return `${variable[lang]} ${name} = ${withUnit(show(size), variable.unit)}`;
  });
}

export function measure(
  measurement: Measurement,
  lang: Lang,
): Worked & { limit: Limit; facts: string[]; verdict?: Verdict } {
  const { of, given, reading, measured, expect } = measurement;
  const t = translator(lang);
  const limit = soundLimit(of);
  const nominal =
    typeof measurement.nominal === 'string' ? Number(soundCell(measurement.nominal, lang)) : measurement.nominal;
  const result = answered(checkTolerance({ limit, given, deviation: reading, nominal, measured }), of);
  const { verdict, allowed } = result.values;
  if (verdict !== expect)
    throw new Error(`"${of}" gives the verdict "${verdict}", where the lesson expects "${expect}"`);
  const fact = (label: string, value?: number): string[] =>
    value === undefined ? [] : [`${label} ${withUnit(show(value), limit.unit)}`];
  const facts = [
    ...sizesOf(limit, given, lang),
    ...fact(t('公称值', 'Nominal'), nominal),
    ...fact(t('实测', 'Measured'), measured),
    ...fact(t('读数', 'Reading'), reading),
  ];
  const explanation = explain(result, lang);
  const steps = explanation.steps.map((step, index) => (index === 0 ? t('允许：', 'Allowed: ') + step : step));
  return { ...explanation, steps, limit, facts, verdict, answer: (verdict ? VERDICT_NAMES[verdict] : allowed)[lang] };
}

export function calculate(job: Job, lang: Lang): Worked {
  const { rulebooks } = theSite();
  const pick = <Values>(
    result: Result<Values>,
    figure: (values: Values) => number | null | undefined,
    unit: Unit,
  ): Worked => {
    const ok = answered(result, job.calculator);
    const value = figure(ok.values);
    if (typeof value !== 'number')
      throw new Error(`"${job.calculator}" gives no figure for ${JSON.stringify(job.input)}`);
    return { ...explain(ok, lang), answer: withUnit(show(value), unit) };
  };
  switch (job.calculator) {
    case 'preheat':
      return pick(preheatBy(rulebooks.preheat, job.input), ({ minPreheat }) => minPreheat, '°C');
    case 'bolt-length':
      return pick(boltLengthBy(rulebooks['bolt-length'], job.input), ({ length }) => length, 'mm');
    case 'torque':
      return pick(torqueBy(rulebooks.torque, job.input), ({ finalTorque }) => finalTorque, 'N·m');
  }
}
