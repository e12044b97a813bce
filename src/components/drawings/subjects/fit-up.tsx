/** A butt joint before it is welded. */
import type { JSX } from 'preact';
import { text } from '../../../rules/text.ts';
import { box, mirror, shift, xy, type Point } from '../geometry.ts';
import { AngleDimension, Dimension, Line, Phantom, Section, Tint } from '../kit.tsx';
import type { Subjects, View } from '../subject.ts';

interface Groove {
  gap?: number;
  face?: number;
  /** Of one plate, in degrees from the vertical. */
  bevel?: number;
}

/** The left plate's edge from top to root, with the joint centred on x = 170 between y = 65 and 130. */
function edgeOf({ gap = 14, face = 16, bevel = 30 }: Groove): Point[] {
  const root = 170 - gap / 2;
  return xy(root - (65 - face) * Math.tan((bevel * Math.PI) / 180), 65, root, 130 - face, root, 130);
}

function Joint({ thickness, ...groove }: Groove & { thickness: string }): JSX.Element {
  const plate: Point[] = [[55, 65], ...edgeOf(groove), [55, 130]];
  return (
    <>
      <Section points={plate} breaks={[-1]} />
      <Section points={mirror(plate, 170)} breaks={[-1]} reverse />
      <Dimension from={[55, 65]} to={[55, 130]} x={36} label={thickness} />
    </>
  );
}

function grooveAngle({ amount, letters }: View): JSX.Element {
  const bevel = 30 + 7 * amount;
  const vertex: Point = [170, 114 + 7 / Math.tan((bevel * Math.PI) / 180)];
  const reach = (vertex[1] - 65) / Math.cos((bevel * Math.PI) / 180);
  return (
    <>
      <Joint bevel={bevel} thickness={letters.thickness} />
      <Phantom points={edgeOf({})} />
      <Phantom points={mirror(edgeOf({}), 170)} />
      <AngleDimension
        vertex={vertex}
        radius={96}
        reach={reach}
        from={-90 - bevel}
        to={-90 + bevel}
        label="α"
        measured
      />
    </>
  );
}

function rootFace({ amount, letters }: View): JSX.Element {
  const face = 30 + 7 * amount;
  const plate: Point[] = [[55, 65], ...edgeOf({ gap: 0, face, bevel: 45 }), [55, 130]];
  return (
    <>
      <Section points={shift(plate, 20, 0)} breaks={[-1]} />
      <Phantom points={shift(edgeOf({ gap: 0, face: 30, bevel: 45 }), 20, 0)} />
      <Line points={xy(190, 130 - face, 190, 130)} kind="measured" />
      <Dimension from={[75, 65]} to={[75, 130]} x={54} label={letters.thickness} />
      <Dimension from={[190, 130 - face]} to={[190, 130]} x={222} label="p" measured flip />
    </>
  );
}

function rootGap({ amount, letters }: View): JSX.Element {
  const gap = 10 + 5.5 * amount;
  return (
    <>
      <Tint points={box(170 - gap / 2, 114, 170 + gap / 2, 130)} />
      <Joint gap={gap} thickness={letters.thickness} />
      <Dimension from={[170 - gap / 2, 130]} to={[170 + gap / 2, 130]} y={153} label="a" measured />
    </>
  );
}

function misalignment({ amount, letters }: View): JSX.Element {
  const step = 10 * amount;
  const plate = xy(55, 65, 143, 65, 165, 103, 165, 117, 55, 117);
  return (
    <>
      <Tint points={box(197, 65, 255, 65 + step)} />
      <Section points={plate} breaks={[-1]} />
      <Section points={shift(mirror(plate, 170), 0, step)} breaks={[-1]} reverse />
      <Phantom points={xy(143, 65, 260, 65)} />
      <Dimension from={[55, 65]} to={[55, 117]} x={36} label={letters.thickness} />
      <Dimension from={[222, 65]} to={[222, 65 + step]} x={222} label="Δ" measured flip />
    </>
  );
}

export const FIT_UP: Subjects = {
  'groove-angle': {
    shapes: grooveAngle,
    signed: true,
    description: text(
      'V 形坡口的剖面，两坡口面之间的夹角为 α，双点画线是图纸规定的坡口。',
      'A section of a V groove with the angle α between its faces; phantom lines show the groove as drawn.',
    ),
    method: text(
      '把焊缝量规或角度尺贴在板面上，量每一侧坡口面与板面垂线的夹角。两侧坡口面角度之和是坡口角度。先看清图纸标的是单侧角度还是夹角。',
      'Seat a weld gauge or protractor on the plate surface and read the bevel of each side, from a line square to the plate. The two bevels add up to the groove angle. Check whether the drawing gives one bevel or the included angle.',
    ),
  },
  'root-face': {
    shapes: rootFace,
    signed: true,
    description: text(
      '开坡口的板边的剖面，根部未开坡口部分的高度为钝边 p。',
      'A section of a bevelled edge; the root face p is the height left unbevelled at the root.',
    ),
    method: text(
      '组装前清除坡口根部的熔渣和毛刺。用卡尺或焊缝量规沿板厚方向量未开坡口部分的高度，沿接头多量几处。',
      'Before fit-up, clean slag and burrs from the root. Measure the unbevelled height in the direction of the thickness with callipers or a weld gauge, at several places along the joint.',
    ),
  },
  'root-gap': {
    shapes: rootGap,
    signed: true,
    description: text(
      '对接接头的剖面，两钝边之间的距离为根部间隙 a。',
      'A section of a butt joint; the root gap a is the distance between the two root faces.',
    ),
    method: text(
      '定位焊之后、正式焊接之前，用楔形塞尺或塞尺在根部测量。沿接头多量几处，记下最大值和最小值。',
      'After tacking and before welding, put a taper gauge or feeler gauges in the root. Measure at several places along the joint and note the widest and narrowest.',
    ),
  },
  misalignment: {
    shapes: misalignment,
    description: text('两块对接的板，表面相互错开 Δ。', 'Two butted plates whose surfaces are out of line by Δ.'),
    method: text(
      '把直尺或焊缝量规贴在较高一侧的板面上，紧靠接头量到另一侧板面的距离。板厚不同时，扣除设计规定的台阶。',
      'Seat a straightedge or weld gauge on the higher plate and measure down to the other, close to the joint. Where thicknesses differ, subtract the step that the design intends.',
    ),
  },
};
