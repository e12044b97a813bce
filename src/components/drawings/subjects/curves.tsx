/** Tubes, shells and bent plate. */
import type { JSX } from 'preact';
import { text } from '../../../rules/text.ts';
import { arc, curve, oval, polar, strip, xy, type Point } from '../geometry.ts';
import { CentreLine, Dimension, Label, Leader, Line, Phantom, Section, Tint, Tool } from '../kit.tsx';
import type { Subjects, View } from '../subject.ts';

function diameter({ amount, letters }: View): JSX.Element {
  const radius = 48 + 6 * amount;
  return (
    <>
      <Section points={oval([150, 76], radius)} holes={[oval([150, 76], radius - 9)]} fine />
      <Phantom points={oval([150, 76], 48)} />
      <CentreLine points={xy(82, 76, 218, 76)} />
      <CentreLine points={xy(150, 8, 150, 140)} />
      <Dimension from={[150, 28]} to={[150, 124]} x={240} label={letters.diameter} flip />
      <Dimension
        from={[150 - radius, 76]}
        to={[150 + radius, 76]}
        y={152}
        label={`${letters.diameter} + Δ`}
        measured
        flip
      />
    </>
  );
}

function roundness({ amount, letters }: View): JSX.Element {
  const [rx, ry] = [52 + 6 * amount, 52 - 6 * amount];
  return (
    <>
      <Section points={oval([135, 92], rx, ry)} holes={[oval([135, 92], rx - 8, ry - 8)]} fine />
      <Phantom points={oval([135, 92], 52)} />
      <CentreLine points={xy(63, 92, 207, 92)} />
      <CentreLine points={xy(135, 34, 135, 150)} />
      <Dimension from={[135 - rx, 92]} to={[135 + rx, 92]} y={27} label={`${letters.diameter}max`} measured />
      <Dimension from={[135, 92 - ry]} to={[135, 92 + ry]} x={225} label={`${letters.diameter}min`} measured flip />
      <Label at={[160, 164]} label={`Δ = ${letters.diameter}max − ${letters.diameter}min`} measured />
    </>
  );
}

function profileGap({ amount, say }: View): JSX.Element {
  const centre: Point = [160, 235];
  const wall = (radius: number): Point[] =>
    curve(
      (share) =>
        polar(
          centre,
          radius + 10 * amount * Math.cos(Math.min(1, Math.abs(share - 0.5) * 3) * (Math.PI / 2)) ** 2,
          -135 + 90 * share,
        ),
      48,
    );
  const template = arc(centre, 165, -120, -60);
  return (
    <>
      <Tint points={strip(wall(165).slice(8, -8), template)} />
      <Tool points={[...template, ...xy(242.5, 135, 77.5, 135)]} />
      <Section points={strip(wall(165), wall(179))} breaks={[48, -1]} fine />
      <Leader to={[160, 135]} at={[160, 152]} label={say('样板', 'Template')} />
      <Dimension from={[160, 70 - 10 * amount]} to={[160, 70]} x={160} label="Δ" measured flip />
    </>
  );
}

function bendRadius({ amount, letters }: View): JSX.Element {
  const half = 42 + 9 * amount;
  const radius = 100 / Math.sin((half * Math.PI) / 180);
  const centre: Point = [160, 100 + Math.sqrt(radius ** 2 - 100 ** 2)];
  const inside = arc(centre, radius, -90 - half, -90 + half);
  const onWall = (depth: number, way: number): Point => polar(centre, radius + depth, way);
  return (
    <>
      <Section points={strip(inside, arc(centre, radius + 13, -90 - half, -90 + half))} fine />
      <Line points={xy(60, 100, 260, 100)} kind="thin" />
      <Dimension from={[60, 100]} to={[260, 100]} y={162} label={letters.length} />
      <Dimension from={[160, centre[1] - radius]} to={[160, 100]} x={160} label="f" measured />
      <Dimension from={onWall(0, -116)} to={onWall(13, -116)} label={letters.thickness} />
      <Leader to={onWall(0, -68)} at={onWall(-58, -68)} label="r" measured />
    </>
  );
}

export const CURVES: Subjects = {
  diameter: {
    shapes: diameter,
    signed: true,
    description: text(
      '钢管截面，实测外径与公称直径相差 Δ。',
      'A section of tube whose outside diameter differs from the nominal one by Δ.',
    ),
    method: text(
      '用卡尺或钢尺通过圆心量直径，至少量互相垂直的两个方向。大直径也可量周长后换算。注意限值指的是外径还是内径。',
      'Measure through the centre with callipers or a tape, in at least two directions at right angles. On a large shell the girth may be taped and converted. Check whether the limit is on the outside or the inside diameter.',
    ),
  },
  roundness: {
    shapes: roundness,
    description: text(
      '压扁的钢管截面，Δ 是同一截面上最大直径与最小直径之差。',
      'A flattened section of tube; Δ is the largest diameter minus the smallest in that section.',
    ),
    method: text(
      '在同一截面上用卡尺或钢尺沿几个方向量直径，避开焊缝。用最大值减最小值。',
      'Measure the diameter in several directions in one cross-section with callipers or a tape, clear of the seam. Subtract the smallest reading from the largest.',
    ),
  },
  'profile-gap': {
    shapes: profileGap,
    description: text(
      '弧形样板靠在弯曲的板内侧，两端接触，中间有间隙 Δ。',
      'A curved template touches the inside of a rolled plate at both ends, with a gap Δ between them.',
    ),
    method: text(
      '用规定弦长、按设计半径制作的样板，垂直于轴线靠在成形面上。用塞尺量最大间隙；查棱角时让样板跨过焊缝。',
      'Use a template of the stated chord, cut to the design radius. Hold it on the formed surface, square to the axis, and find the widest gap with feeler gauges. To check peaking, centre it on the seam.',
    ),
  },
  'bend-radius': {
    shapes: bendRadius,
    description: text(
      '弯曲的板：内侧半径为 r，弦的中点到板的距离为矢高 f。',
      'A bent plate with inside radius r; the rise f runs from the middle of the chord to the plate.',
    ),
    method: text(
      '用半径样板核对弯曲内侧，或用直尺作弦，量弦长和中点的矢高。圆弧的半径等于弦长的平方除以八倍矢高，再加矢高的一半。',
      'Check the inside of the bend with a radius template, or lay a straightedge as a chord and measure its length and the rise at its middle. For a circular arc, the radius is the chord squared over eight times the rise, plus half the rise.',
    ),
  },
};
