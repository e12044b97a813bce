/** The size of a part, from marking-out to machining. */
import type { JSX } from 'preact';
import { text } from '../../../rules/text.ts';
import { bow, box, xy } from '../geometry.ts';
import { Datum, Dimension, Label, Leader, Line, Part, Phantom, Section, Tint } from '../kit.tsx';
import type { Subjects, View } from '../subject.ts';

function marking({ amount, letters, say }: View): JSX.Element {
  const mark = 200 + 10 * amount;
  return (
    <>
      <Part points={box(40, 50, 285, 130)} />
      <Datum from={[40, 50]} to={[40, 130]} />
      <Label at={[46, 90]} anchor="start" label={say('基准边', 'Datum edge')} />
      <Phantom points={xy(200, 50, 200, 130)} />
      <Line points={xy(mark, 50, mark, 130)} kind="measured" />
      <Leader to={[mark, 85]} at={[255, 152]} label={say('号料线', 'Marked line')} />
      <Dimension from={[40, 130]} to={[200, 130]} y={158} label={letters.length} />
      <Dimension from={[200, 50]} to={[mark, 50]} y={30} label="Δ" measured />
    </>
  );
}

function cutSize({ amount, letters }: View): JSX.Element {
  const [right, top] = [240 + 10 * amount, 62 - 9 * amount];
  return (
    <>
      <Part points={box(58, top, right, 135)} />
      <Phantom points={xy(58, 62, 240, 62, 240, 135)} />
      <Dimension from={[58, 135]} to={[240, 135]} y={163} label={letters.length} />
      <Dimension from={[58, 62]} to={[58, 135]} x={36} label={letters.width} />
      <Dimension from={[240, 62]} to={[right, top]} y={22} label="Δ" measured flip />
      <Dimension from={[240, 62]} to={[right, top]} x={288} label="Δ" measured />
    </>
  );
}

function surfaceDamage({ amount, letters }: View): JSX.Element {
  const pit = bow([135, 70], [205, 70], -10 * amount);
  return (
    <>
      <Tint points={pit} />
      <Section points={[[55, 70], ...pit, ...xy(290, 70, 290, 135, 55, 135)]} breaks={[-1, -3]} />
      <Phantom points={xy(135, 70, 205, 70)} />
      <Dimension from={[55, 70]} to={[55, 135]} x={36} label={letters.thickness} />
      <Dimension from={[170, 70]} to={[170, 70 + 10 * amount]} x={170} label="Δ" measured flip />
    </>
  );
}

export const BLANKS: Subjects = {
  marking: {
    shapes: marking,
    signed: true,
    description: text(
      '板上的号料线偏离图纸位置 Δ，位置从基准边量起。',
      'A line marked on a plate lies Δ from its drawn position, taken from the datum edge.',
    ),
    method: text(
      '用钢尺从基准边或基准线量到号料线的中心，线的两端各量一次。读数减去图纸或样板的尺寸即为偏差。',
      'Measure with a steel rule or tape from the datum edge or line to the middle of the marked line, at both its ends. The deviation is the reading minus the size on the drawing or template.',
    ),
  },
  'cut-size': {
    shapes: cutSize,
    signed: true,
    description: text(
      '切割后的板，长度和宽度各与图纸尺寸相差 Δ。',
      'A cut plate whose length and width each differ from the drawn size by Δ.',
    ),
    method: text(
      '清除熔渣和毛刺，待零件冷却后用钢尺量长度和宽度，两端和中间都要量。偏差是实测值减图纸尺寸，偏大为正。',
      'Remove slag and burrs and let the part cool. Measure length and width with a steel tape, at both ends and in the middle. The deviation is the reading minus the drawn size, so oversize is positive.',
    ),
  },
  'machined-size': {
    shapes: cutSize,
    signed: true,
    description: text(
      '加工后的零件，长度和宽度各与图纸尺寸相差 Δ。',
      'A machined part whose length and width each differ from the drawn size by Δ.',
    ),
    method: text(
      '去毛刺后，用游标卡尺或钢尺在加工面之间量取，两端和中间都要量。偏差是实测值减图纸尺寸。',
      'Deburr, then measure between the machined faces with callipers or a steel tape, at both ends and in the middle. The deviation is the reading minus the drawn size.',
    ),
  },
  'surface-damage': {
    shapes: surfaceDamage,
    description: text(
      '钢板剖面上有一处凹坑，深度 Δ 从周围完好的表面量起。',
      'A section of plate with a pit, whose depth Δ is taken from the sound surface around it.',
    ),
    method: text(
      '清除锈皮和凸起的毛边。把深度尺的基座架在两侧完好的表面上，测针探到最深处读数。',
      'Clean off scale and any raised burr. Stand a depth gauge on the sound surface either side and read it with the point at the deepest place.',
    ),
  },
};
