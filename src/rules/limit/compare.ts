/** When two limits are alike, and which of them is the stricter. */
import type Fraction from 'fraction.js';
import type { Interval, Scope } from './evaluate.ts';
import type { Checkable, Role } from './limit.ts';
import { resolveLimit, type Resolution } from './resolve.ts';
import type { Band } from './tree.ts';

/** A maximum is stricter when lower, a minimum when higher, and a two-sided deviation when narrower. */
export type Sense = 'max' | 'min' | 'both';

function senseOf({ rule }: Band): Sense | undefined {
  if (rule.kind === 'word') return rule.word === 'none' ? 'max' : undefined;
  if (rule.kind === 'bound') return rule.comparator === '≤' || rule.comparator === '<' ? 'max' : 'min';
  if ('parts' in rule)
    return rule.parts.map((part) => senseOf({ when: [], rule: part })).reduce((a, b) => (a === b ? a : undefined));
  // A range of values, such as 600 to 800 °C, is neither stricter nor looser than another.
  const isDeviation =
    rule.kind !== 'span' || rule.lower.op === 'minus' || (rule.lower.op === 'number' && rule.lower.value === '0');
  return isDeviation ? 'both' : undefined;
}

/** Only limits with the same key (unit, sense and gauge length) can be ranked. One that is in words, or changes its sense from band to band, has none. */
export function likenessOf({ bands, unit }: Checkable): { key: string; sense: Sense } | undefined {
  const live = bands.filter(({ doubtful, rule }) => !doubtful && (rule.kind !== 'word' || rule.word === 'none'));
  const senses = new Set(live.map(senseOf));
  const [sense] = senses;
  const per = live[0]?.per;
  if (!sense || senses.size > 1) return undefined;
  return { sense, key: `${sense} in ${unit}${per ? ` per ${'value' in per ? per.value : JSON.stringify(per)}` : ''}` };
}

/** How much room an interval leaves: the less, the stricter. */
export function roomIn({ lower, upper }: Interval, sense: Sense): Fraction | undefined {
  if (sense === 'max') return upper?.value;
  return sense === 'min' ? lower?.value.neg() : lower && upper?.value.sub(lower.value);
}

export type Sizes = Partial<Record<Role, Fraction>>;

/** The variable that stands for each dimension. Where two of a limit's variables share one, neither is taken. */
export function rolesIn({ variables }: Pick<Checkable, 'variables'>): Partial<Record<Role, string>> {
  const entries = Object.entries(variables);
  const isSole = (role: Role): boolean => entries.filter(([, other]) => other.role === role).length === 1;
  return Object.fromEntries(entries.flatMap(([name, { role }]) => (role && isSole(role) ? [[role, name]] : [])));
}

export function scopeAt(roles: Partial<Record<Role, string>>, sizes: Sizes): Scope {
  return Object.fromEntries(
    Object.entries(roles).flatMap(([role, name]) => (sizes[role as Role] ? [[name, sizes[role as Role]]] : [])),
  ) as Scope;
}

export interface Comparable extends Pick<Checkable, 'bands' | 'unit'> {
  roles: Partial<Record<Role, string>>;
}

export function resolveAt(limit: Comparable, sizes: Sizes): Resolution {
  return resolveLimit(limit, scopeAt(limit.roles, sizes));
}

/** The places in `found` of the strictest; several where they tie. A strict bound is stricter than its equal. */
export function strictestOf(found: Resolution[], sense: Sense): number[] {
  const ranked = found.flatMap((one, index) => {
    const room = 'interval' in one && roomIn(one.interval, sense);
    return room
      ? [{ index, room, strict: Number(Boolean(one.interval.lower?.strict || one.interval.upper?.strict)) }]
      : [];
  });
  const [best] = ranked.sort((a, b) => a.room.compare(b.room) || b.strict - a.strict);
  return ranked.length < 2 || !best
    ? []
    : ranked.filter(({ room, strict }) => room.equals(best.room) && strict === best.strict).map(({ index }) => index);
}
