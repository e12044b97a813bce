/** Bolt and pin holes. */
import type { JSX } from 'preact';
import { text } from '../../../rules/text.ts';
import { box, mirror, oval, xy } from '../geometry.ts';
import { CentreLine, Datum, Dimension, Hole, Part, Phantom, RightAngle, Section, Tint } from '../kit.tsx';
import type { Subjects, View } from '../subject.ts';

function holeDiameter({ amount, letters }: View): JSX.Element {
  const radius = 36 + 7 * amount;
  const half = xy(35, 62, 160 - radius, 62, 160 - radius, 118, 35, 118);
  return (
    <>
      <Part points={box(160 - radius, 62, 160 + radius, 118)} />
      <Section points={half} breaks={[-1]} />
      <Section points={mirror(half, 160)} breaks={[-1]} />
      {[124, 196].map((x) => (
        <Phantom points={xy(x, 62, x, 118)} />
      ))}
      <CentreLine points={xy(160, 50, 160, 130)} />
      <Dimension from={[124, 118]} to={[196, 118]} y={144} label={letters.diameter} flip />
      <Dimension from={[160 - radius, 62]} to={[160 + radius, 62]} y={38} label={`${letters.diameter} + Δ`} measured />
    </>
  );
}

function holeSquareness({ amount, letters }: View): JSX.Element {
  const lean = 10 * amount;
  return (
    <>
      <Part points={xy(140 + lean, 58, 200 + lean, 58, 200, 135, 140, 135)} />
      <Section points={xy(55, 58, 140 + lean, 58, 140, 135, 55, 135)} breaks={[-1]} />
      <Section points={xy(290, 58, 200 + lean, 58, 200, 135, 290, 135)} breaks={[-1]} />
      <Tint points={xy(170, 135, 170, 58, 170 + lean, 58)} />
      <Phantom points={xy(170, 58, 170, 150)} />
      <CentreLine points={xy(170 + lean, 58, 170, 135)} />
      <RightAngle at={[170, 135]} from={90} />
      <Dimension from={[55, 58]} to={[55, 135]} x={36} label={letters.thickness} />
      <Dimension from={[170, 58]} to={[170 + lean, 58]} y={34} label="Δ" measured />
    </>
  );
}

function holeSpacing({ amount, letters }: View): JSX.Element {
  const at = 220 + 10 * amount;
  return (
    <>
      <Part points={box(35, 55, 290, 125)} breaks={[1, 3]} />
      <Hole at={[90, 90]} radius={17} />
      <Hole at={[at, 90]} radius={17} />
      <Phantom points={oval([220, 90], 17)} />
      <Phantom points={xy(220, 67, 220, 113)} />
      <Dimension from={[90, 113]} to={[220, 113]} y={155} label={letters.length} />
      <Dimension from={[220, 67]} to={[at, 67]} y={34} label="Δ" measured />
    </>
  );
}

function edgeDistance({ amount }: View): JSX.Element {
  const at = 150 + 10 * amount;
  return (
    <>
      <Part points={box(65, 52, 275, 128)} breaks={[1]} />
      <Datum from={[65, 52]} to={[65, 128]} />
      <Hole at={[at, 90]} radius={18} />
      <Phantom points={oval([150, 90], 18)} />
      <Phantom points={xy(150, 66, 150, 114)} />
      <Dimension from={[65, 128]} to={[150, 114]} y={158} label="a" />
      <Dimension from={[150, 66]} to={[at, 66]} y={31} label="Δ" measured />
    </>
  );
}

export const HOLES: Subjects = {
  'hole-diameter': {
    shapes: holeDiameter,
    signed: true,
    description: text(
      '孔的剖面，实测孔径与公称孔径相差 Δ。',
      'A section through a hole whose diameter differs from the nominal one by Δ.',
    ),
    method: text(
      '去毛刺后，用游标卡尺的内量爪或孔径量规测量，量互相垂直的两个方向。冲孔有锥度，板的两面都要量。偏差是实测值减公称孔径。',
      'Deburr, then measure with the inside jaws of callipers or a bore gauge, in two directions at right angles. Punched holes taper, so check both faces. The deviation is the reading minus the nominal diameter.',
    ),
  },
  'hole-squareness': {
    shapes: holeSquareness,
    description: text(
      '倾斜的孔的剖面，孔的轴线在板的两面之间错开 Δ。',
      'A section through a leaning hole, whose axis moves by Δ from one face of the plate to the other.',
    ),
    method: text(
      '把配合紧密的检验销插入孔中，用立在板面上的直角尺和塞尺量销的倾斜。把读数换算到一个板厚的高度上，取最不利的方向。',
      'Put a close-fitting pin in the hole and read its lean against a square standing on the plate, with feeler gauges. Scale the reading to a height of one plate thickness, in the worst direction.',
    ),
  },
  'hole-spacing': {
    shapes: holeSpacing,
    signed: true,
    description: text(
      '板上两个孔的中心距与图纸尺寸相差 Δ。',
      'The distance between the centres of two holes in a plate differs from the drawn size by Δ.',
    ),
    method: text(
      '两孔直径相同时，用卡尺或钢尺从一孔的边量到另一孔的同侧边，读数就是中心距。相邻孔、组内两端的孔和孔组之间要分别检查。',
      'For holes of one size, measure from the edge of one to the same edge of the other with callipers or a tape; this equals the distance between centres. Check neighbours, the end holes of a group and the distance between groups separately.',
    ),
  },
  'edge-distance': {
    shapes: edgeDistance,
    signed: true,
    description: text(
      '孔中心到板端的距离与图纸尺寸 a 相差 Δ。',
      'The distance from the centre of a hole to the end of the plate differs from the drawn size a by Δ.',
    ),
    method: text(
      '用卡尺或钢尺垂直于板边，量板边到最近孔壁的距离，再加实测孔径的一半。角钢的准距从肢背量起。',
      'Measure square from the edge to the near side of the hole with callipers or a rule, and add half the measured diameter. On an angle, the gauge is taken from the heel.',
    ),
  },
};
