/** The limits on one characteristic: first the sets that are ranked, and then the rest by stage of work. */
import type { Sense } from '../rules/limit/compare.ts';
import { STAGES, type Limit, type Stage } from '../rules/limit/limit.ts';
import type { Text } from '../rules/text.ts';
import { theSite } from './load.ts';

export type Group = { key: string; limits: Limit[] } & (
  { name: Text; sense: Sense } | { stage: Stage; sense?: undefined }
);

export function limitsOn(characteristic: string): Limit[] {
  return [...theSite().limits.values()].filter((limit) => limit.characteristic === characteristic);
}

export function groupsOn(characteristic: string): Group[] {
  const sets = theSite().likeSets.filter((set) => set.characteristic === characteristic);
  const ranked = new Set(sets.flatMap(({ limits }) => limits));
  const rest = limitsOn(characteristic).filter((limit) => !ranked.has(limit));
  const byStage = STAGES.map((stage) => ({
    key: `other-${stage}`,
    stage,
    limits: rest.filter((limit) => limit.stage === stage),
  }));
  return [...sets, ...byStage.filter(({ limits }) => limits.length > 0)];
}
