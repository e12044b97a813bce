import { rulesFor, tell, workOut, type Rulebook, type Statement } from '../facts.ts';
import { Inputs, LENGTH } from '../inputs.ts';
import type { Checkable } from '../limit/limit.ts';
import { numberOrNull, type Typed } from '../number.ts';
import { work, type Result, type Working } from '../result.ts';
import { text } from '../text.ts';

export const SECTIONS = ['plate', 'flat', 'angle', 'channel', 'i-beam'] as const;
export const OPERATIONS = ['bend', 'straighten'] as const;
export const AXES = ['x', 'y'] as const;
type Section = (typeof SECTIONS)[number];
type Operation = (typeof OPERATIONS)[number];
type Axis = (typeof AXES)[number];

export interface ColdBendingRules {
  /** Each section has one row, for one axis. */
  sections: Record<Section, { axis: Axis } & Record<Operation, { radius: Checkable; rise: Checkable }>>;
  rules: Statement[];
}

export interface ColdBendingInput {
  section?: Section;
  /** In mm: the thickness of a plate, the width of a flat or of an angle's leg, the depth of a channel. */
  size: Typed;
  operation?: Operation;
  /** The axis of the section's row when left out. */
  axis?: Axis;
  /** The chord in mm, for the rise. */
  chord?: Typed;
  standard?: string;
}

/** In mm. */
export interface ColdBendingValues {
  minRadius: number | null;
  /** Rounded down to two decimals; null without a chord. */
  maxRise: number | null;
}

export function coldBendingBy(book: Rulebook<ColdBendingRules>, input: ColdBendingInput): Result<ColdBendingValues> {
  return work((working: Working) => {
    const inputs = new Inputs(input);
    const section = inputs.choice('section', SECTIONS);
    const size = inputs.number('size', { ...LENGTH, upTo: 2000 });
    const operation = inputs.choice('operation', OPERATIONS);
    const axis = inputs.has('axis') ? inputs.choice('axis', AXES) : undefined;
    const chord = inputs.optional('chord', LENGTH);
    const rules = rulesFor(book, inputs, working);

    const row = rules.sections[section];
    const { radius, rise } = row[operation];
    if (axis && axis !== row.axis) {
      working.notCovered(
        `表中这种截面只有 ${row.axis}-${row.axis} 轴的一行。`,
        `The table has this section about its ${row.axis}-${row.axis} axis only.`,
        radius.ref,
      );
    }
    working.step(`绕 ${row.axis}-${row.axis} 轴。`, `About the ${row.axis}-${row.axis} axis.`);
    const scope = Object.fromEntries(Object.keys(radius.variables).map((name) => [name, size]));
    const minRadius = workOut(text('曲率半径', 'Radius'), radius, scope, working).lower?.value;
    const maxRise = chord && workOut(text('弯曲矢高', 'Rise'), rise, { ...scope, l: chord }, working).upper?.value;
    if (chord && minRadius?.mul(2).lt(chord)) {
      working.caution(
        '弦长大于最小半径的两倍；矢高公式是浅弧的近似，此时应以半径为准。',
        'The chord is more than twice the least radius. The formula for the rise suits a shallow arc, so go by the radius.',
      );
    }
    tell(working, rules.rules);
    return { minRadius: numberOrNull(minRadius), maxRise: numberOrNull(maxRise?.floor(2)) };
  });
}
