/** Sizes that a shop would meet, leaning towards the edges of a limit's bands. */
import Fraction from 'fraction.js';
import { evaluate, type Scope } from '../rules/limit/evaluate.ts';
import type { Limit, Variable } from '../rules/limit/limit.ts';
import { edgesOf } from '../rules/limit/tree.ts';
import type { Random } from './random.ts';

const SIZES = {
  plate: [6, 8, 10, 12, 14, 16, 20, 22, 25, 30, 36, 40, 50, 60],
  bolt: [16, 20, 22, 24, 27, 30],
  weld: [8, 10, 12, 16, 20, 24, 30],
  tube: [114, 159, 219, 325, 426, 600, 800, 1200, 2000],
  shell: [2000, 3000, 4000, 4500],
  flange: [100, 150, 200, 250, 300, 400, 500, 600],
  section: [300, 400, 500, 600, 800, 1000, 1200, 1500, 2000],
  part: [600, 1200, 2000, 3000, 4500, 6000, 9000, 12000],
  member: [3000, 6000, 9000, 12000, 15000, 18000, 24000, 30000],
  tall: [6000, 9000, 12000, 18000, 30000, 45000],
};

function usualSizes({ role, en }: Variable, { stage, characteristic }: Limit): number[] {
  if (role === 'thickness') return SIZES.plate;
  if (role === 'diameter') {
    if (/bolt|hole|stud|pin|rod|bar|cable|wire|rivet|pore/i.test(en) || characteristic.startsWith('hole'))
      return SIZES.bolt;
    return /shell|tank|head|tower|vessel/i.test(en) ? SIZES.shell : SIZES.tube;
  }
  if (/\bweld\b|\bleg\b|throat/i.test(en) && role !== 'length') return /angle/i.test(en) ? SIZES.flange : SIZES.weld;
  if (role === 'width') return SIZES.flange;
  if (role === 'height')
    return /column|tower|mast|ladder|storey|overall|assembl/i.test(en) || characteristic === 'plumbness'
      ? SIZES.tall
      : SIZES.section;
  if (/spacing|pitch|chord/i.test(en)) return SIZES.section;
  return ['marking', 'part', 'material'].includes(stage) ? SIZES.part : SIZES.member;
}

/** Each edge, and a round size on either side of it. */
function edgeSizes(name: string, { bands }: Limit): number[] {
  const conditions = bands.flatMap(({ when }) => when).filter(({ variable }) => variable === name);
  const edges = conditions
    .flatMap(edgesOf)
    .flatMap((edge) => (edge.op === 'number' ? [evaluate(edge, {}).valueOf()] : []));
  return edges.flatMap((edge) => {
    const step = edge <= 40 ? 2 : 10 ** Math.floor(Math.log10(edge) - 0.7);
    return [edge, edge, edge + step, edge - step].filter((size) => size > 0);
  });
}

export function pickSizes(limit: Limit, random: Random): Scope {
  const entries = Object.entries(limit.variables).map(([name, variable]) => {
    const edges = edgeSizes(name, limit);
    return [
      name,
      new Fraction((random.pick(edges.length > 0 ? edges : usualSizes(variable, limit)) ?? 1).toFixed(3)),
    ] as const;
  });
  return Object.fromEntries(entries);
}
