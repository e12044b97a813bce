/**
 * The package's entry point: each rule, bound to its figures from `content/`.
 * Every function returns a result, and none throws on bad input.
 */
import { boltLengthBy, type BoltLengthInput, type BoltLengthValues } from '../rules/calculators/bolt-length.ts';
import {
  carbonEquivalentBy,
  type CarbonEquivalentInput,
  type CarbonEquivalentValues,
} from '../rules/calculators/carbon-equivalent.ts';
import { coldBendingBy, type ColdBendingInput, type ColdBendingValues } from '../rules/calculators/cold-bending.ts';
import { cutEdgeBy, type CutEdgeInput, type CutEdgeValues } from '../rules/calculators/cut-edge.ts';
import {
  hotStraighteningBy,
  type HotStraighteningInput,
  type HotStraighteningValues,
} from '../rules/calculators/hot-straightening.ts';
import {
  hydrogenReleaseBy,
  type HydrogenReleaseInput,
  type HydrogenReleaseValues,
} from '../rules/calculators/hydrogen-release.ts';
import { preheatBy, type PreheatInput, type PreheatValues } from '../rules/calculators/preheat.ts';
import { slipFactorBy, type SlipFactorInput, type SlipFactorValues } from '../rules/calculators/slip-factor.ts';
import { torqueBy, type TorqueInput, type TorqueValues } from '../rules/calculators/torque.ts';
import { torqueSampleBy, type TorqueSampleInput, type TorqueSampleValues } from '../rules/calculators/torque-sample.ts';
import type { Result } from '../rules/result.ts';
import { BOOKS } from './generated/books.ts';

export { checkTolerance, type ToleranceInput, type ToleranceValues, type Verdict } from '../rules/check-tolerance.ts';
export type { Limit } from '../rules/limit/limit.ts';
export type { Invalid, NotCovered, Ok, Result } from '../rules/result.ts';
export type { Text } from '../rules/text.ts';
export type {
  BoltLengthInput,
  BoltLengthValues,
  CarbonEquivalentInput,
  CarbonEquivalentValues,
  ColdBendingInput,
  ColdBendingValues,
  CutEdgeInput,
  CutEdgeValues,
  HotStraighteningInput,
  HotStraighteningValues,
  HydrogenReleaseInput,
  HydrogenReleaseValues,
  PreheatInput,
  PreheatValues,
  SlipFactorInput,
  SlipFactorValues,
  TorqueInput,
  TorqueValues,
  TorqueSampleInput,
  TorqueSampleValues,
};

/** The least preheat, the highest interpass temperature and the heated width of a welded joint. */
export function preheat(input: PreheatInput): Result<PreheatValues> {
  return preheatBy(BOOKS.preheat, input);
}

/** The length of a high-strength bolt for a grip, and the threads that it leaves showing. */
export function boltLength(input: BoltLengthInput): Result<BoltLengthValues> {
  return boltLengthBy(BOOKS['bolt-length'], input);
}

/** Pretension, tightening torques, turn of nut and inspection range. */
export function torque(input: TorqueInput): Result<TorqueValues> {
  return torqueBy(BOOKS.torque, input);
}

/** The temperature window for hot straightening, and whether cold straightening is allowed. */
export function hotStraightening(input: HotStraighteningInput): Result<HotStraighteningValues> {
  return hotStraighteningBy(BOOKS['hot-straightening'], input);
}

/** Every limit on a cut, sheared or machined edge, with a verdict on each reading. */
export function cutEdge(input: CutEdgeInput): Result<CutEdgeValues> {
  return cutEdgeBy(BOOKS['cut-edge'], input);
}

/** The carbon equivalent of a steel, and the class of welding difficulty. */
export function carbonEquivalent(input: CarbonEquivalentInput): Result<CarbonEquivalentValues> {
  return carbonEquivalentBy(BOOKS['carbon-equivalent'], input);
}

/** The slip factor of a lot, from its test loads. */
export function slipFactor(input: SlipFactorInput): Result<SlipFactorValues> {
  return slipFactorBy(BOOKS['slip-factor'], input);
}

/** The least radius and the greatest rise for bending or straightening cold. */
export function coldBending(input: ColdBendingInput): Result<ColdBendingValues> {
  return coldBendingBy(BOOKS['cold-bending'], input);
}

/** The temperature and soak of a hydrogen-release treatment. */
export function hydrogenRelease(input: HydrogenReleaseInput): Result<HydrogenReleaseValues> {
  return hydrogenReleaseBy(BOOKS['hydrogen-release'], input);
}

/** How many joints and bolts a torque inspection takes. */
export function torqueSample(input: TorqueSampleInput): Result<TorqueSampleValues> {
  return torqueSampleBy(BOOKS['torque-sample'], input);
}
