/** The options of a question, and which is right. No figure among them is typed. */
import { Random } from '../../learn/random.ts';
import { VERDICT_NAMES } from '../../records/verdicts.ts';
import type { Verdict } from '../../rules/check-tolerance.ts';
import { printBands, printLimit } from '../../rules/limit/print.ts';
import type { Lang } from '../../rules/text.ts';
import { citedProvision, soundLimit } from '../../site/lessons.ts';
import { translator } from '../language.ts';
import type { Explanation } from './Steps.tsx';
import { calculate, citesOf, measure, type Job, type Measurement } from './worked.ts';

export type Asking =
  /** Does the reading pass? Or, with `rivals`, what is allowed: the wrong options are what those limits allow. */
  | (Measurement & { rivals?: string[] })
  /** What does the calculator give? The wrong options are what it gives with each of `slips` in the input. */
  | (Job & { slips: object[] })
  /** A choice of words about a clause. The first is right. */
  | { of: string; choices: string[] };

export interface Asked extends Explanation {
  facts: string[];
  options: string[];
  right: number;
}

function shuffled(options: string[], seed: string): Pick<Asked, 'options' | 'right'> {
  if (options.length < 2 || new Set(options).size < options.length)
    throw new Error(`a question needs options that differ: ${options.join('; ')}`);
  const mixed = new Random(seed).shuffle(options);
  return { options: mixed, right: mixed.indexOf(options[0] ?? '') };
}

function allowedBy(of: string, sizes: Measurement['given'] = {}, lang: Lang): string {
  const { variables } = soundLimit(of);
  const given = Object.fromEntries(Object.entries(sizes).filter(([name]) => name in variables));
  return measure({ of, given }, lang).answer;
}

export function ask(asking: Asking, lang: Lang): Asked {
  if ('choices' in asking) {
    const cites = citesOf([citedProvision(asking.of).ref], lang);
    return { ...shuffled(asking.choices, asking.of), facts: [], steps: [], cautions: [], cites };
  }
  if ('calculator' in asking) {
    const { answer, ...explanation } = calculate(asking, lang);
    const wrong = asking.slips.map(
      (slip) => calculate({ ...asking, input: { ...asking.input, ...slip } } as Job, lang).answer,
    );
    return { ...explanation, ...shuffled([answer, ...wrong], asking.calculator), facts: [] };
  }
  const { answer, limit, verdict, facts, ...explanation } = measure(asking, lang);
  if (!verdict) {
    const wrong = (asking.rivals ?? []).map((of) => allowedBy(of, asking.given, lang));
    return { ...explanation, ...shuffled([answer, ...wrong], asking.of), facts };
  }
  const verdicts: Verdict[] = limit.outer ? ['pass', 'tolerable', 'fail'] : ['pass', 'fail'];
  const t = translator(lang);
  const rules = [limit.item[lang] + t('：', ': ') + printLimit(limit, lang)];
  if (limit.outer) rules.push(t('允许极限：', 'Permissible limit: ') + printBands(limit.outer, lang, limit.unit));
  return {
    ...explanation,
    facts: [...rules, ...facts],
    options: verdicts.map((one) => VERDICT_NAMES[one][lang]),
    right: verdicts.indexOf(verdict),
  };
}
