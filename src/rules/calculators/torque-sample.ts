import type Fraction from 'fraction.js';
import { rulesFor, tell, valueOf, type Figure, type Rulebook, type Statement } from '../facts.ts';
import { Inputs, type Quantity } from '../inputs.ts';
import { show, toNumber, type Typed } from '../number.ts';
import { work, type Result, type Working } from '../result.ts';
import { text, type Text } from '../text.ts';

interface Sampling {
  percent: Figure;
  least: Figure;
}

export interface TorqueSampleRules {
  joints: Sampling;
  bolts: Sampling;
  rules: Statement[];
}

export interface TorqueSampleInput {
  joints: Typed;
  boltsPerJoint: Typed;
  standard?: string;
}

export interface TorqueSampleValues {
  sampleJoints: number;
  /** In each joint that is sampled. */
  sampleBolts: number;
  totalBolts: number;
}

const COUNT: Quantity = { unit: 'count', from: 1, upTo: 1_000_000, whole: true };

function sample(what: Text, count: Fraction, { percent, least }: Sampling, working: Working): Fraction {
  const share = count.mul(valueOf(percent)).div(100);
  const wanted = share.gt(valueOf(least)) ? share.ceil() : valueOf(least);
  const sum = `${show(count)} × ${percent.value}% = ${show(share)}`;
  working.step(
    `${what.zh}：${sum}，向上取整且不少于 ${least.value} → ${show(wanted)}`,
    `${what.en}: ${sum}, rounded up and at least ${least.value} → ${show(wanted)}`,
    percent.ref,
  );
  if (wanted.lte(count)) return wanted;
  working.caution(
    `${what.zh}只有 ${show(count)} 个，少于最低抽查数，故全部检查。`,
    `${what.en}: there are only ${show(count)}, fewer than the least sample, so check them all.`,
  );
  return count;
}

export function torqueSampleBy(
  book: Rulebook<TorqueSampleRules>,
  input: TorqueSampleInput,
): Result<TorqueSampleValues> {
  return work((working: Working) => {
    const inputs = new Inputs(input);
    const [allJoints, allBolts] = [inputs.number('joints', COUNT), inputs.number('boltsPerJoint', COUNT)];
    const rules = rulesFor(book, inputs, working);
    const joints = sample(text('节点', 'Joints'), allJoints, rules.joints, working);
    const bolts = sample(text('每个节点的螺栓', 'Bolts in each joint'), allBolts, rules.bolts, working);
    tell(working, rules.rules);
    return { sampleJoints: toNumber(joints), sampleBolts: toNumber(bolts), totalBolts: toNumber(joints.mul(bolts)) };
  });
}
