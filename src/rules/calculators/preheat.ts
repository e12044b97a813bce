import Fraction from 'fraction.js';
import {
  bandFor,
  cellOf,
  rangeOf,
  rulesFor,
  tell,
  valueOf,
  workOut,
  type Figure,
  type Grid,
  type Rulebook,
  type Statement,
} from '../facts.ts';
import { AMBIENT, Inputs, THICKNESS } from '../inputs.ts';
import { contains, matchingBands } from '../limit/evaluate.ts';
import type { Checkable } from '../limit/limit.ts';
import { printInterval } from '../limit/resolve.ts';
import { numberOrNull, show, toNumber, type Typed } from '../number.ts';
import { work, type Result, type Working } from '../result.ts';
import { isAmong, readDelivery, readGrade, type Delivery, type Grade, type Steels } from '../steel.ts';
import { text, type Text } from '../text.ts';

export const LOADINGS = ['static', 'dynamic'] as const;
export const PROCESSES = ['arc', 'electroslag'] as const;
export const JOBS = ['weld', 'backed-tack', 'restart', 'repair'] as const;
type Job = (typeof JOBS)[number];

export const JOB_NAMES: Record<Job, Text> = {
  weld: text('正式焊接', 'Production weld'),
  'backed-tack': text('带钢衬垫的定位焊', 'Tack weld on steel backing'),
  restart: text('中断后再焊', 'Restart after a break'),
  repair: text('返修焊', 'Repair weld'),
};

export interface PreheatRules {
  table: Grid;
  /** The notes to the table, where it has them. */
  notes?: { heatInputFrom: Figure; heatInputTo: Figure; notLowHydrogen: Figure };
  /** The air temperature below which the table is not enough. */
  air: (Steels & { limit: Checkable })[];
  /** What holds below it: `preheat` is in terms of the table's value T, and `width` of the thickness t. */
  cold?: { air: Checkable; preheat: Checkable; width: Checkable };
  electroslag?: { air: Checkable; start: Checkable };
  interpass?: Record<(typeof LOADINGS)[number], Checkable>;
  width?: Checkable;
  extras: Partial<Record<Job, Checkable | Figure>>;
  rules: Statement[];
}

export interface PreheatInput {
  grade: string;
  /** In mm. */
  thickness: Typed;
  otherGrade?: string;
  otherThickness?: Typed;
  /** In °C; 20 when left out. */
  ambient?: Typed;
  lowHydrogen?: boolean | string;
  delivery?: Delivery;
  loading?: (typeof LOADINGS)[number];
  process?: (typeof PROCESSES)[number];
  /** In kJ/cm. */
  heatInput?: Typed;
  job?: Job;
  standard?: string;
}

export interface PreheatValues {
  /** In °C; null where none is needed. */
  minPreheat: number | null;
  /** The top of the range, where a clause adds a range to the preheat. */
  preheatUpTo: number | null;
  maxInterpass: number | null;
  /** In mm, on each side; null where there is no preheat or the standard gives no width. */
  heatedWidth: number | null;
  /** The thickness that governs. */
  thickness: number;
}

const ROOM_TEMPERATURE = new Fraction(20);
const STAND_INS: Record<string, string> = { Q345: 'Q355', Q355: 'Q345' };

interface Joint extends Required<Pick<PreheatInput, 'delivery' | 'loading' | 'process' | 'job'>> {
  grades: Grade[];
  hasTwoParts: boolean;
  t: Fraction;
  ambient: Fraction;
  lowHydrogen: boolean;
  heatInput?: Fraction;
}

function readJoint(inputs: Inputs<PreheatInput>): Joint {
  const grade = readGrade(inputs, 'grade');
  const own = inputs.number('thickness', THICKNESS);
  const other = inputs.optional('otherThickness', THICKNESS);
  return {
    grades: inputs.has('otherGrade') ? [grade, readGrade(inputs, 'otherGrade')] : [grade],
    hasTwoParts: inputs.has('otherGrade') || other !== undefined,
    t: other?.gt(own) ? other : own,
    ambient: inputs.optional('ambient', AMBIENT) ?? ROOM_TEMPERATURE,
    lowHydrogen: inputs.flag('lowHydrogen', true),
    delivery: readDelivery(inputs, grade),
    loading: inputs.choice('loading', LOADINGS),
    process: inputs.choice('process', PROCESSES),
    heatInput: inputs.optional('heatInput', { unit: 'kJ/cm', above: 0, upTo: 5000 }),
    job: inputs.choice('job', JOBS),
  };
}

/** The row of the strongest grade in the joint. Every grade must be in the table. */
function governingRow({ table }: PreheatRules, { grades }: Joint, working: Working): { key: string; grade: Grade } {
  const rowOf = (name?: string): Grid['rows'][number] | undefined =>
    table.rows.find(({ label }) => label.split(/[,、，] ?/).includes(name ?? ''));
  const rows = grades.map((grade) => {
    const standIn = STAND_INS[grade.name];
    const row = rowOf(grade.name) ?? rowOf(standIn);
    if (!row) {
      const listed = table.rows.map(({ label }) => label).join(', ');
      working.notCovered(
        `表中没有 ${grade.name}（只有 ${listed}），预热温度需另行确定。`,
        `${grade.name} is not in the table (${listed}), so its preheat must be found another way.`,
      );
    }
    if (!rowOf(grade.name))
      working.caution(
        `表中没有 ${grade.name}，这里按 ${standIn} 取值。`,
        `The table has no ${grade.name}; it is read as ${standIn}.`,
      );
    return { key: row.key, grade };
  });
  return rows.reduce((a, b) => ((b.grade.strength ?? 0) > (a.grade.strength ?? 0) ? b : a));
}

/** The table's value with its notes applied; nothing for a dash. */
function fromTable(
  { table, notes }: PreheatRules,
  joint: Joint,
  row: { key: string; grade: Grade },
  working: Working,
): Fraction | undefined {
  const { t, heatInput } = joint;
  if (notes && heatInput && (heatInput.lt(valueOf(notes.heatInputFrom)) || heatInput.gt(valueOf(notes.heatInputTo)))) {
    const [from, to] = [notes.heatInputFrom.value, notes.heatInputTo.value];
    working.notCovered(
      `表值只适用于 ${from}～${to} kJ/cm 的热输入；${show(heatInput)} kJ/cm 需由试验或计算确定。`,
      `The table holds for ${from} to ${to} kJ/cm. At ${show(heatInput)} kJ/cm, find the preheat by test or calculation.`,
    );
  }
  const column = bandFor(table.columns, { t });
  if (!column) working.notCovered(`表中没有 ${show(t)} mm 所在的一档。`, `The table has no band for ${show(t)} mm.`);
  const value = cellOf(table, row.key, column.key);
  const where = `${row.grade.name}, t = ${show(t)} mm (${column.label})`;
  working.step(
    `查表：${where} → ${value ? `${show(value)} °C` : '“—”，不要求预热'}`,
    `From the table: ${where} → ${value ? `${show(value)} °C` : 'a dash, no preheat'}`,
  );
  if (joint.lowHydrogen || !notes) return value;
  return raise(value, valueOf(notes.notLowHydrogen), text('非低氢焊材或方法', 'Not low-hydrogen'), working);
}

function raise(value: Fraction | undefined, extra: Fraction, why: Text, working: Working): Fraction {
  if (!value) {
    working.caution(
      `表中为“—”，标准没有说明如何在其上提高；这里从 0 °C 起算。`,
      'The table has a dash, and the standard does not say how to add to one; this starts from 0 °C.',
    );
  }
  const raised = extra.add(value ?? 0);
  const sum = `${show(value ?? 0)} + ${show(extra)} = ${show(raised)} °C`;
  working.step(`${why.zh}：${sum}`, `${why.en}: ${sum}`);
  return raised;
}

function forElectroslag(
  { start }: NonNullable<PreheatRules['electroslag']>,
  { t }: Joint,
  working: Working,
): Fraction | undefined {
  working.step(
    '电渣焊、气电立焊在此环境温度下可不预热。',
    'At this air temperature, electroslag and electrogas welds may go without preheat.',
    start.ref,
  );
  if (matchingBands(start.bands, { t }).length === 0) return undefined;
  const value = rangeOf(start, { t }, working).lower?.value;
  working.caution(
    `此板厚下，引弧区宜预热到 ${show(value ?? 0)} °C；该温度只针对引弧区。`,
    `At this thickness the starting area should be preheated to ${show(value ?? 0)} °C; the figure is for that area only.`,
  );
  return value;
}

function inTheCold(
  { cold }: PreheatRules,
  { ambient }: Joint,
  value: Fraction | undefined,
  air: Checkable,
  working: Working,
): Fraction | undefined {
  const at = `${show(ambient)} °C`;
  if (!cold) {
    if (!value)
      working.notCovered(
        `环境温度 ${at} 低于此钢材的焊接下限，应预热，但表中没有给出温度。`,
        `At ${at} it is too cold to weld this steel without preheat, but the table gives no temperature.`,
        air.ref,
      );
    working.caution(
      `环境温度 ${at} 低于此钢材的焊接下限：不采取措施不得施焊，表值也未考虑低温。`,
      `At ${at} it is too cold to weld this steel without special measures, and the table makes no allowance for cold.`,
      air.ref,
    );
    return value;
  }
  if (!contains(rangeOf(cold.air, {}, working), ambient)) {
    working.notCovered(
      `在 ${at} 焊接，须先在同样环境下通过工艺评定试验。`,
      `Welding at ${at} needs a procedure test passed in the same conditions.`,
    );
  }
  const least = rangeOf(cold.preheat, { T: value ?? new Fraction(0) }, working).lower?.value;
  working.caution(
    `环境温度 ${at}：应加热或防护，全程保持不低于 ${show(least ?? 0)} °C。表注还要求适当提高预热温度，但没有给出数值。`,
    `At ${at}, heat or shelter the joint and keep it at ${show(least ?? 0)} °C or more throughout. The table’s note also asks for more preheat, without saying how much.`,
  );
  return least;
}

/** The low end of what the job adds, and the high end where the clause gives a range. */
function forJob(
  rules: PreheatRules,
  { job, lowHydrogen }: Joint,
  value: Fraction | undefined,
  working: Working,
): [Fraction?, Fraction?] {
  const extra = rules.extras[job];
  if (!extra) return [value];
  const { lower, upper } =
    'bands' in extra ? rangeOf(extra, {}, working) : { lower: { value: valueOf(extra) }, upper: undefined };
  working.cite(extra.ref);
  if (job === 'repair' && !lowHydrogen)
    working.caution('返修焊应采用低氢焊材和方法。', 'A repair shall use low-hydrogen consumables and processes.');
  const low = raise(value, lower?.value ?? new Fraction(0), JOB_NAMES[job], working);
  const high = upper?.value.add(value ?? 0);
  if (high)
    working.step(
      `条文给出的是一个范围：${show(low)}～${show(high)} °C`,
      `The clause gives a range: ${show(low)} to ${show(high)} °C`,
    );
  return [low, high];
}

/** Says which of the caller's conditions the standard has no rule for, so that none is dropped in silence. */
function cautionUnruled(rules: PreheatRules, joint: Joint, working: Working): void {
  const unruled = [
    !rules.notes && !joint.lowHydrogen && text('非低氢焊材', 'consumables that are not low-hydrogen'),
    !rules.notes && joint.heatInput && text('热输入', 'heat input'),
    !rules.notes && joint.delivery !== 'rolled' && text('交货状态', 'the delivery condition'),
    !rules.electroslag && joint.process === 'electroslag' && text('电渣焊', 'electroslag welding'),
    joint.job !== 'weld' &&
      !rules.extras[joint.job] &&
      text(JOB_NAMES[joint.job].zh, `a ${JOB_NAMES[joint.job].en.toLowerCase()}`),
  ];
  for (const what of unruled) {
    if (what)
      working.caution(
        `这部标准没有针对${what.zh}调整预热温度，结果未计入。`,
        `This standard makes no allowance for ${what.en}, and neither does this result.`,
      );
  }
}

export function preheatBy(book: Rulebook<PreheatRules>, input: PreheatInput): Result<PreheatValues> {
  return work((working: Working) => {
    const inputs = new Inputs(input);
    const joint = readJoint(inputs);
    const rules = rulesFor(book, inputs, working);
    const { t, ambient } = joint;
    working.cite(rules.table.ref);
    if (rules.notes && joint.delivery === 'quenched-tempered') {
      working.notCovered(
        '此表不适用于调质钢，应按钢厂提供的参数确定。',
        'The table does not apply to quenched and tempered steel; follow the mill’s figures.',
      );
    }
    const row = governingRow(rules, joint, working);
    if (joint.hasTwoParts) {
      working.step(
        `按较厚的板（${show(t)} mm）和较强的钢（${row.grade.name}）取值。`,
        `The thicker plate (${show(t)} mm) and the stronger steel (${row.grade.name}) govern.`,
      );
    }
    if (rules.notes && joint.delivery === 'tmcp')
      working.caution(
        'TMCP 钢的最低预热温度可由试验确定；这里给出表值。',
        'TMCP steel may have its preheat set by test; this is the table’s value.',
      );
    cautionUnruled(rules, joint, working);

    const isWarm = (limit: Checkable): boolean => contains(rangeOf(limit, {}, working), ambient);
    const air = rules.air.find((steels) => isAmong(row.grade, steels))?.limit;
    const isCold = air !== undefined && !isWarm(air);
    const electroslag = joint.process === 'electroslag' && joint.job === 'weld' ? rules.electroslag : undefined;
    let value =
      electroslag && isWarm(electroslag.air)
        ? forElectroslag(electroslag, joint, working)
        : fromTable(rules, joint, row, working);
    if (isCold) value = inTheCold(rules, joint, value, air, working);
    const [least, most] = forJob(rules, joint, value, working);

    const widthRule = (isCold && rules.cold?.width) || rules.width;
    const width =
      least &&
      widthRule &&
      workOut(text('每侧加热宽度', 'Heated width on each side'), widthRule, { t }, working).lower?.value;
    const interpass = rules.interpass && rangeOf(rules.interpass[joint.loading], {}, working);
    if (interpass) {
      const top = printInterval(interpass, '°C');
      working.step(
        `道间温度不应低于预热温度，且宜 ${top.zh}`,
        `Between passes it shall not fall below the preheat, and should stay ${top.en}`,
      );
      const hottest = most ?? least;
      if (hottest && !contains(interpass, hottest))
        working.caution(
          '预热范围的上端超过了最高道间温度。',
          'The top of the preheat range is above the highest interpass temperature.',
        );
    }
    if (least) tell(working, rules.rules);
    return {
      minPreheat: numberOrNull(least),
      preheatUpTo: numberOrNull(most),
      maxInterpass: numberOrNull(interpass?.upper?.value),
      heatedWidth: numberOrNull(width),
      thickness: toNumber(t),
    };
  });
}
