import { standardIn } from '../../records/catalogue.ts';
import { isCorrected } from '../../records/judge.ts';
import type { Line } from '../../records/sheet.ts';
import { printLimit } from '../../rules/limit/print.ts';
import type { Lang } from '../../rules/text.ts';
import { useCatalogues } from '../checker/use-catalogues.ts';
import { translator } from '../language.ts';

/** Gives, for a line, a notice if the content has been corrected since it was added. `bases` are the calculators' current hashes. */
export function useCorrections(
  lines: Line[],
  bases: Record<string, string>,
  lang: Lang,
): (line: Line) => string | undefined {
  const t = translator(lang);
  const { byId, loaded } = useCatalogues([
    ...new Set(lines.flatMap(({ limit }) => (limit ? [standardIn(limit.id)] : []))),
  ]);
  return ({ limit, calculation }) => {
    if (calculation && bases[calculation.calculator] !== calculation.basis) {
      return t(
        '此后计算所用的内容有过更正；本行保留当时的结果，请重新算一次核对。',
        'The calculator’s content has been corrected since. This line keeps the result as it stood; work it again to be sure.',
      );
    }
    const now = limit && byId.get(limit.id);
    if (!limit || !loaded.has(standardIn(limit.id)) || !isCorrected(limit, now)) return undefined;
    const current = now ? printLimit(now, lang) : t('已撤销', 'withdrawn');
    return t(
      `此限值后来已更正，现为：${current}。本行仍按检查时的限值判定。`,
      `This limit has since been corrected, and is now: ${current}. The line is still judged by the limit as it stood.`,
    );
  };
}
