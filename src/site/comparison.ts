/** Sorts the limits on one characteristic into groups that can fairly be ranked, and the rest. */
import { STAGES, type Limit, type Stage } from '../rules/limit/limit.ts';
import { likenessOf, type Sense } from '../rules/limit/compare.ts';
import { standardIn } from '../records/catalogue.ts';
import { theSite } from './load.ts';

export interface Group {
  stage: Stage;
  limits: Limit[];
  /** How its limits are ranked. Absent where they are only shown. */
  sense?: Sense;
}

export function limitsOn(characteristic: string): Limit[] {
  return [...theSite().limits.values()].filter((limit) => limit.characteristic === characteristic);
}

/** Limits are ranked when two standards or more have them at one stage, in one unit and sense, over one length and for one class. */
export function groupsOn(characteristic: string): Group[] {
  const isMixed = theSite().characteristics[characteristic]?.mixed;
  const byStage = Map.groupBy(limitsOn(characteristic), ({ stage }) => stage);
  return STAGES.flatMap((stage) => {
    const limits = byStage.get(stage) ?? [];
    const alike = Map.groupBy(limits, (limit) => (isMixed ? undefined : likenessOf(limit)?.key));
    const ranked = [...alike].flatMap(([key, members]) => (key && new Set(members.map(({ id }) => standardIn(id))).size > 1 ? [members] : []));
    const rest = limits.filter((limit) => !ranked.some((members) => members.includes(limit)));
    return [
      ...ranked.sort((a, b) => b.length - a.length).map((members) => ({ stage, limits: members, sense: members[0] && likenessOf(members[0])?.sense })),
      ...(rest.length > 0 ? [{ stage, limits: rest }] : []),
    ];
  });
}
