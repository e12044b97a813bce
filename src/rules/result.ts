/** What every rule returns, and the means of building it. */
import type { Text } from './text.ts';

export interface Ok<Values> {
  status: 'ok';
  values: Values;
  /** The working, with the caller's figures put in. */
  steps: Text[];
  /** What is unusual in this case. */
  cautions: Text[];
  /** References, such as `t-cscs-016-2021#table-8.6.6`. */
  cites: string[];
}

/** The standard gives no answer for this case. */
export interface NotCovered {
  status: 'not-covered';
  reason: Text;
  cites: string[];
  /** What the standard does say near the point. */
  steps: Text[];
  cautions: Text[];
}

export interface Invalid {
  status: 'invalid';
  field: string;
  reason: Text;
}

export type Result<Values> = Ok<Values> | NotCovered | Invalid;

/** Ends a rule early. It never leaves `work`, and is no Error because a stack trace costs more than the rule. */
class Stop {
  readonly result: NotCovered | Invalid;

  constructor(result: NotCovered | Invalid) {
    this.result = result;
  }
}

export function invalid(field: string, reason: Text): never {
  throw new Stop({ status: 'invalid', field, reason });
}

export class Working {
  readonly steps: Text[] = [];
  readonly cautions: Text[] = [];
  readonly cites: string[] = [];

  cite(...refs: string[]): void {
    for (const ref of refs) if (!this.cites.includes(ref)) this.cites.push(ref);
  }

  step(zh: string, en: string, ...refs: string[]): void {
    this.steps.push({ zh, en });
    this.cite(...refs);
  }

  caution(zh: string, en: string, ...refs: string[]): void {
    this.cautions.push({ zh, en });
    this.cite(...refs);
  }

  notCovered(zh: string, en: string, ...refs: string[]): never {
    this.cite(...refs);
    throw new Stop({
      status: 'not-covered',
      reason: { zh, en },
      cites: this.cites,
      steps: this.steps,
      cautions: this.cautions,
    });
  }
}

/** Runs a rule, and gathers its values and its working into a result. */
export function work<Values>(rule: (working: Working) => Values): Result<Values> {
  const working = new Working();
  try {
    const values = rule(working);
    return { status: 'ok', values, steps: working.steps, cautions: working.cautions, cites: working.cites };
  } catch (error) {
    if (error instanceof Stop) return error.result;
    throw error;
  }
}
