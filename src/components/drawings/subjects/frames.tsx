/** Members and frames that are out of square, twisted, or of the wrong length. */
import type { JSX } from 'preact';
import { text } from '../../../rules/text.ts';
import { box, rotate, xy, type Point } from '../geometry.ts';
import { CentreLine, Datum, Dimension, Label, Line, Part, Phantom, Plumb, RightAngle, Section, Tint } from '../kit.tsx';
import type { Subjects, View } from '../subject.ts';

function length({ amount, letters }: View): JSX.Element {
  const right = 255 + 10 * amount;
  return (
    <>
      <Part points={box(30, 62, right, 118)} />
      {[69, 111].map((y) => (
        <Line points={xy(30, y, right, y)} />
      ))}
      <CentreLine points={xy(20, 90, 288, 90)} />
      <Phantom points={xy(255, 62, 255, 118)} />
      <Dimension from={[30, 118]} to={[255, 118]} y={150} label={letters.length} />
      <Dimension from={[255, 62]} to={[right, 62]} y={38} label="Δ" measured />
    </>
  );
}

function squareness({ amount, letters }: View): JSX.Element {
  const lean = 9 * amount;
  const skew = (points: Point[]): Point[] => points.map(([x, y]) => [x + (lean * (145 - y)) / 90, y]);
  return (
    <>
      <Section points={skew(xy(50, 55, 60, 55, 60, 135, 138, 135, 138, 145, 50, 145))} fine />
      <Section points={skew(box(195, 55, 275, 145))} holes={[skew(box(204, 64, 266, 136))]} fine />
      {[50, 195].map((x) => (
        <>
          <Tint points={xy(x, 145, x, 55, x + lean, 55)} />
          <Datum from={[x - 14, 145]} to={[x + 94, 145]} />
          <Phantom points={xy(x, 145, x, 55)} />
          <RightAngle at={[x, 145]} from={180} />
          <Dimension from={[x, 55]} to={[x + lean, 55]} y={33} label="Δ" measured />
        </>
      ))}
      <Dimension from={[50, 55]} to={[50, 145]} x={30} label={letters.width} />
      <Dimension from={[195, 55]} to={[195, 145]} x={175} label={letters.height} />
    </>
  );
}

function twist({ amount, letters, say }: View): JSX.Element {
  const turn = (point: Point): Point => rotate(point, [215, 78], 6.5 * amount);
  const [top, bottom] = [turn([245, 35]), turn([245, 121])];
  return (
    <>
      <Section points={box(55, 35, 115, 121)} holes={[box(63, 43, 107, 113)]} fine />
      <Plumb from={[115, 35]} length={122} />
      <Tint points={[top, bottom, [top[0], bottom[1]]]} />
      <Section points={box(185, 35, 245, 121).map(turn)} holes={[box(193, 43, 237, 113).map(turn)]} fine />
      <Plumb from={top} length={168 - top[1]} />
      <Label at={[85, 15]} label={say('近端', 'Near end')} />
      <Label at={[215, 15]} label={say('远端', 'Far end')} />
      <Dimension from={[55, 35]} to={[55, 121]} x={35} label={letters.height} />
      <Dimension from={bottom} to={[top[0], 142]} y={142} label="Δ" measured />
    </>
  );
}

function diagonalDifference({ amount }: View): JSX.Element {
  const lean = 14 * amount;
  return (
    <>
      <Part points={xy(55 + lean, 22, 250 + lean, 22, 250, 138, 55, 138)} />
      <Phantom points={xy(55, 138, 55, 22, 250, 22, 250, 138)} />
      <Dimension from={[55, 138]} to={[250 + lean, 22]} label="L1" share={0.74} flip measured />
      <Dimension from={[55 + lean, 22]} to={[250, 138]} label="L2" share={0.26} flip measured />
      <Label at={[155, 160]} label="Δ = |L1 − L2|" measured />
    </>
  );
}

export const FRAMES: Subjects = {
  length: {
    shapes: length,
    signed: true,
    description: text(
      '构件立面，两端之间的长度与图纸尺寸相差 Δ。',
      'A member in elevation, whose length from end to end differs from the drawn size by Δ.',
    ),
    method: text(
      '用经过校准的钢卷尺，按规定拉力平行于轴线量两端面或两端基准线之间的距离。长构件要计入尺的修正值和温差。偏差是实测值减图纸尺寸。',
      'Run a calibrated steel tape, at its stated tension and parallel to the axis, between the end faces or end datum lines. On long members apply the tape and temperature corrections. The deviation is the reading minus the drawn size.',
    ),
  },
  squareness: {
    shapes: squareness,
    description: text(
      '角钢的肢和箱形截面的壁板偏离直角，在肢端或全高上量得 Δ。',
      'The leg of an angle and the wall of a box stand off square by Δ, taken at the toe or over the full depth.',
    ),
    method: text(
      '把直角尺的一边贴紧作为基准的肢或板，另一边靠向相邻的肢或板。用塞尺量整个肢宽或板高上的最大间隙。',
      'Seat one arm of a square on the reference leg or plate and bring the other up to its neighbour. Find the widest gap over the full leg or wall with feeler gauges.',
    ),
  },
  twist: {
    shapes: twist,
    description: text(
      '从同一方向看构件的两端：近端竖直，远端转过一个角度，在截面高度上偏离铅垂线 Δ。',
      'Both ends of a member seen from the same direction: the near end is plumb, and the far end has turned by Δ over its depth.',
    ),
    method: text(
      '把构件放在平台上，使一端竖直。在另一端同一侧面的上角吊线，用钢尺量下角到线的距离。若两端都不竖直，取两端读数的代数差。',
      'Set the member on a bed with one end plumb. At the other end hang a plumb line from the top corner of the same side and measure from it to the bottom corner. If neither end is plumb, take the difference of the two signed readings.',
    ),
  },
  'diagonal-difference': {
    shapes: diagonalDifference,
    description: text(
      '歪斜的矩形，两条对角线 L1 和 L2 不等长，Δ 是两者之差。',
      'A racked rectangle with unequal diagonals L1 and L2; Δ is the difference between them.',
    ),
    method: text(
      '用同一把钢尺、同样的拉力，在对应的角点之间量两条对角线。用长的减短的。边长要另外检查。',
      'Measure both diagonals between matching corner points, with the same tape at the same tension. Subtract the shorter from the longer. Check the sides separately.',
    ),
  },
};
