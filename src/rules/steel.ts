/** Steel grades and bolt sizes, as they are typed. */
import Fraction from 'fraction.js';
import type { Inputs } from './inputs.ts';
import { invalid } from './result.ts';
import { text } from './text.ts';

export const DELIVERIES = ['rolled', 'normalised', 'tmcp', 'quenched-tempered'] as const;
export type Delivery = (typeof DELIVERIES)[number];

export interface Grade {
  /** Without its quality letter: `Q355`, `Q370q`, `Q345GJ`. */
  name: string;
  /** The yield strength in the name, in MPa. Absent in a grade that is not a Q grade, such as 20Mn or S355. */
  strength?: number;
  quality?: string;
  bridge: boolean;
  /** Plain carbon steel, as against low-alloy. */
  carbon: boolean;
  /** The delivery condition, where the name gives it: Q355N, Q420M. */
  delivery?: Delivery;
}

/** The Q grades of plain carbon steel end at Q275; every stronger one is low-alloy. */
const STRONGEST_CARBON_GRADE = 275;

export function readGrade<Shape>(inputs: Inputs<Shape>, field: keyof Shape & string): Grade {
  const word = inputs
    .word(field)
    .replace(/z(15|25|35)$/, '')
    .replace(/[-·]/g, '');
  const [, digits, bridge = '', before = '', condition, quality, after = ''] =
    /^q([1-9]\d\d)(q)?(gj|gnh|nh)?(n(?!h)|m)?([a-f])?(nh)?(?:f|t?z)?$/.exec(word) ?? [];
  if (!digits) {
    const isOtherGrade =
      /^(?=.*\d\d)[a-pr-z\d][a-z\d#]{1,15}$/.test(word) && !/^\d{3}[a-f]?$/.test(word.replace(/^3[01][46]/, ''));
    if (!isOtherGrade)
      invalid(field, text('无法识别牌号，应形如 Q355 或 Q370qD。', 'This is not a grade, such as Q355 or Q370qD.'));
    return { name: word.toUpperCase(), bridge: false, carbon: false };
  }
  const family = (before + after).toUpperCase();
  return {
    name: `Q${digits}${bridge}${family}`,
    strength: Number(digits),
    quality: quality?.toUpperCase(),
    bridge: bridge !== '',
    carbon: Number(digits) <= STRONGEST_CARBON_GRADE && !family.includes('NH'),
    delivery: condition ? (condition === 'n' ? 'normalised' : 'tmcp') : undefined,
  };
}

/** The delivery that was given or, for plain rolled steel, the one in the grade's name. */
export function readDelivery(inputs: Inputs<{ delivery?: unknown }>, grade: Grade): Delivery {
  const given = inputs.choice('delivery', DELIVERIES);
  return given === 'rolled' ? (grade.delivery ?? given) : given;
}

/** The steels to which a rule applies. An empty one takes them all. */
export interface Steels {
  kind?: 'carbon' | 'low-alloy';
  from?: number;
  upTo?: number;
  below?: number;
  above?: number;
}

export function isAmong(
  { strength, carbon }: Grade,
  { kind, from = 0, upTo = Infinity, below = Infinity, above = 0 }: Steels,
): boolean {
  if (strength === undefined || (kind && carbon !== (kind === 'carbon'))) return false;
  return strength >= from && strength <= upTo && strength < below && strength > above;
}

export interface BoltSize {
  name: string;
  /** Its column in a table: `m20`. */
  key: string;
  diameter: Fraction;
}

export const BOLT_TYPES = ['hex', 'twist-off'] as const;
export type BoltType = (typeof BOLT_TYPES)[number];

export function readBoltSize(inputs: Inputs<{ size: unknown }>): BoltSize {
  const [, digits] = /^m?([1-9]\d{0,2})$/.exec(inputs.word('size')) ?? [];
  if (!digits) invalid('size', text('无法识别规格，应形如 M20。', 'This is not a bolt size, such as M20.'));
  return { name: `M${digits}`, key: `m${digits}`, diameter: new Fraction(digits) };
}
