import { withUnit } from '../number.ts';
import { text, type Lang, type Text } from '../text.ts';
import type { Checkable, Unit } from './limit.ts';
import type { Band, Condition, Expression, Range, Word } from './tree.ts';

const WORD_TEXT: Record<Word, Text> = {
  none: text('不允许', 'Not permitted'),
  unlimited: text('不限', 'No limit'),
  'as-designed': text('按设计', 'As designed'),
  'not-given': text('未规定', 'Not given'),
  lost: text('数值缺失', 'Figure lost'),
  'in-words': text('文字要求', 'Stated in words'),
};

/** Figures to print in place of variables, for the working of a result. */
export type Figures = Record<string, string>;

export function printExpression(expression: Expression, lang: Lang, figures: Figures = {}): string {
  const print = (inner: Expression): string => printExpression(inner, lang, figures);
  switch (expression.op) {
    case 'number':
      return expression.text;
    case 'variable':
      return figures[expression.name] ?? expression.name;
    case 'plus':
      return `+${print(expression.of)}`;
    case 'minus':
      return `−${print(expression.of)}`;
    case 'group':
      return `(${print(expression.of)})`;
    case 'sqrt':
      return `√(${print(expression.of)})`;
    case 'min':
    case 'max': {
      const parts = expression.among.map(print);
      const least = expression.op === 'min';
      return lang === 'zh'
        ? `${parts.join(' 与 ')} 中的较${least ? '小' : '大'}值`
        : `the ${least ? 'lesser' : 'greater'} of ${parts.join(' and ')}`;
    }
    case '^':
      return print(expression.left) + (print(expression.right) === '2' ? '²' : '³');
    case '/':
      return `${print(expression.left)}/${print(expression.right)}`;
    case '*': {
      const [left, right] = [print(expression.left), print(expression.right)];
      const adjoins = expression.left.op === 'number' && /^[^\d−]/.test(right) && !('among' in expression.right);
      return adjoins ? left + right : `${left} × ${right}`;
    }
    default:
      return `${print(expression.left)} ${expression.op === '+' ? '+' : '−'} ${print(expression.right)}`;
  }
}

function printRange(range: Range, lang: Lang): string {
  const print = (inner: Expression): string => printExpression(inner, lang);
  const and = lang === 'zh' ? '，且 ' : ' and ';
  switch (range.kind) {
    case 'symmetric': {
      const signed = (size: Expression): string =>
        /^[+-]$|^m/.test(size.op) ? `±(${print(size)})` : `±${print(size)}`;
      if (range.size.op !== 'min') return signed(range.size);
      return range.size.among.map(signed).join(lang === 'zh' ? '，且不超过 ' : ', at most ');
    }
    case 'bound': {
      const tightening = range.comparator === '≤' || range.comparator === '<' ? 'min' : 'max';
      const parts = 'among' in range.value && range.value.op === tightening ? range.value.among : [range.value];
      return parts
        .map((part) => `${range.comparator} ${print(part)}`)
        .join(lang === 'en' && parts.some((part) => 'among' in part) ? ', and ' : and);
    }
    case 'pair':
      return `${print(range.upper)} / ${print(range.lower)}`;
    case 'span':
      return `${print(range.lower)}${lang === 'zh' ? '～' : ' to '}${print(range.upper)}`;
    default: {
      const or = lang === 'zh' ? '，或 ' : ' or ';
      return range.parts.map((part) => printRange(part, lang)).join(range.kind === 'and' ? and : or);
    }
  }
}

export function printConditions(conditions: Condition[], lang: Lang): string {
  const one = ({ variable, lower, upper }: Condition): string => {
    const [from, to] = [lower, upper].map((edge) => edge && printExpression(edge.value, lang));
    if (from === to) return `${variable} = ${from}`;
    if (!upper) return `${variable} ${lower?.strict ? '>' : '≥'} ${from}`;
    const start = lower ? `${from} ${lower.strict ? '<' : '≤'} ` : '';
    return `${start}${variable} ${upper.strict ? '<' : '≤'} ${to}`;
  };
  return conditions.map(one).join(lang === 'zh' ? ' 且 ' : ' and ');
}

/** A band's rule, without its condition. */
export function printRule({ rule, per }: Band, lang: Lang, unit: Unit = 'ratio'): string {
  const body = rule.kind === 'word' ? WORD_TEXT[rule.word][lang] : withUnit(printRange(rule, lang), unit);
  if (!per) return body;
  return lang === 'zh' ? `每 ${printExpression(per, lang)} ${body}` : `${body} per ${printExpression(per, lang)}`;
}

export function printBands(bands: Band[], lang: Lang, unit?: Unit): string {
  const one = (band: Band): string =>
    (band.when.length > 0 ? printConditions(band.when, lang) + (lang === 'zh' ? ' 时：' : ': ') : '') +
    printRule(band, lang, unit) +
    (band.doubtful ? (lang === 'zh' ? '（存疑）' : ' (doubtful)') : '');
  return bands.map(one).join(lang === 'zh' ? '；' : '; ');
}

/** A whole limit on one line, with its unit. */
export function printLimit({ bands, unit, words }: Pick<Checkable, 'bands' | 'unit' | 'words'>, lang: Lang): string {
  return words?.[lang] ?? printBands(bands, lang, unit);
}
