/** The quality of a cut edge. */
import type { JSX } from 'preact';
import { text } from '../../../rules/text.ts';
import { bow, box, curve, xy } from '../geometry.ts';
import { CentreLine, Dimension, Label, Leader, Line, Part, Phantom, RightAngle, Section, Tint, Tool } from '../kit.tsx';
import type { Subjects, View } from '../subject.ts';

function cutFlatness({ amount, letters, say }: View): JSX.Element {
  const face = bow([195, 45], [195, 135], -10 * amount);
  return (
    <>
      <Tint points={face} />
      <Tool points={box(195, 22, 204, 158)} />
      <Section points={[[62, 45], ...face, [62, 135]]} breaks={[-1]} />
      <Dimension from={[62, 45]} to={[62, 135]} x={40} label={letters.thickness} />
      <Dimension from={[195 - 10 * amount, 90]} to={[195, 90]} y={90} label="Δ" measured />
      <Leader to={[204, 40]} at={[222, 32]} label={say('直尺', 'Straightedge')} />
    </>
  );
}

function cutSquareness({ amount, letters, say }: View): JSX.Element {
  const foot = 205 - 10 * amount;
  return (
    <>
      <Tint points={xy(205, 50, 205, 128, foot, 128)} />
      <Tool points={xy(115, 36, 215, 36, 215, 138, 205, 138, 205, 50, 115, 50)} />
      <Section points={xy(62, 50, 205, 50, foot, 128, 62, 128)} breaks={[-1]} />
      <Dimension from={[62, 50]} to={[62, 128]} x={40} label={letters.thickness} />
      <Dimension from={[foot, 128]} to={[205, 138]} y={158} label="Δ" measured />
      <Leader to={[215, 70]} at={[238, 62]} label={say('直角尺', 'Square')} />
    </>
  );
}

function dragLine({ amount, say }: View): JSX.Element {
  const starts = [40, 75, 110, 145, 180, 215];
  const edge = starts.flatMap((x) => bow([x, 108], [x + 35, 108], -8 * amount));
  return (
    <>
      <Label at={[145, 16]} label={say('切割面', 'Cut face')} />
      <Part points={box(40, 28, 250, 70)} breaks={[1, 3]} />
      {starts.slice(1).map((x) => (
        <Line points={curve((share) => [x - 12 * share ** 2, 28 + 42 * share])} kind="thin" />
      ))}
      <Tint points={edge} />
      <Part points={[...edge, ...xy(250, 165, 40, 165)]} breaks={[-1, -3]} />
      <Phantom points={xy(40, 108, 250, 108)} />
      <Label at={[145, 147]} label={say('切割边俯视（放大）', 'Edge in plan, enlarged')} />
      <Dimension from={[250, 108]} to={[232.5, 108 + 8 * amount]} x={278} label="Δ" measured flip />
    </>
  );
}

function notch({ amount, say }: View): JSX.Element {
  const notch = curve((share) => [140 + 60 * share, 70 + 10 * amount * Math.sin(Math.PI * share) ** 2]);
  return (
    <>
      <Tint points={notch} />
      <Part points={[[35, 70], ...notch, ...xy(285, 70, 285, 150, 35, 150)]} breaks={[-1, -2, -3]} />
      <Phantom points={xy(140, 70, 200, 70)} />
      <Leader to={[85, 70]} at={[72, 44]} label={say('切割边', 'Cut edge')} />
      <Label at={[160, 128]} label={say('板面', 'Plate surface')} />
      <Dimension from={[170, 70]} to={[170, 70 + 10 * amount]} x={170} label="Δ" measured flip />
    </>
  );
}

function endSquareness({ amount, letters }: View): JSX.Element {
  const foot = 235 - 10 * amount;
  return (
    <>
      <Tint points={xy(235, 42, 235, 128, foot, 128)} />
      <Part points={xy(60, 42, 235, 42, foot, 128, 60, 128)} breaks={[-1]} />
      {[49, 121].map((y) => (
        <Line points={xy(60, y, 235 - (10 * amount * (y - 42)) / 86, y)} kind="hidden" />
      ))}
      <CentreLine points={xy(50, 85, 272, 85)} />
      <Phantom points={xy(235, 24, 235, 132)} />
      <RightAngle at={[235, 85]} from={-90} />
      <Dimension from={[60, 42]} to={[60, 128]} x={38} label={letters.diameter} />
      <Dimension from={[foot, 128]} to={[235, 128]} y={154} label="Δ" measured />
    </>
  );
}

export const CUT_FACES: Subjects = {
  'cut-flatness': {
    shapes: cutFlatness,
    description: text(
      '钢板剖面：切割面沿板厚内凹，与靠在上下棱边的直尺之间有间隙 Δ。',
      'A section of plate: the cut face is hollow across the thickness, leaving a gap Δ to a straightedge on its two edges.',
    ),
    method: text(
      '清除熔渣，把直尺沿板厚方向靠在切割面上。用塞尺量最大间隙，沿切口多量几处。',
      'Remove the slag and hold a straightedge on the cut face, across the thickness. Find the widest gap with feeler gauges, at several places along the cut.',
    ),
  },
  'cut-squareness': {
    shapes: cutSquareness,
    description: text(
      '钢板剖面：直角尺贴住板面，倾斜的切割面在板厚另一侧离开尺边 Δ。',
      'A section of plate with a square on its surface: the leaning cut face stands Δ from the blade at the far side.',
    ),
    method: text(
      '把直角尺的一边贴紧板面，另一边靠到切割面上。用塞尺量板厚范围内的最大间隙。',
      'Seat one arm of a square on the plate surface and bring the other up to the cut face. Find the widest gap within the thickness with feeler gauges.',
    ),
  },
  'drag-line': {
    shapes: dragLine,
    description: text(
      '上图是带割纹的切割面；下图是切割边的放大俯视，Δ 是纹峰到纹谷的深度。',
      'Above, a cut face with drag lines. Below, the cut edge enlarged in plan, where Δ is the depth from ridge to trough.',
    ),
    method: text(
      '清除熔渣后，与切割面样块对比，或用带尖测头的深度表测量。深度从相邻纹峰量到纹谷，不是割纹的后拖量。',
      'Remove the slag, then compare the face with sample blocks or use a depth gauge with a needle point. The depth runs from the neighbouring ridges to the trough; it is not how far the lines trail.',
    ),
  },
  notch: {
    shapes: notch,
    description: text(
      '切割边上有一处局部缺口，深度 Δ 从完好的边线量到缺口底部。',
      'A local notch in a cut edge, whose depth Δ runs from the line of the sound edge to its bottom.',
    ),
    method: text(
      '把直尺跨过缺口，靠在两侧完好的边上。用深度尺或焊缝量规量到缺口最深处。',
      'Bridge the notch with a straightedge on the sound edge either side. Measure to its deepest point with a depth gauge or weld gauge.',
    ),
  },
  'end-squareness': {
    shapes: endSquareness,
    description: text(
      '钢管的端面倾斜，在整个直径上偏离垂直于轴线的平面 Δ。',
      'The end of a tube leans by Δ, over the full diameter, from a plane square to its axis.',
    ),
    method: text(
      '把直角尺的一边沿轴线方向贴在构件侧面，另一边靠到端面上。用塞尺量最大间隙；钢管要沿圆周换几个位置，型钢要量两个方向。',
      'Lay one arm of a square along the side of the member and bring the other up to its end. Find the widest gap with feeler gauges. Repeat around a tube, or in both directions on a section.',
    ),
  },
};
