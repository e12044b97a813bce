import type Fraction from 'fraction.js';
import { rangeOf, rulesFor, tell, type Rulebook, type Statement } from '../facts.ts';
import { AMBIENT, Inputs } from '../inputs.ts';
import { contains, type Interval } from '../limit/evaluate.ts';
import type { Checkable } from '../limit/limit.ts';
import { printInterval } from '../limit/resolve.ts';
import { numberOrNull, show, type Typed } from '../number.ts';
import { work, type Result, type Working } from '../result.ts';
import { isAmong, readDelivery, readGrade, type Delivery, type Grade, type Steels } from '../steel.ts';

type ForSteels = Steels & { limit: Checkable };

/** A table that names bridge grades, with a last row for the others. */
interface BridgeTable {
  rows: { grades: string[]; limit: Checkable }[];
  others: ForSteels;
  cold: ForSteels[];
  rules: Statement[];
}

export interface HotStraighteningRules {
  /** The first that takes the steel applies. */
  windows: (ForSteels & { recommended?: Checkable })[];
  /** A narrower window for these steels and for any that is supplied heat-treated. */
  sensitive?: ForSteels;
  /** For bridge work, or for all work where there are no `windows`. */
  bridge?: BridgeTable;
  /** The lowest air temperature for cold straightening. */
  cold: ForSteels[];
  coldAssembled?: Checkable;
  rules: Statement[];
  /** Shown with every result as a caution: the rule's reach is narrower than the question. */
  cautions: Statement[];
}

export interface HotStraighteningInput {
  grade: string;
  delivery?: Delivery;
  /** True for a "q" grade when left out. */
  bridge?: boolean | string;
  temperingTemperature?: Typed;
  ambient?: Typed;
  /** Whether the piece is a welded member, not a loose part. */
  assembled?: boolean | string;
  standard?: string;
}

/** In °C; null where the standard gives none. */
export interface HotStraighteningValues {
  min: number | null;
  max: number | null;
  recommendedMin: number | null;
  recommendedMax: number | null;
  /** Present once `ambient` is given; null where the standard sets no lowest temperature. */
  coldAllowed?: boolean | null;
}

interface Steel {
  grade: Grade;
  delivery: Delivery;
  tempering?: Fraction;
}

interface Window {
  allowed: Interval;
  recommended?: Interval;
}

function sensitiveWindow(
  { sensitive }: HotStraighteningRules,
  { grade, delivery, tempering }: Steel,
  working: Working,
): Interval | undefined {
  const isHeatTreated = delivery === 'normalised' || delivery === 'quenched-tempered' || tempering !== undefined;
  return sensitive && (isHeatTreated || isAmong(grade, sensitive)) ? rangeOf(sensitive.limit, {}, working) : undefined;
}

function uncovered({ name }: Grade, refs: string[], working: Working): never {
  return working.notCovered(
    `条文没有给出 ${name} 的热矫正温度。`,
    `The clause gives no hot-straightening temperature for ${name}.`,
    ...refs,
  );
}

function generalWindow(rules: HotStraighteningRules, steel: Steel, working: Working): Window {
  const narrow = sensitiveWindow(rules, steel, working);
  if (narrow) {
    working.caution(
      '这种高强度或热处理状态的钢材不宜热矫正；确需进行时才用此范围。',
      'Steel this strong, or supplied heat-treated, should not be hot-straightened. Use this window only where it cannot be avoided.',
    );
    return { allowed: narrow };
  }
  const window =
    rules.windows.find((steels) => isAmong(steel.grade, steels)) ??
    uncovered(
      steel.grade,
      rules.windows.map(({ limit }) => limit.ref),
      working,
    );
  if (!rules.sensitive && steel.delivery === 'quenched-tempered') {
    working.caution(
      '这部标准没有单独规定调质钢；加热超过回火温度会降低强度。',
      'This standard has no rule for quenched and tempered steel, which loses strength above its tempering temperature.',
    );
  }
  return {
    allowed: rangeOf(window.limit, {}, working),
    recommended: window.recommended && rangeOf(window.recommended, {}, working),
  };
}

function bridgeWindow(rules: HotStraighteningRules, table: BridgeTable, steel: Steel, working: Working): Window {
  const { grade, delivery } = steel;
  const named = table.rows.find(({ grades }) => grades.includes(grade.name + (grade.quality ?? '')));
  const isPlainlyOther = grade.quality !== undefined && delivery !== 'tmcp' && isAmong(grade, table.others);
  const akin = isPlainlyOther
    ? undefined
    : table.rows.find(({ grades }) => grades.some((name) => name.startsWith(`Q${grade.strength}q`) && grade.bridge));
  const row = named ?? akin;
  if (!named && akin) {
    const names = akin.grades.join(', ');
    working.caution(
      `表中列的是 ${names}；这里取该行，因为它比“其他钢种”更严。`,
      `The table names ${names}. This takes their row, which is stricter than the row for other steels.`,
    );
  }
  const isOther = isAmong(grade, table.others) && !(rules.sensitive && delivery === 'quenched-tempered');
  if (!row && !isOther) {
    working.cite(table.others.limit.ref);
    return rules.sensitive ? generalWindow(rules, steel, working) : uncovered(grade, [], working);
  }
  const allowed = rangeOf((row ?? table.others).limit, {}, working);
  const narrow = sensitiveWindow(rules, steel, working);
  if (narrow) {
    const range = printInterval(narrow, '°C');
    working.caution(
      `一般条文对这种钢更严：不宜热矫正，确需时为 ${range.zh}。`,
      `The general clause is stricter for this steel: it should not be hot-straightened, and then only at ${range.en}.`,
    );
  }
  return { allowed };
}

/** Never above the tempering temperature. */
function capped(allowed: Interval, tempering: Fraction | undefined, working: Working): Interval {
  if (!tempering || allowed.upper?.value.lte(tempering)) return allowed;
  const at = `${show(tempering)} °C`;
  if (allowed.lower?.value.gt(tempering)) {
    working.notCovered(
      `回火温度 ${at} 低于热矫正的最低温度，没有可用的范围。`,
      `The tempering temperature, ${at}, is below the lowest straightening temperature, so there is no window.`,
    );
  }
  working.caution(
    `上限已降到回火温度 ${at}。`,
    `The top of the window is lowered to the tempering temperature, ${at}.`,
  );
  return { ...allowed, upper: { value: tempering, strict: false } };
}

function isColdAllowed(limit: Checkable | undefined, ambient: Fraction, working: Working): boolean | null {
  if (!limit) {
    working.step(
      '这部标准没有规定这种钢冷矫正的最低环境温度。',
      'This standard sets no lowest air temperature for straightening this steel cold.',
    );
    return null;
  }
  const range = rangeOf(limit, {}, working);
  const [needed, at] = [printInterval(range, '°C'), `${show(ambient)} °C`];
  if (contains(range, ambient))
    working.step(
      `冷矫正要求环境温度 ${needed.zh}，${at} 可以。`,
      `Cold straightening needs air at ${needed.en}, so ${at} will do.`,
    );
  else
    working.caution(
      `冷矫正要求环境温度 ${needed.zh}，${at} 太低。`,
      `Cold straightening needs air at ${needed.en}; ${at} is too cold.`,
    );
  return contains(range, ambient);
}

export function hotStraighteningBy(
  book: Rulebook<HotStraighteningRules>,
  input: HotStraighteningInput,
): Result<HotStraighteningValues> {
  return work((working: Working) => {
    const inputs = new Inputs(input);
    const grade = readGrade(inputs, 'grade');
    const tempering = inputs.optional('temperingTemperature', { unit: '°C', from: 100, upTo: 1000 });
    const steel = { grade, delivery: readDelivery(inputs, grade), tempering };
    const isBridge = inputs.flag('bridge', grade.bridge);
    const ambient = inputs.optional('ambient', AMBIENT);
    const assembled = inputs.flag('assembled', false);
    const rules = rulesFor(book, inputs, working);

    const bridge = isBridge || rules.windows.length === 0 ? rules.bridge : undefined;
    const window = bridge ? bridgeWindow(rules, bridge, steel, working) : generalWindow(rules, steel, working);
    const allowed = capped(window.allowed, tempering, working);
    const range = printInterval(allowed, '°C');
    working.step(`${grade.name} 的加热温度：${range.zh}`, `Heat ${grade.name} to: ${range.en}`);
    const best = window.recommended && printInterval(window.recommended, '°C');
    if (best) working.step(`宜为 ${best.zh}`, `It should be ${best.en}`);
    for (const { zh, en, ref } of rules.cautions) working.caution(zh, en, ref);

    const cold =
      (assembled && rules.coldAssembled) || (bridge ?? rules).cold.find((steels) => isAmong(grade, steels))?.limit;
    const coldAllowed = ambient && { coldAllowed: isColdAllowed(cold, ambient, working) };
    tell(working, [...(bridge?.rules ?? []), ...rules.rules]);
    return {
      min: numberOrNull(allowed.lower?.value),
      max: numberOrNull(allowed.upper?.value),
      recommendedMin: numberOrNull(window.recommended?.lower?.value),
      recommendedMax: numberOrNull(window.recommended?.upper?.value),
      ...coldAllowed,
    };
  });
}
