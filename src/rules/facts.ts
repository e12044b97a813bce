/** The pieces of `content/` that a calculator is handed. It holds no figure of its own. */
import Fraction from 'fraction.js';
import type { Inputs } from './inputs.ts';
import { holds, type Interval, type Scope } from './limit/evaluate.ts';
import type { Checkable } from './limit/limit.ts';
import { resolveLimit } from './limit/resolve.ts';
import type { Condition } from './limit/tree.ts';
import { invalid, type Working } from './result.ts';
import { text, type Text } from './text.ts';

export const DEFAULT_STANDARD = 't-cscs-016-2021';

/** A named figure of a clause or table. */
export interface Figure {
  value: string;
  ref: string;
}

/** Something that a clause says, to be shown beside a result. */
export interface Statement extends Text {
  ref: string;
}

export interface Head {
  key: string;
  label: string;
  when?: Condition[];
}

/** A table of plain data. */
export interface Grid {
  ref: string;
  columns: Head[];
  rows: (Head & { group?: string; cells: Record<string, string> })[];
}

/** A standard that gives no figure on the point, but says something near it. */
export interface Silent {
  silent: Statement;
  rules: Statement[];
}

/** A calculator's rules by standard. Null where a standard says nothing on the point. */
export type Rulebook<Rules> = Record<string, Rules | Silent | null>;

export function valueOf(figure: Figure): Fraction {
  return new Fraction(figure.value);
}

/** The number in a cell; nothing for a dash or an empty cell. */
export function cellOf(grid: Grid, row: string, column: string): Fraction | undefined {
  const cell = grid.rows.find(({ key }) => key === row)?.cells[column] ?? '';
  return /^\d+(\.\d+)?$/.test(cell) ? new Fraction(cell) : undefined;
}

export function bandFor<Band extends Head>(heads: Band[], scope: Scope): Band | undefined {
  return heads.find(({ when }) => when && holds(when, scope));
}

export function tell(working: Working, statements: Statement[] = []): void {
  for (const { zh, en, ref } of statements) working.step(zh, en, ref);
}

/** The interval of a limit, cited. Where the limit gives none, neither does the calculator. */
export function rangeOf(limit: Checkable, scope: Scope, working: Working): Interval {
  const found = resolveLimit(limit, scope);
  working.cite(limit.ref);
  if ('interval' in found) return found.interval;
  if ('silent' in found) working.notCovered(found.silent.zh, found.silent.en);
  return working.notCovered(`此限值还需要 ${found.missing}。`, `This limit also needs ${found.missing}.`);
}

/** The rules of the standard that was asked for. */
export function rulesFor<Rules extends object>(
  book: Rulebook<Rules>,
  inputs: Inputs<{ standard?: string }>,
  working: Working,
): Rules {
  const id = inputs.has('standard') ? inputs.word('standard') : DEFAULT_STANDARD;
  if (!Object.keys(book).includes(id)) {
    invalid(
      'standard',
      text(
        `没有这部标准，应形如 ${DEFAULT_STANDARD}。`,
        `There is no such standard; an id looks like ${DEFAULT_STANDARD}.`,
      ),
    );
  }
  const rules = book[id];
  if (!rules) working.notCovered('这部标准对此没有给出数值。', 'This standard gives no figure on this point.');
  if ('silent' in rules) {
    working.cite(rules.silent.ref);
    tell(working, rules.rules);
    working.notCovered(rules.silent.zh, rules.silent.en);
  }
  return rules;
}

/** As `rangeOf`, and writes the working as a step, after `lead`. */
export function workOut(lead: Text, limit: Checkable, scope: Scope, working: Working): Interval {
  const found = resolveLimit(limit, scope);
  if ('working' in found) working.step(`${lead.zh}：${found.working.zh}`, `${lead.en}: ${found.working.en}`);
  return rangeOf(limit, scope, working);
}
