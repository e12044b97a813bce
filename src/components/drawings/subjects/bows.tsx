/** Departures from a straight line or a plane. */
import type { JSX } from 'preact';
import { text } from '../../../rules/text.ts';
import { bow, box, curve, shift, strip, xy } from '../geometry.ts';
import { Dimension, Label, Leader, Line, Part, Phantom, Section, Tint, Tool } from '../kit.tsx';
import type { Subjects, View } from '../subject.ts';

function flatness({ amount, letters, say }: View): JSX.Element {
  const face = curve(
    (share) => [50 + 240 * share, 85 + 5 * amount * (1 + Math.cos((share - 0.5) * 2.4 * Math.PI))],
    48,
  );
  const end = 85 + 5 * amount * (1 + Math.cos(1.2 * Math.PI));
  return (
    <>
      <Tint points={face.slice(4, -4)} />
      <Tool points={box(62, 74, 278, 85)} />
      <Section points={strip(face, shift(face, 0, 26))} breaks={[48, -1]} />
      <Dimension from={[50, end]} to={[50, end + 26]} x={32} label={letters.thickness} />
      <Dimension from={[170, 85]} to={[170, 85 + 10 * amount]} x={170} label="Δ" measured flip />
      <Leader to={[235, 74]} at={[248, 48]} label={say('直尺', 'Straightedge')} />
    </>
  );
}

function straightness({ amount, letters, say }: View): JSX.Element {
  const edge = bow([35, 100], [285, 100], 14 * amount);
  return (
    <>
      <Tint points={edge} />
      <Part points={strip(edge, shift(edge, 0, -18))} />
      <Line points={xy(35, 100, 285, 100)} kind="thin" />
      <Leader to={[95, 100]} at={[85, 118]} label={say('拉线', 'Wire')} />
      <Dimension from={[35, 100]} to={[285, 100]} y={163} label={letters.length} />
      <Dimension from={[160, 100 - 14 * amount]} to={[160, 100]} x={160} label="f" measured />
    </>
  );
}

function camber({ amount, letters, say }: View): JSX.Element {
  const rise = 30 + 9 * amount;
  const soffit = bow([30, 122], [290, 122], rise);
  const design = bow([30, 122], [290, 122], 30);
  return (
    <>
      <Part points={strip(soffit, shift(soffit, 0, -48))} />
      <Tint points={strip(soffit, design)} />
      <Phantom points={design} />
      <Line points={xy(30, 122, 290, 122)} kind="thin" />
      {[30, 290].map((x) => (
        <Tool points={xy(x, 122, x + 8, 135, x - 8, 135)} />
      ))}
      <Label at={[12, 14]} anchor="start" label={say('立面', 'Elevation')} />
      <Dimension from={[30, 135]} to={[290, 135]} y={163} label={letters.length} />
      <Dimension from={[160, 92]} to={[160, 122]} x={160} label="f" share={0.68} flip />
      <Label at={[310, 14]} anchor="end" label={say('f：设计拱度', 'f: design camber')} />
      <Dimension from={[160, 92]} to={[160, 122 - rise]} x={160} label="Δ" measured flip />
    </>
  );
}

function sweep({ amount, letters, say }: View): JSX.Element {
  const edge = bow([35, 105], [285, 105], 14 * amount);
  return (
    <>
      <Tint points={edge} />
      <Part points={strip(edge, shift(edge, 0, -40))} />
      {[-17, -23].map((dy) => (
        <Line points={shift(edge, 0, dy)} kind="hidden" />
      ))}
      <Line points={xy(35, 105, 285, 105)} kind="thin" />
      <Label at={[12, 18]} anchor="start" label={say('俯视', 'From above')} />
      <Leader to={[95, 105]} at={[85, 123]} label={say('拉线', 'Wire')} />
      <Dimension from={[35, 105]} to={[285, 105]} y={166} label={letters.length} />
      <Dimension from={[160, 105 - 14 * amount]} to={[160, 105]} x={160} label="f" measured />
    </>
  );
}

export const BOWS: Subjects = {
  flatness: {
    shapes: flatness,
    description: text(
      '直尺搁在钢板的两个高点上，尺下最大间隙为 Δ。',
      'A straightedge rests on two high points of a plate, with a greatest gap Δ beneath it.',
    ),
    method: text(
      '把规定长度的直尺立在板面上，用塞尺量尺下的最大间隙。纵、横和对角方向都要量，取最大值。',
      'Stand a straightedge of the stated length on the plate and find the widest gap under it with feeler gauges. Try it along, across and diagonally, and take the largest.',
    ),
  },
  straightness: {
    shapes: straightness,
    description: text(
      '弯曲的杆件，两端之间拉线，线到杆件的最大距离为矢高 f。',
      'A bowed member with a line stretched between its ends; the greatest distance from line to member is the rise f.',
    ),
    method: text(
      '在凹侧两端之间拉紧细线，用钢尺量线到构件的最大距离。两个主方向分别量，并避免构件因自重下挠。',
      'Stretch a wire between the ends on the hollow side and measure the greatest distance to the member with a rule. Check both main directions, with the member supported so that it does not sag.',
    ),
  },
  camber: {
    shapes: camber,
    signed: true,
    description: text(
      '梁的立面：设计拱度 f 从两支点连线量起，实际拱度与它相差 Δ。',
      'A girder in elevation: the design camber f rises from the line through its supports, and the actual camber differs from it by Δ.',
    ),
    method: text(
      '按规定的状态支承梁，用水准仪或拉线测两端和跨中的高度。跨中高出两端连线的量就是拱度。再减去设计拱度即为偏差，偏高为正。',
      'Support the girder as specified and take heights at both ends and midspan with a level or wire. The camber is the height of midspan above the line through the ends. Subtract the design camber to get the deviation; high is positive.',
    ),
  },
  sweep: {
    shapes: sweep,
    description: text(
      '梁的俯视：梁向一侧弯曲，离开两端连线的最大距离为 f。',
      'A girder from above, bowed sideways by f from the line through its ends.',
    ),
    method: text(
      '把梁立放，沿翼缘边或腹板一侧在两端之间拉线。用钢尺水平量线到梁的最大距离；线若垫离了梁，要扣除垫块厚度。',
      'Stand the girder upright and stretch a wire from end to end along a flange edge or one side of the web. Measure the greatest horizontal distance to it with a rule. If the wire runs over spacers, subtract their thickness.',
    ),
  },
};
