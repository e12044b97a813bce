/** Where parts and members stand in an assembly. */
import type { JSX } from 'preact';
import { text } from '../../../rules/text.ts';
import { box, xy } from '../geometry.ts';
import {
  CentreLine,
  Datum,
  Dimension,
  Label,
  Leader,
  Line,
  Part,
  Phantom,
  Plumb,
  Section,
  Tint,
  Tool,
} from '../kit.tsx';
import type { Subjects, View } from '../subject.ts';

function position({ amount, letters, say }: View): JSX.Element {
  const at = 200 + 10 * amount;
  return (
    <>
      <Part points={box(40, 55, 290, 128)} breaks={[1]} />
      {[62, 121].map((y) => (
        <Line points={xy(40, y, 290, y)} />
      ))}
      {[120, at].map((x) => (
        <Part points={box(x - 4, 62, x + 4, 121)} />
      ))}
      <Datum from={[40, 55]} to={[40, 128]} />
      <Label at={[46, 92]} anchor="start" label={say('基准端', 'Datum')} />
      <Phantom points={xy(200, 50, 200, 132)} />
      <CentreLine points={xy(at, 50, at, 132)} />
      <Dimension from={[40, 128]} to={[200, 128]} y={158} label={letters.length} />
      <Dimension from={[200, 55]} to={[at, 55]} y={32} label="Δ" measured />
    </>
  );
}

function axisOffset({ amount, say }: View): JSX.Element {
  const at = 155 + 10 * amount;
  return (
    <>
      <Section points={box(at - 42, 52, at + 42, 128)} holes={[box(at - 33, 61, at + 33, 119)]} fine />
      <CentreLine points={xy(80, 90, 240, 90)} />
      <Phantom points={xy(155, 36, 155, 168)} />
      <CentreLine points={xy(at, 36, at, 152)} />
      <Leader to={[155, 156]} at={[125, 160]} label={say('设计轴线', 'Design axis')} />
      <Leader to={[at, 142]} at={[202, 150]} label={say('构件中心线', 'Member axis')} />
      <Dimension from={[155, 40]} to={[at, 40]} y={24} label="Δ" measured />
    </>
  );
}

function plumbness({ amount, letters, say }: View): JSX.Element {
  const lean = 10 * amount;
  return (
    <>
      <Tint points={xy(170, 148, 170 + lean, 18, 170 + lean, 148)} />
      <Part points={xy(140 + lean, 18, 170 + lean, 18, 170, 148, 140, 148)} />
      <CentreLine points={xy(155 + lean * 1.05, 11.5, 155, 148)} />
      <Datum from={[118, 148]} to={[225, 148]} />
      <Plumb from={[170 + lean, 18]} length={126} />
      <Leader to={[170 + lean, 70]} at={[215, 62]} label={say('铅垂线', 'Plumb line')} />
      <Dimension from={[140 + lean, 18]} to={[118, 148]} x={95} label={letters.height} />
      <Dimension from={[170, 148]} to={[170 + lean, 144]} y={167} label="Δ" measured />
    </>
  );
}

function level({ amount, say }: View): JSX.Element {
  const top = 108 - 10 * amount;
  return (
    <>
      <Datum from={[20, 160]} to={[300, 160]} />
      <Part points={box(35, 108, 85, 160)} />
      <Part points={box(215, top, 265, 160)} />
      <Tool points={box(57, 30, 63, 108)} />
      <Tool points={box(237, top - 78, 243, top)} />
      <Line points={xy(63, 55, 237, 55)} kind="hidden" />
      <Line points={xy(130, 160, 150, 61, 170, 160)} kind="thin" />
      <Tool points={box(136, 49, 164, 61)} />
      <Label at={[150, 34]} label={say('水准仪', 'Level')} />
      <Phantom points={xy(85, 108, 265, 108)} />
      <Dimension from={[265, 108]} to={[265, top]} x={288} label="Δ" measured flip />
    </>
  );
}

function contactGap({ amount }: View): JSX.Element {
  const edge = 112 - 9 * amount;
  return (
    <>
      <Tint points={xy(85, 112, 215, edge, 215, 112)} />
      <Section points={box(45, 112, 235, 145)} breaks={[1, 3]} reverse />
      <Section points={xy(85, 35, 85, 112, 215, edge, 215, 35)} breaks={[-1]} />
      <Dimension from={[215, edge]} to={[235, 112]} x={262} label="Δ" measured flip />
    </>
  );
}

export const ASSEMBLY: Subjects = {
  position: {
    shapes: position,
    signed: true,
    description: text(
      '梁上的加劲肋偏离从基准端量起的图纸位置 Δ。',
      'A stiffener on a girder lies Δ from its drawn position, taken from the datum end.',
    ),
    method: text(
      '用钢尺从基准端或基准线量到零件的中心线或图纸指定的一面。各位置都从同一基准量起，以免误差累积；查间距时则量相邻两件的同一侧。',
      'Measure with a steel tape from the datum end or line to the centreline of the part, or the face that the drawing names. Take every position from the same datum so that errors do not add up. For spacing, measure between like faces of neighbours.',
    ),
  },
  'axis-offset': {
    shapes: axisOffset,
    signed: true,
    description: text(
      '俯视：构件的中心线偏离设计轴线 Δ。',
      'In plan, the centreline of a member lies Δ from the design axis.',
    ),
    method: text(
      '在构件上分中划出中心线，用经纬仪、拉线或吊线引出设计轴线。用钢尺量两线间的垂直距离，两个方向分别量。',
      'Mark the centreline on the member, and set out the design axis with a theodolite, wire or plumb line. Measure square between the two with a rule, in each direction in turn.',
    ),
  },
  plumbness: {
    shapes: plumbness,
    description: text(
      '倾斜的柱，从柱顶吊下的铅垂线在柱底离开柱面 Δ。',
      'A leaning column: a plumb line from its top stands Δ from the same face at its foot.',
    ),
    method: text(
      '用吊线或经纬仪比较顶部和底部对应点的水平位置。互相垂直的两个方向都要测。高的结构宜在风小、没有单侧日照时测量。',
      'Compare the horizontal positions of matching points at top and foot with a plumb line or theodolite. Measure in two directions at right angles. Survey tall work in calm air, without sun on one side.',
    ),
  },
  level: {
    shapes: level,
    signed: true,
    description: text(
      '水准仪的水平视线对着两根标尺，两个测点的高差为 Δ。',
      'A level sights two staffs along one horizontal line; the two points differ in height by Δ.',
    ),
    method: text(
      '架好水准仪，把标尺依次立在各测点上读数，读数之差就是高差。查标高时先读已知水准点，再把算得的标高与设计值比较。',
      'Set up a level and read a staff on each point in turn; the difference in readings is the difference in height. For an elevation, read a benchmark first and compare the result with the design value.',
    ),
  },
  'contact-gap': {
    shapes: contactGap,
    description: text(
      '两个应当贴合的面一侧接触，另一侧张开间隙 Δ。',
      'Two faces that should bear touch at one side and open to a gap Δ at the other.',
    ),
    method: text(
      '零件就位或螺栓紧固后，沿接触面的周边试插塞尺。不用力就能插入的最厚一片就是间隙；标准有要求时，同时记下插入深度。',
      'With the parts seated or the bolts tightened, try feeler gauges all round the joint. The gap is the thickest blade that enters without force. Note how deep it goes where the standard asks for that.',
    ),
  },
};
