import { rulesFor, tell, workOut, type Rulebook, type Statement } from '../facts.ts';
import { Inputs, THICKNESS } from '../inputs.ts';
import type { Checkable } from '../limit/limit.ts';
import { numberOrNull, type Typed } from '../number.ts';
import { work, type Result, type Working } from '../result.ts';
import { text } from '../text.ts';

export interface HydrogenReleaseRules {
  temperature?: Checkable;
  /** In hours, in terms of the thickness t. */
  soak: Checkable;
  rules: Statement[];
}

export interface HydrogenReleaseInput {
  thickness: Typed;
  standard?: string;
}

export interface HydrogenReleaseValues {
  hours: number | null;
  /** The same time, rounded up to a whole minute. */
  minutes: number | null;
  minTemperature: number | null;
  maxTemperature: number | null;
}

export function hydrogenReleaseBy(
  book: Rulebook<HydrogenReleaseRules>,
  input: HydrogenReleaseInput,
): Result<HydrogenReleaseValues> {
  return work((working: Working) => {
    const inputs = new Inputs(input);
    const t = inputs.number('thickness', THICKNESS);
    const rules = rulesFor(book, inputs, working);
    const hours = workOut(
      text('保温时间（按板厚成比例）', 'Soak, in proportion to thickness'),
      rules.soak,
      { t },
      working,
    ).lower?.value;
    const temperature = rules.temperature && workOut(text('加热温度', 'Temperature'), rules.temperature, {}, working);
    tell(working, rules.rules);
    return {
      hours: numberOrNull(hours),
      minutes: numberOrNull(hours?.mul(60).ceil()),
      minTemperature: numberOrNull(temperature?.lower?.value),
      maxTemperature: numberOrNull(temperature?.upper?.value),
    };
  });
}
