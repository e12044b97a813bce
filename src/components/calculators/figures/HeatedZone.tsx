import type { JSX } from 'preact';
import { show } from '../../../rules/number.ts';
import type { Lang } from '../../../rules/text.ts';
import { Dimension, Label, mirror, Section, Tint, xy } from '../../drawings/kit.tsx';
import { translator } from '../../language.ts';
import { Figure } from './Figure.tsx';

const MIDDLE = 150;
const ZONE = 85;

export function HeatedZone({ width, thickness, temperature, lang }: { width: number; thickness: number; temperature: number; lang: Lang }): JSX.Element {
  const t = translator(lang);
  const depth = Math.max(8, (ZONE * thickness) / width);
  const [top, bottom] = [100 - depth / 2, 100 + depth / 2];
  const lip = MIDDLE - 3 - depth * 0.35;
  const plate = xy(20, top, lip, top, MIDDLE - 3, bottom - 3, MIDDLE - 3, bottom, 20, bottom);
  const zone = [...xy(lip - ZONE, top), ...plate.slice(1, 4), ...xy(lip - ZONE, bottom)];
  return (
    <Figure caption={t(`坡口两侧各加热 ${show(width)} mm，达到 ${show(temperature)} °C。本站绘制。`, `Heat ${show(width)} mm on each side of the groove to ${show(temperature)} °C. Our drawing.`)}>
      <Section points={plate} breaks={[-1]} />
      <Section points={mirror(plate, MIDDLE)} breaks={[-1]} reverse />
      <Tint points={zone} />
      <Tint points={mirror(zone, MIDDLE)} />
      <Dimension from={[lip - ZONE, top]} to={[lip, top]} y={top - 20} label={show(width)} measured />
      <Dimension from={[2 * MIDDLE - lip, top]} to={[2 * MIDDLE - lip + ZONE, top]} y={top - 20} label={show(width)} measured />
      <Dimension from={[280, top]} to={[280, bottom]} x={290} label={show(thickness, 1)} flip />
      <Label at={[MIDDLE, bottom + 22]} label={`≥ ${show(temperature)} °C`} measured />
    </Figure>
  );
}
