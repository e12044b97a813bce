import Fraction from 'fraction.js';
import type { JSX } from 'preact';
import { roomIn, scopeAt, type Comparable, type Sense, type Sizes } from '../../rules/limit/compare.ts';
import { intervalOf, matchingBands } from '../../rules/limit/evaluate.ts';
import { ROLES, type Role } from '../../rules/limit/limit.ts';
import { printLimit } from '../../rules/limit/print.ts';
import { variablesOf } from '../../rules/limit/tree.ts';
import { show } from '../../rules/number.ts';
import type { Lang } from '../../rules/text.ts';
import { translator } from '../language.ts';
import { DIMENSIONS } from './dimensions.ts';

export interface Charted extends Comparable {
  /** The name of its standard. */
  source: string;
}

const MOST_SERIES = 6;
const STEPS = 160;
const PLOT = { left: 36, right: 296, top: 22, bottom: 160 };

/** The dimension on which the most limits depend alone. */
export function axisOf(limits: Comparable[]): Role | undefined {
  const count = (role: Role): number =>
    limits.filter(({ bands, roles }) => roles[role] && variablesOf(bands).join() === roles[role]).length;
  return ROLES.filter((role) => count(role) > 0).sort((a, b) => count(b) - count(a))[0];
}

/** Nothing where the limit gives no verdict. */
function valueAt({ bands, roles }: Comparable, role: Role, size: Fraction, sense: Sense): number | undefined {
  const scope = scopeAt(roles, { [role]: size });
  const [band, second] = matchingBands(bands, scope);
  if (!band || second || band.doubtful) return undefined;
  if (band.rule.kind === 'word') return band.rule.word === 'none' ? 0 : undefined;
  return roomIn(intervalOf(band.rule, scope), sense)?.abs().valueOf();
}

/** Many standards share a formula, and a keystroke changes none, so each line is worked out once. */
const drawn = new Map<string, (number | undefined)[]>();

function lineOf(limit: Comparable, role: Role, sense: Sense, reach: number): (number | undefined)[] {
  const key = JSON.stringify([limit.bands, sense, reach]);
  const values =
    drawn.get(key) ??
    Array.from({ length: STEPS }, (_, step) => valueAt(limit, role, new Fraction(reach * (step + 1), STEPS), sense));
  drawn.set(key, values);
  return values;
}

/** Limits that draw the same line share it. Those that vary come first, then those that most standards share. */
function seriesOf(
  limits: Charted[],
  role: Role,
  sense: Sense,
  reach: number,
): { members: Charted[]; values: (number | undefined)[] }[] {
  const lines = new Map<string, ReturnType<typeof seriesOf>[number]>();
  for (const limit of limits.filter(({ bands, roles }) => variablesOf(bands).every((name) => name === roles[role]))) {
    const values = lineOf(limit, role, sense, reach);
    const key = values.join();
    lines.set(key, { values, members: [...(lines.get(key)?.members ?? []), limit] });
  }
  const varies = (values: unknown[]): number => Number(new Set(values).size > 1);
  return [...lines.values()].sort((a, b) => varies(b.values) - varies(a.values) || b.members.length - a.members.length);
}

function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value || 1));
  return ([1, 2, 4, 6, 8, 10].find((step) => step * power >= value) ?? 10) * power;
}

/** The limits of one group against the dimension that they depend on. */
export function Chart({
  limits,
  sense,
  sizes,
  lang,
}: {
  limits: Charted[];
  sense: Sense;
  sizes: Sizes;
  lang: Lang;
}): JSX.Element | null {
  const role = axisOf(limits);
  if (!role) return null;
  const t = translator(lang);
  const { name, letter, reach: usual } = DIMENSIONS[role];
  const at = sizes[role]?.valueOf();
  const reach = at && at > usual ? roundUp(Math.ceil(at)) : usual;
  const all = seriesOf(limits, role, sense, reach);
  const series = all.slice(0, MOST_SERIES);
  const top = roundUp(Math.max(...series.flatMap(({ values }) => values.map((value) => value ?? 0))));
  const x = (share: number): number => Math.round(PLOT.left + (PLOT.right - PLOT.left) * share);
  const y = (value: number): number => Math.round(10 * (PLOT.bottom - ((PLOT.bottom - PLOT.top) * value) / top)) / 10;
  const path = (values: (number | undefined)[]): string =>
    values
      .map((value, step) => {
        const [before, after] = [values[step - 1], values[step + 1]];
        const isStraight =
          value !== undefined &&
          before !== undefined &&
          after !== undefined &&
          Math.abs(before + after - 2 * value) < 1e-9;
        return value === undefined || isStraight
          ? ''
          : `${before === undefined ? 'M' : 'L'}${x((step + 1) / STEPS)} ${y(value)}`;
      })
      .join('');
  const ends = series.map(({ values }) => y(values.findLast((value) => value !== undefined) ?? 0));
  const measure = `${sense === 'both' ? t('公差带全宽', 'Full width of the range') : t('限值', 'Limit')} (${limits[0]?.unit})`;
  return (
    <>
      <svg
        class="chart"
        viewBox="0 0 330 196"
        role="img"
        aria-label={t(
          `${measure}随${name.zh}的变化，各线见下方图例`,
          `${measure} against ${name.en.toLowerCase()}; the lines are listed below`,
        )}
      >
        <text class="start" x={0} y={11}>
          {measure}
        </text>
        {[0, 0.25, 0.5, 0.75, 1].map((share) => (
          <>
            <path
              class="grid"
              d={`M${PLOT.left} ${y(top * share)}H${PLOT.right}M${x(share)} ${PLOT.top}V${PLOT.bottom}`}
            />
            <text class="end" x={PLOT.left - 4} y={y(top * share) + 4}>
              {show(top * share)}
            </text>
            <text x={x(share)} y={PLOT.bottom + 15}>
              {show(reach * share)}
            </text>
          </>
        ))}
        <text x={x(0.5)} y={192}>{`${name[lang]} ${letter} (mm)`}</text>
        {series.map(({ values }, index) => (
          <g class={`s${index}`}>
            <path class="series" d={path(values)} />
            <text
              x={
                PLOT.right +
                7 +
                9 * ends.slice(0, index).filter((end) => Math.abs(end - (ends[index] ?? 0)) < 11).length
              }
              y={(ends[index] ?? 0) + 4}
            >
              {'ABCDEF'[index]}
            </text>
          </g>
        ))}
        {at && <path class="cursor" d={`M${x(at / reach)} ${PLOT.top}V${PLOT.bottom}`} />}
      </svg>
      <ul class="legend">
        {series.map(({ members }, index) => (
          <li>
            <b class={`s${index}`}>{'ABCDEF'[index]}</b> {members[0] && printLimit(members[0], lang)}{' '}
            <span class="small">{[...new Set(members.map(({ source }) => source))].join(', ')}</span>
          </li>
        ))}
        {all.length > MOST_SERIES && (
          <li class="small">
            {t(
              `另有 ${all.length - MOST_SERIES} 条线未画出；可用筛选缩小范围。`,
              `${all.length - MOST_SERIES} more lines are not drawn; narrow the list to see them.`,
            )}
          </li>
        )}
      </ul>
    </>
  );
}
