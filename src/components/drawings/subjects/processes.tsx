/** Checks on heating, bolting and coating. */
import type { JSX } from 'preact';
import { text } from '../../../rules/text.ts';
import { box, mirror, shift, xy } from '../geometry.ts';
import { CentreLine, Dimension, Dot, Label, Leader, Line, Part, Section, Tint, Tool } from '../kit.tsx';
import type { Subjects, View } from '../subject.ts';

function preheat({ letters, say }: View): JSX.Element {
  const plate = xy(42, 62, 148, 62, 166, 95, 166, 106, 42, 106);
  const heated = xy(62, 62, 148, 62, 166, 95, 166, 106, 62, 106);
  return (
    <>
      <Section points={plate} breaks={[-1]} />
      <Section points={mirror(plate, 170)} breaks={[-1]} reverse />
      <Tint points={heated} />
      <Tint points={mirror(heated, 170)} />
      {[62, 192].map((x) => (
        <Dimension from={[x, 62]} to={[x + 86, 62]} y={40} label={say('加热宽度', 'Heated width')} measured />
      ))}
      <CentreLine points={xy(170, 52, 170, 112)} />
      <Dimension from={[42, 62]} to={[42, 106]} x={28} label={letters.thickness} />
      <Dimension from={[170, 110]} to={[232, 106]} y={128} label={say('规定距离', 'Distance')} flip />
      <Dot at={[232, 106]} measured />
      <Leader to={[234, 110]} at={[262, 155]} label={say('测温点', 'Measure here')} measured />
    </>
  );
}

function boltTightening({ amount, say }: View): JSX.Element {
  const tip = 46 - 5 * amount;
  const threads = [54, 49, 44, 39].filter((y) => y - 3 >= tip);
  return (
    <>
      {[84, 107].map((y) =>
        [box(40, y, 123, y + 23), mirror(box(40, y, 123, y + 23), 140)].map((ply) => (
          <Section points={ply} breaks={[3]} reverse={y > 84} />
        )),
      )}
      <Part points={box(127, tip, 153, 136)} />
      <Tint points={box(127, tip, 153, 56)} />
      {threads.map((y) => (
        <Line points={xy(127, y, 153, y - 3)} kind="measured" />
      ))}
      {[78, 130].map((y) => (
        <Part points={box(111, y, 169, y + 6)} />
      ))}
      {[box(116, 56, 164, 78), box(128, 56, 152, 78), box(116, 136, 164, 153), box(128, 136, 152, 153)].map((flat) => (
        <Part points={flat} />
      ))}
      <CentreLine points={xy(140, 26, 140, 163)} />
      <Leader to={[116, 66]} at={[88, 58]} label={say('螺母', 'Nut')} />
      <Leader to={[169, 134]} at={[200, 152]} label={say('垫圈', 'Washer')} />
      <Dimension from={[153, tip]} to={[164, 56]} x={205} label={say('外露丝扣', 'Threads showing')} measured flip />
    </>
  );
}

function coatingThickness({ amount, say }: View): JSX.Element {
  const top = 95 - 4.5 * amount;
  return (
    <>
      <Section points={box(25, 106, 235, 152)} breaks={[1, 3]} />
      <Tint points={box(25, top, 235, 106)} />
      <Line points={xy(25, top, 235, top)} kind="measured" />
      <Tool points={shift(xy(-5, 0, -11, -10, -11, -52, 11, -52, 11, -10, 5, 0), 150, top)} />
      <Leader to={[161, 56]} at={[186, 46]} label={say('测厚探头', 'Gauge probe')} />
      <Leader to={[85, top]} at={[72, 62]} label={say('涂层', 'Coating')} />
      <Label at={[142, 130]} label={say('钢材', 'Steel')} />
      <Dimension from={[235, top]} to={[235, 106]} x={277} label={say('厚度', 'Thickness')} measured />
    </>
  );
}

export const PROCESSES: Subjects = {
  preheat: {
    shapes: preheat,
    description: text(
      '对接接头的剖面：坡口两侧各有一段加热宽度，测温点在加热面的背面，离接头一段距离。',
      'A section of a butt joint with a heated width on each side of the groove, and a measuring point on the far face, some way from the joint.',
    ),
    method: text(
      '在坡口两侧按规定宽度均匀加热。移开热源、待温度沿板厚均匀后，用测温仪或测温笔在离接头规定距离处测量，尽量测加热面的背面。道间温度在焊下一道之前测。',
      'Heat evenly over the stated width on both sides of the groove. Take the heat away, let it soak through, and read a thermometer or crayon at the stated distance from the joint, on the far face where you can. Read the interpass temperature just before the next pass.',
    ),
  },
  'bolt-tightening': {
    shapes: boltTightening,
    description: text(
      '螺栓连接的剖面：螺栓穿过两块板和垫圈，丝扣露出螺母之外。',
      'A section of a bolted joint: the bolt passes through two plates and washers, and its threads stand out beyond the nut.',
    ),
    method: text(
      '先确认板层密贴、垫圈放置正确。用经过标定的扭矩扳手在螺母上检查扭矩，或按所划标记检查转角。再数螺母外露出的完整丝扣。',
      'See that the plies are in contact and the washers are in place. Check the torque at the nut with a calibrated wrench, or the turn from the match marks. Then count the full threads showing beyond the nut.',
    ),
  },
  'coating-thickness': {
    shapes: coatingThickness,
    signed: true,
    description: text(
      '钢材上涂层的剖面，测厚仪的探头垂直放在涂层上，量的是涂层表面到钢材表面的距离。',
      'A section of coated steel with the probe of a gauge standing square on the coating, which is measured from its surface down to the steel.',
    ),
    method: text(
      '涂层干燥后，先用标准片校准磁性测厚仪。把探头垂直压在表面上，避开边缘、孔和焊缝。每处读数几次取平均，测点数量按标准规定。',
      'Once the coating is dry, calibrate a magnetic gauge on shims. Press the probe square on the surface, away from edges, holes and welds. Average several readings at each spot, and take as many spots as the standard asks.',
    ),
  },
};
