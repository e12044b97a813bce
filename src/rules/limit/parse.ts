import Fraction from 'fraction.js';
import { WORDS, type Band, type Comparator, type Condition, type Expression, type Range } from './tree.ts';

export class NotationError extends Error {}

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const NAME = String.raw`[A-Za-zΑ-ω][A-Za-zΑ-ω0-9]*'?`;
const TOKEN = new RegExp(
  String.raw`\s*(\d+°(?:\d+′)?|${NUMBER}(?:%|′| ?mm\b| ?m\b)?|${WORDS.join('\\b|')}\b|${NAME}|[±≤≥<>=~+\-*/^(),:;])`,
  'y',
);
const KEYWORDS = new Set<string>(['and', 'or', 'per', 'doubtful', 'min', 'max', 'sqrt', 'm', 'mm', ...WORDS]);

export function isVariableName(token: string): boolean {
  return new RegExp(`^${NAME}$`).test(token) && !KEYWORDS.has(token);
}

function tokenise(source: string): string[] {
  const plain = source.trim().replace(/−/g, '-').replace(/×/g, '*').replace(/<=/g, '≤').replace(/>=/g, '≥');
  const tokens: string[] = [];
  TOKEN.lastIndex = 0;
  while (TOKEN.lastIndex < plain.length) {
    const at = TOKEN.lastIndex;
    const token = TOKEN.exec(plain)?.[1];
    if (!token) throw new NotationError(`cannot read "${plain.slice(at).trim()}"`);
    tokens.push(token);
  }
  return tokens;
}

/** Metres become millimetres, degrees become minutes, and a percentage becomes a share. */
function numberFrom(token: string): Expression {
  const [, digits = '0', suffix = '', minutes] = /^([\d.]+) ?(mm|m|%|°|′)?(\d+)?/.exec(token) ?? [];
  const scale = { m: '1000', '%': '0.01', '°': '60' }[suffix] ?? '1';
  const value = new Fraction(digits).mul(scale).add(minutes ?? 0);
  return { op: 'number', text: token.replace(/(\d)m/, '$1 m'), value: value.toString(30) };
}

function isComparator(token: string | undefined): token is Comparator {
  return token === '≤' || token === '<' || token === '≥' || token === '>';
}

class Parser {
  private readonly tokens: string[];
  private at = 0;

  constructor(source: string) {
    this.tokens = tokenise(source);
  }

  private get next(): string | undefined {
    return this.tokens[this.at];
  }

  private take<T extends string>(...wanted: T[]): T | undefined {
    const found = wanted.find((token) => token === this.next);
    if (found) this.at += 1;
    return found;
  }

  private fail(wanted: string): never {
    throw new NotationError(`expected ${wanted}, found ${this.next ? `"${this.next}"` : 'the end'}`);
  }

  private expect(token: string): void {
    if (!this.take(token)) this.fail(`"${token}"`);
  }

  private atom(): Expression {
    const token = this.next ?? '';
    if (/^\d/.test(token) || isVariableName(token)) {
      this.at += 1;
      return /^\d/.test(token) ? numberFrom(token) : { op: 'variable', name: token };
    }
    const name = this.take('min', 'max', 'sqrt');
    if (!this.take('(')) this.fail('a number, a variable or "("');
    const first = this.sum();
    const among = [first];
    if (name === 'min' || name === 'max') while (this.take(',')) among.push(this.sum());
    this.expect(')');
    return name === 'min' || name === 'max' ? { op: name, among } : { op: name ?? 'group', of: first };
  }

  private power(): Expression {
    const left = this.atom();
    if (!this.take('^')) return left;
    if (!/^[23]$/.test(this.next ?? '')) this.fail('the power 2 or 3');
    return { op: '^', left, right: this.atom() };
  }

  private product(): Expression {
    let left = this.power();
    for (;;) {
      const token = this.next ?? '';
      const juxtaposed = isVariableName(token) || ['(', 'sqrt', 'min', 'max'].includes(token);
      if (juxtaposed && left.op === '/') throw new NotationError('ambiguous divisor: write a/(400 t) or a t/400');
      const op = juxtaposed ? '*' : this.take('*', '/');
      if (!op) return left;
      left = { op, left, right: this.power() };
    }
  }

  private signed(): Expression {
    const sign = this.take('+', '-');
    return sign ? { op: sign === '+' ? 'plus' : 'minus', of: this.product() } : this.product();
  }

  private sum(): Expression {
    let left = this.signed();
    for (let op = this.take('+', '-'); op; op = this.take('+', '-')) left = { op, left, right: this.product() };
    return left;
  }

  /** Whether `token` stands ahead, before any of `stops`. */
  private ahead(token: string, stops: string[]): boolean {
    return this.tokens.slice(this.at).find((t) => t === token || stops.includes(t)) === token;
  }

  private simpleRange(): Range {
    if (this.take('±')) return { kind: 'symmetric', size: this.product() };
    const comparator = this.take('≤', '<', '≥', '>');
    if (comparator) return { kind: 'bound', comparator, value: this.sum() };
    if (this.ahead('~', ['and', 'or', ';'])) {
      const lower = this.sum();
      this.expect('~');
      return { kind: 'span', lower, upper: this.sum() };
    }
    const side = (): Expression =>
      /^([+-]|0(\.0+)?)$/.test(this.next ?? '') ? this.signed() : this.fail('±a, ≤ a, ≥ a, +a -b or a ~ b');
    return { kind: 'pair', upper: side(), lower: side() };
  }

  private range(): Range {
    const first = this.simpleRange();
    const kind = this.take('and', 'or');
    if (!kind) return first;
    const parts = [first];
    do parts.push(this.simpleRange());
    while (this.take(kind));
    return { kind, parts };
  }

  /** `t ≤ 6`, `t > 14`, `d = 20` or `6 < t ≤ 14`. */
  private condition(): Condition {
    const first = this.sum();
    const sign = this.take('≤', '<', '≥', '>', '=') ?? this.fail('a comparison');
    const second = this.sum();
    if (isComparator(this.next)) {
      const last = this.take('≤', '<');
      if (!last || (sign !== '≤' && sign !== '<') || second.op !== 'variable') {
        throw new NotationError('write a band with two ends as a < t ≤ b');
      }
      const upper = { value: this.sum(), strict: last === '<' };
      return { variable: second.name, lower: { value: first, strict: sign === '<' }, upper };
    }
    if (first.op !== 'variable') throw new NotationError('a band with one end starts with its variable: t ≤ 6');
    const edge = { value: second, strict: sign === '<' || sign === '>' };
    if (sign === '=') return { variable: first.name, lower: edge, upper: edge };
    return { variable: first.name, [sign === '≤' || sign === '<' ? 'upper' : 'lower']: edge };
  }

  conditions(): Condition[] {
    const when = [this.condition()];
    while (this.take('and')) when.push(this.condition());
    return when;
  }

  private band(): Band {
    const when = this.ahead(':', [';']) ? this.conditions() : [];
    if (when.length > 0) this.expect(':');
    const doubtful = this.take('doubtful') && { doubtful: true };
    const word = this.take(...WORDS);
    const rule: Band['rule'] = word ? { kind: 'word', word } : this.range();
    return { when, rule, ...(this.take('per') && { per: this.atom() }), ...doubtful };
  }

  bands(): Band[] {
    const bands = [this.band()];
    while (this.take(';')) bands.push(this.band());
    if (bands.length > 1 && bands.some((band) => band.when.length === 0)) {
      throw new NotationError('every band needs a condition');
    }
    return bands;
  }

  whole<T>(read: T): T {
    if (this.next !== undefined) this.fail('the end');
    return read;
  }
}

/** Reads a limit such as `≤ min(0.05 t, 2.0)` or `t ≤ 14: ≤ 1.5; t > 14: ≤ 1.0`. Throws a NotationError. */
export function parseLimit(source: string): Band[] {
  const parser = new Parser(source);
  return parser.whole(parser.bands());
}

/** Reads a band's condition alone, such as `20 ≤ t ≤ 40`. Throws a NotationError. */
export function parseConditions(source: string): Condition[] {
  const parser = new Parser(source);
  return parser.whole(parser.conditions());
}
