import type { JSX } from 'preact';
import type { BoltLengthValues } from '../../../rules/calculators/bolt-length.ts';
import { show } from '../../../rules/number.ts';
import type { Lang } from '../../../rules/text.ts';
import { box, CentreLine, Dimension, Leader, Line, Part, Section, xy, type Point } from '../../drawings/kit.tsx';
import { translator } from '../../language.ts';
import { Figure } from './Figure.tsx';

const AXIS = 88;

/** Lengths along the bolt are to scale. The head, and the widths of nut and washers, are only indicated. */
export function BoltedJoint({ length, threadsShowing, joint, lang }: BoltLengthValues & { lang: Lang }): JSX.Element {
  const t = translator(lang);
  const { diameter: d, grip, nut, washer, washers, pitch } = joint;
  const head = 0.63 * d;
  const scale = Math.min(230 / (length + head), 36 / d);
  const x = (along: number): number => 150 + scale * (along - (length - head) / 2);
  const slab = (from: number, size: number, width: number): Point[] => box(x(from), AXIS - (scale * width) / 2, x(from + size), AXIS + (scale * width) / 2);
  const plies = washer * (washers - 1);
  const nutFace = plies + grip + washer + nut;
  const [hole, edge, radius] = [(scale * d) / 2 + 2, 46, (scale * d) / 2];
  const threads = Array.from({ length: Math.max(0, Math.floor(threadsShowing)) }, (_, turn) => x(nutFace + (turn + 1) * pitch));
  const count = show(threadsShowing, 2);
  return (
    <Figure caption={t(`长 ${length} mm 的螺栓夹紧 ${show(grip)} mm 板层，外露 ${count} 扣。按比例，本站绘制。`, `A ${length} mm bolt on a ${show(grip)} mm grip, with ${count} threads showing. Our drawing, to scale.`)}>
      <Section points={box(x(plies), AXIS - edge, x(plies + grip), AXIS - hole)} breaks={[0]} />
      <Section points={box(x(plies), AXIS + hole, x(plies + grip), AXIS + edge)} breaks={[2]} />
      <Part points={slab(0, length, d)} />
      <Part points={slab(-head, head, 1.7 * d)} />
      {washers > 1 && <Part points={slab(0, washer, 2 * d)} />}
      <Part points={slab(plies + grip, washer, 2 * d)} />
      <Part points={slab(plies + grip + washer, nut, 1.7 * d)} />
      {threads.map((at) => <Line kind="thin" points={xy(at, AXIS - radius, at - (scale * pitch) / 2, AXIS + radius)} />)}
      <CentreLine points={xy(x(-head) - 10, AXIS, x(length) + 10, AXIS)} />
      <Dimension from={[x(plies), AXIS - edge]} to={[x(plies + grip), AXIS - edge]} y={28} label={show(grip)} />
      <Dimension from={[x(0), AXIS + radius]} to={[x(length), AXIS + radius]} y={164} label={show(length)} measured />
      <Leader to={[x((nutFace + length) / 2), AXIS - radius]} at={[Math.min(x(length) + 6, 270), 32]} label={t(`${count} 扣`, `${count} threads`)} measured />
    </Figure>
  );
}
