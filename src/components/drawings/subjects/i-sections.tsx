/** The cross-section of a welded I or H member. */
import type { JSX } from 'preact';
import { text } from '../../../rules/text.ts';
import { bow, box, shift, strip, xy } from '../geometry.ts';
import { CentreLine, Dimension, Leader, Phantom, RightAngle, Section, Tint, Tool } from '../kit.tsx';
import type { Subjects, View } from '../subject.ts';

/** Two flanges and a web, from x = 105 to `right` and from `top` to y = 145. */
function ISection({
  top = 45,
  right = 215,
  web = (105 + right) / 2,
}: {
  top?: number;
  right?: number;
  web?: number;
}): JSX.Element {
  return (
    <>
      <Section points={box(105, top, right, top + 11)} fine />
      <Section points={box(web - 5, top + 11, web + 5, 134)} fine reverse />
      <Section points={box(105, 134, right, 145)} fine />
    </>
  );
}

function sectionHeight({ amount, letters }: View): JSX.Element {
  const top = 58 - 20 * amount;
  return (
    <>
      <ISection top={top} />
      <Phantom points={xy(105, 69, 105, 58, 215, 58, 215, 69, 105, 69)} />
      <Dimension from={[105, 58]} to={[105, 145]} x={75} label={letters.height} />
      <Dimension from={[215, 58]} to={[215, top]} x={245} label="Δ" measured />
    </>
  );
}

function sectionWidth({ amount, letters }: View): JSX.Element {
  const right = 215 + 10 * amount;
  return (
    <>
      <ISection right={right} />
      <Phantom points={xy(215, 45, 215, 145)} />
      <Dimension from={[105, 45]} to={[215, 45]} y={27} label={letters.width} />
      <Dimension from={[215, 145]} to={[right, 145]} y={163} label="Δ" measured />
    </>
  );
}

function webOffset({ amount, letters }: View): JSX.Element {
  const web = 160 + 10 * amount;
  return (
    <>
      <ISection web={web} />
      <Phantom points={xy(160, 36, 160, 150)} />
      <CentreLine points={xy(web, 36, web, 150)} />
      <Dimension from={[105, 45]} to={[160, 45]} y={27} label={`${letters.width}/2`} />
      <Dimension from={[160, 45]} to={[215, 45]} y={27} label={`${letters.width}/2`} />
      <Dimension from={[160, 145]} to={[web, 145]} y={164} label="Δ" measured />
    </>
  );
}

function flangeTilt({ amount, letters }: View): JSX.Element {
  const drop = 9 * amount;
  return (
    <>
      <Section points={xy(155, 70 - drop / 15, 165, 70 + drop / 15, 165, 155, 155, 155)} breaks={[2]} fine reverse />
      <Tint points={xy(160, 58, 235, 58, 235, 58 + drop)} />
      <Section points={xy(85, 58 - drop, 235, 58 + drop, 235, 70 + drop, 85, 70 - drop)} fine />
      <Phantom points={xy(75, 58, 240, 58)} />
      <CentreLine points={xy(160, 36, 160, 168)} />
      <RightAngle at={[160, 58]} from={-90} />
      <Dimension from={[85, 58 - drop]} to={[235, 58 + drop]} y={25} label={letters.width} />
      <Dimension from={[235, 58]} to={[235, 58 + drop]} x={262} label="Δ" measured />
    </>
  );
}

function webFlatness({ amount, letters, say }: View): JSX.Element {
  const face = bow([155, 31], [155, 149], 10 * amount);
  return (
    <>
      <Tint points={face} />
      <Tool points={box(147, 33, 155, 147)} />
      <Section points={strip(face, shift(face, 10, 0))} fine reverse />
      <Section points={box(105, 20, 215, 31)} fine />
      <Section points={box(105, 149, 215, 160)} fine />
      <Dimension from={[105, 20]} to={[105, 160]} x={34} label={letters.height} />
      <Dimension from={[155, 90]} to={[155 + 10 * amount, 90]} y={90} label="Δ" measured flip />
      <Leader to={[165 + 6.4 * amount, 125]} at={[205, 120]} label={letters.thickness} />
      <Leader to={[147, 58]} at={[132, 54]} label={say('直尺', 'Straightedge')} />
    </>
  );
}

export const I_SECTIONS: Subjects = {
  'section-height': {
    shapes: sectionHeight,
    signed: true,
    description: text(
      '工字形截面，两翼缘外表面之间的高度与图纸尺寸相差 Δ。',
      'An I-section whose depth over the flanges differs from the drawn size by Δ.',
    ),
    method: text(
      '用钢尺在腹板处量两翼缘外表面之间的距离，以免计入翼缘倾斜。两端和连接处都要量，偏差是实测值减图纸尺寸。',
      'Measure over the outer faces of the flanges with a steel tape, in line with the web so that flange tilt is left out. Check both ends and every connection. The deviation is the reading minus the drawn size.',
    ),
  },
  'section-width': {
    shapes: sectionWidth,
    signed: true,
    description: text(
      '工字形截面，翼缘宽度与图纸尺寸相差 Δ。',
      'An I-section whose flange width differs from the drawn size by Δ.',
    ),
    method: text(
      '用钢尺或卡尺垂直于构件轴线，从一边量到另一边。两端和中间都要量，偏差是实测值减图纸尺寸。',
      'Measure from edge to edge with a steel tape or callipers, square to the axis of the member. Check both ends and the middle. The deviation is the reading minus the drawn size.',
    ),
  },
  'web-offset': {
    shapes: webOffset,
    signed: true,
    description: text(
      '工字形截面，腹板中心线偏离翼缘中心线 Δ。',
      'An I-section whose web centreline lies Δ from the centreline of the flanges.',
    ),
    method: text(
      '用钢尺分别量翼缘两边到腹板同侧表面的距离。两读数之差的一半就是偏移，上下翼缘分别检查。',
      'Measure with a rule from each edge of the flange to the nearer face of the web. The offset is half the difference between the two readings. Check each flange.',
    ),
  },
  'flange-tilt': {
    shapes: flangeTilt,
    description: text(
      '翼缘相对腹板倾斜，翼缘边偏离过腹板中心且垂直于腹板的直线 Δ。',
      'A flange tilted on its web: its edge lies Δ from a line square to the web through the middle of the flange.',
    ),
    method: text(
      '以腹板为基准靠上直角尺，量翼缘在腹板处和边缘处到尺边的距离，两者之差即为倾斜量。腹板两侧都要量，取较大值。',
      'Seat a square on the web and measure from its blade to the flange, near the web and at the edge. The tilt is the difference. Check both sides of the web and take the larger.',
    ),
  },
  'web-flatness': {
    shapes: webFlatness,
    description: text(
      '工字形截面的腹板鼓曲，与靠在凹侧的直尺之间有间隙 Δ。',
      'The web of an I-section bulges, leaving a gap Δ to a straightedge on its hollow side.',
    ),
    method: text(
      '把直尺靠在腹板或壁板的凹侧，避开焊缝；尺长按规定，或取翼缘、加劲肋之间的距离。用塞尺量最大间隙，纵横两个方向都要量。',
      'Hold a straightedge on the hollow side of the web or panel, clear of the welds. Use the stated length, or span between flanges or stiffeners. Find the widest gap with feeler gauges, both along and across.',
    ),
  },
};
