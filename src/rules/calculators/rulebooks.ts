import type { Rulebook } from '../facts.ts';
import type { BoltLengthRules } from './bolt-length.ts';
import type { CarbonEquivalentRules } from './carbon-equivalent.ts';
import type { ColdBendingRules } from './cold-bending.ts';
import type { CutEdgeRules } from './cut-edge.ts';
import type { HotStraighteningRules } from './hot-straightening.ts';
import type { HydrogenReleaseRules } from './hydrogen-release.ts';
import type { PreheatRules } from './preheat.ts';
import type { SlipFactorRules } from './slip-factor.ts';
import type { TorqueRules } from './torque.ts';
import type { TorqueSampleRules } from './torque-sample.ts';

export interface RulesByCalculator {
  preheat: PreheatRules;
  'bolt-length': BoltLengthRules;
  torque: TorqueRules;
  'hot-straightening': HotStraighteningRules;
  'cut-edge': CutEdgeRules;
  'carbon-equivalent': CarbonEquivalentRules;
  'slip-factor': SlipFactorRules;
  'cold-bending': ColdBendingRules;
  'hydrogen-release': HydrogenReleaseRules;
  'torque-sample': TorqueSampleRules;
}

export type CalculatorId = keyof RulesByCalculator;
export type Rulebooks = { [Id in CalculatorId]: Rulebook<RulesByCalculator[Id]> };
