/** The profile of a finished weld. */
import type { JSX } from 'preact';
import { text } from '../../../rules/text.ts';
import { bow, box, mirror, xy, type Point } from '../geometry.ts';
import { Dimension, Phantom, Section, Tint, Weld } from '../kit.tsx';
import type { Subjects, View } from '../subject.ts';

const PLATE = xy(55, 75, 130, 75, 152, 130, 55, 130);

/** A butt weld with toes at x = 130 and 210. Its face runs left to right; `root` is how far it stands proud below. */
function Butt({
  face,
  root = 5,
  left = PLATE,
  thickness,
}: {
  face: Point[];
  root?: number;
  left?: Point[];
  thickness: string;
}): JSX.Element {
  return (
    <>
      <Section points={left} breaks={[-1]} />
      <Section points={mirror(PLATE, 170)} breaks={[-1]} reverse />
      <Weld points={[...face, ...bow([188, 130], [152, 130], root)]} />
      <Dimension from={[55, 75]} to={[55, 130]} x={36} label={thickness} />
    </>
  );
}

function reinforcement({ amount, letters }: View): JSX.Element {
  const crown = 10 * amount;
  return (
    <>
      <Butt face={bow([130, 75], [210, 75], crown)} thickness={letters.thickness} />
      <Dimension from={[130, 75]} to={[210, 75]} y={36} label={letters.width} />
      <Dimension from={[170, 75 - crown]} to={[245, 75]} x={245} label="C" measured flip />
    </>
  );
}

function legSize({ amount, letters }: View): JSX.Element {
  const leg = 44 + 10 * amount;
  return (
    <>
      <Section points={box(45, 122, 275, 146)} breaks={[1, 3]} />
      <Section points={box(105, 38, 132, 122)} breaks={[0]} reverse />
      <Weld points={[[132, 122], ...bow([132, 122 - leg], [132 + leg, 122], 3)]} />
      <Dimension from={[105, 38]} to={[132, 38]} y={24} label={letters.thickness} />
      <Dimension from={[132, 122 - leg]} to={[225, 122]} x={225} label="K" measured flip />
      <Dimension from={[132, 122]} to={[132 + leg, 122]} y={155} label="K" measured flip />
    </>
  );
}

function undercut({ amount, letters }: View): JSX.Element {
  const groove = bow([104, 75], [130, 75], -8 * amount);
  return (
    <>
      <Tint points={groove} />
      <Butt
        face={bow([130, 75], [210, 75], 10)}
        left={[[55, 75], ...groove, ...PLATE.slice(2)]}
        thickness={letters.thickness}
      />
      <Phantom points={xy(104, 75, 130, 75)} />
      <Dimension from={[117, 75]} to={[117, 75 + 8 * amount]} x={117} label="Δ" measured flip />
    </>
  );
}

function underfill({ amount, letters }: View): JSX.Element {
  const face = bow([130, 75], [210, 75], -8 * amount);
  return (
    <>
      <Tint points={face} />
      <Tint points={bow([152, 130], [188, 130], 6 * amount)} />
      <Butt face={face} root={-6 * amount} thickness={letters.thickness} />
      <Phantom points={xy(130, 75, 210, 75)} />
      <Phantom points={xy(152, 130, 188, 130)} />
      <Dimension from={[210, 75]} to={[170, 75 + 8 * amount]} x={240} label="Δ" measured flip />
      <Dimension from={[188, 130]} to={[170, 130 - 6 * amount]} x={216} label="Δ" measured />
    </>
  );
}

export const WELDS: Subjects = {
  reinforcement: {
    shapes: reinforcement,
    description: text(
      '对接焊缝的剖面，焊缝顶部高出板面的高度为余高 C，两焊趾之间为焊缝宽度。',
      'A section of a butt weld: the reinforcement C is the height of its crown above the plate, and its width runs from toe to toe.',
    ),
    method: text(
      '清除焊渣和飞溅，把焊缝量规的基座贴在母材上，滑尺顶到焊缝最高点读数。限值常随焊缝宽度而变，所以在同一处量两焊趾之间的宽度。',
      'Remove slag and spatter, seat a weld gauge on the plate and bring its slide to the top of the weld. The limit often depends on the weld width, so measure from toe to toe at the same place.',
    ),
  },
  'leg-size': {
    shapes: legSize,
    signed: true,
    description: text(
      'T 形接头角焊缝的剖面，焊脚尺寸 K 沿每块板从根部量到焊趾。',
      'A section of a fillet weld in a T-joint; the leg K runs from the root to the toe along each plate.',
    ),
    method: text(
      '清除焊渣，把焊缝量规靠在一块板上，量到另一块板上的焊趾。两个焊脚都要量，以较小的为准。焊脚不是焊喉厚度。',
      'Remove the slag, seat a weld gauge on one plate and measure to the toe on the other. Measure both legs; the smaller one governs. The leg is not the throat.',
    ),
  },
  undercut: {
    shapes: undercut,
    description: text(
      '对接焊缝的剖面，焊趾处母材上有沟槽，深度 Δ 从板面量起。',
      'A section of a butt weld with a groove in the plate at one toe; its depth Δ is taken from the plate surface.',
    ),
    method: text(
      '清除焊渣，在良好的照明下沿两侧焊趾查看。把焊缝量规在完好的板面上对零，再把测针探到沟底。同时记下每段咬边的长度。',
      'Remove the slag and look along both toes in good light. Zero a weld gauge on sound plate, then lower its point to the bottom of the groove. Note the length of each run too.',
    ),
  },
  underfill: {
    shapes: underfill,
    description: text(
      '对接焊缝的剖面，焊缝表面和根部都凹入板面以内，深度各为 Δ。',
      'A section of a butt weld whose face and root each lie Δ inside the surfaces of the plate.',
    ),
    method: text(
      '清除焊渣，把焊缝量规在母材表面上对零，再量到焊缝最低处。根部收缩在背面用同样的方法量。同时记下长度。',
      'Remove the slag, zero a weld gauge on the plate and measure to the lowest point of the weld. Measure root concavity the same way from the back. Note the length too.',
    ),
  },
};
