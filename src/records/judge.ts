/** The verdicts of a sheet's line, from the limit that the line itself keeps. */
import { checkTolerance, type ToleranceValues, type Verdict } from '../rules/check-tolerance.ts';
import type { Checkable } from '../rules/limit/limit.ts';
import { parseLimit } from '../rules/limit/parse.ts';
import { printBands, printLimit } from '../rules/limit/print.ts';
import { isBlank } from '../rules/number.ts';
import type { Result } from '../rules/result.ts';
import { inBoth, text, type Text } from '../rules/text.ts';
import type { Line, Snapshot } from './sheet.ts';

export interface Judged {
  printed: Text;
  /** The allowed range, or why there is none. */
  range: Result<ToleranceValues>;
  /** Nothing for a reading that is still empty. */
  readings: (Result<ToleranceValues> | undefined)[];
  /** The worst of the readings. A line with a reading that cannot be judged does not pass. */
  verdict?: Verdict;
}

export function verdictOf(result?: Result<ToleranceValues>): Verdict | undefined {
  return result?.status === 'ok' ? result.values.verdict : undefined;
}

/** A requirement with no figure is for a person to judge. */
export function isJudgedByEye({ notation }: Snapshot): boolean {
  return ['in-words', 'as-designed', 'none'].includes(notation);
}

/** With its permissible limit, where there are two levels. */
function printedOf(limit: Checkable): Text {
  const { outer, unit } = limit;
  const beyond =
    outer &&
    text(`（允许极限 ${printBands(outer, 'zh', unit)}）`, ` (permissible limit ${printBands(outer, 'en', unit)})`);
  return inBoth((lang) => printLimit(limit, lang) + (beyond?.[lang] ?? ''));
}

const judged = new WeakMap<Line, Judged>();

export function judge(line: Line, snapshot: Snapshot): Judged {
  const known = judged.get(line);
  if (known) return known;
  const { given, nominal } = line;
  const limit: Checkable = {
    ...snapshot,
    bands: parseLimit(snapshot.notation),
    outer: snapshot.outerNotation ? parseLimit(snapshot.outerNotation) : undefined,
  };
  const readings = line.readings.map((reading) =>
    isBlank(reading)
      ? undefined
      : checkTolerance(
          isBlank(nominal) ? { limit, given, deviation: reading } : { limit, given, nominal, measured: reading },
        ),
  );
  const verdicts = [...readings.filter(Boolean).map(verdictOf), ...(line.judged ? [line.judged] : [])];
  const verdict = verdicts.includes('fail')
    ? 'fail'
    : verdicts.includes(undefined)
      ? undefined
      : (verdicts.find((one) => one === 'tolerable') ?? verdicts[0]);
  const result = {
    printed: printedOf(limit),
    range: checkTolerance({ limit, given, nominal }),
    readings,
    verdict,
  };
  judged.set(line, result);
  return result;
}

/** Whether the content's limit no longer says what the line's copy of it says. Rewording does not count. */
export function isCorrected(
  kept: Snapshot,
  now: Pick<Snapshot, 'notation' | 'outerNotation' | 'unit' | 'words'> | undefined,
): boolean {
  const gist = (limit: NonNullable<typeof now>): string =>
    [limit.notation, limit.outerNotation, limit.unit, limit.words?.zh.match(/[\d.]+/g)].join('|').replace(/\s/g, '');
  return !now || gist(kept) !== gist(now);
}

export function givenInWords({ given }: Line): string {
  return Object.entries(given)
    .flatMap(([name, value]) => (isBlank(value) ? [] : [`${name} = ${value}`]))
    .join(', ');
}
