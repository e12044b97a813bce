/** From a limit and its variables to the interval that it allows, or to the reason why it gives none. */
import type Fraction from 'fraction.js';
import { show, withUnit } from '../number.ts';
import { inBoth, joinTexts, text, type Text } from '../text.ts';
import { evaluate, intervalOf, matchingBands, type Interval, type Scope } from './evaluate.ts';
import type { Checkable, Unit } from './limit.ts';
import { printBands, printConditions, printExpression, printRule } from './print.ts';
import { conditionVariables, formulasOf, formulaVariables, type Band, type Word } from './tree.ts';

export type Resolution =
  | { interval: Interval; band: Band; working: Text }
  /** A variable that is needed and was not given. */
  | { missing: string }
  | { silent: Text };

const NOTHING = intervalOf({ kind: 'bound', comparator: '≤', value: { op: 'number', text: '0', value: '0' } }, {});

const SILENCE: Partial<Record<Word, Text>> = {
  'as-designed': text('标准把此项交给设计文件规定。', 'The standard leaves this to the design.'),
  'not-given': text('标准对此情形没有给出限值。', 'The standard gives no limit for this case.'),
  lost: text('所据文本缺失此数值，无法判定。', 'This figure is lost in the copy, so there is no verdict.'),
  'in-words': text('此项是文字要求，需人工判定：', 'This requirement is in words, and needs a person to judge it:'),
};

/** `±3`, `≤ 1.5`, `−2 to +5`. */
export function printInterval({ lower, upper }: Interval, unit: Unit): Text {
  const end = (figure: string): string => withUnit(figure, unit);
  const [from, to] = [lower, upper].map(
    (edge, side) => edge && `${side ? (edge.strict ? '<' : '≤') : edge.strict ? '>' : '≥'} ${end(show(edge.value))}`,
  );
  if (!lower || !upper) return from || to ? inBoth(() => from ?? to ?? '') : text('不限', 'No limit');
  if (lower.strict || upper.strict) return text(`${from} 且 ${to}`, `${from} and ${to}`);
  if (lower.value.neg().equals(upper.value))
    return inBoth(() => end(upper.value.equals(0) ? '0' : `±${show(upper.value)}`));
  const top = end(`${lower.value.lt(0) && upper.value.gt(0) ? '+' : ''}${show(upper.value)}`);
  return text(`${show(lower.value)}～${top}`, `${show(lower.value)} to ${top}`);
}

function workingOf(band: Band, interval: Interval, scope: Scope, unit: Unit): Text {
  const figures = Object.fromEntries(Object.entries(scope).map(([name, value]) => [name, show(value)]));
  const given = conditionVariables([band]).map((name) => `${name} = ${figures[name]}`);
  return inBoth((lang) => {
    const when = printConditions(band.when, lang);
    const choice =
      when &&
      (lang === 'zh' ? `${given.join('，')}，属 ${when} 一档：` : `${given.join(', ')} is in the band ${when}: `);
    if (band.rule.kind === 'word') return choice + printRule(band, lang);
    if (formulaVariables(band).length === 0)
      return choice + (band.per ? printRule(band, lang, unit) : printInterval(interval, unit)[lang]);
    const sums = formulasOf(band).map((term) =>
      [
        ...new Set([printExpression(term, lang), printExpression(term, lang, figures), show(evaluate(term, scope))]),
      ].join(' = '),
    );
    const [rule, result] = [printRule(band, lang), printInterval(interval, unit)[lang]];
    return (
      choice +
      (lang === 'zh'
        ? `${rule}。${sums.join('，')}，故为 ${result}`
        : `${rule}. Here ${sums.join(' and ')}, so ${result}`)
    );
  });
}

function resolveBand(band: Band, limit: Pick<Checkable, 'unit' | 'words' | 'faults'>, scope: Scope): Resolution {
  const explain = (lead: Text): Resolution => ({
    silent: joinTexts([lead, limit.words, ...(limit.faults ?? [])], text('', ' ')),
  });
  const { rule } = band;
  if (band.doubtful) {
    return explain(
      text(
        `印作“${printRule(band, 'zh')}”，但数值存疑，不作判定。`,
        `Printed as “${printRule(band, 'en')}”, but doubtful, so there is no verdict.`,
      ),
    );
  }
  const silence = rule.kind === 'word' && SILENCE[rule.word];
  if (silence) return explain(silence);
  const missing = formulaVariables(band).find((name) => !scope[name]);
  if (missing) return { missing };
  let interval: Interval;
  try {
    interval = rule.kind === 'word' ? (rule.word === 'none' ? NOTHING : {}) : intervalOf(rule, scope);
  } catch {
    return { silent: text('公式在这些数值下没有意义。', 'The formula has no value for these figures.') };
  }
  if (interval.lower && interval.upper?.value.lt(interval.lower.value)) {
    return {
      silent: text(
        '在这些数值下，下限高于上限，标准没有给出可用的范围。',
        'For these figures the lower bound is above the upper, so the standard gives no range.',
      ),
    };
  }
  return { interval, band, working: workingOf(band, interval, scope, limit.unit) };
}

export function resolveLimit(limit: Pick<Checkable, 'bands' | 'unit' | 'words' | 'faults'>, scope: Scope): Resolution {
  const names = conditionVariables(limit.bands);
  const missing = names.find((name) => !scope[name]);
  if (missing) return { missing };
  const at = names.map((name) => `${name} = ${show(scope[name] as Fraction)}`).join(', ');
  const matches = matchingBands(limit.bands, scope);
  const [band] = matches;
  if (!band) {
    const bands = inBoth((lang) => printBands(limit.bands, lang));
    return {
      silent: text(
        `${at} 不在任何一档之内（${bands.zh}），不作判定。`,
        `${at} is in none of the bands (${bands.en}), so there is no verdict.`,
      ),
    };
  }
  if (new Set(matches.map((match) => printRule(match, 'en'))).size > 1) {
    const both = inBoth((lang) => printBands(matches, lang));
    return {
      silent: text(
        `${at} 同时落在两档（${both.zh}），不作判定。`,
        `${at} is in two bands at once (${both.en}), so there is no verdict.`,
      ),
    };
  }
  return resolveBand(band, limit, scope);
}
