import type { JSX } from 'preact';
import { show } from '../../../rules/number.ts';
import type { Lang } from '../../../rules/text.ts';
import { translator } from '../../language.ts';
import { Cut, Figure, Span, Words } from './Figure.tsx';

const ZONE = 90;

export function HeatedZone({
  width,
  thickness,
  temperature,
  lang,
}: {
  width: number;
  thickness: number;
  temperature: number;
  lang: Lang;
}): JSX.Element {
  const t = translator(lang);
  const depth = Math.max(8, (ZONE * thickness) / width);
  const [top, bottom, lip] = [90 - depth / 2, 90 + depth / 2, 3 + depth * 0.35];
  const plate = (side: number, reach: number): string =>
    `M${160 + side * reach} ${top}H${160 + side * lip}L${160 + side * 3} ${bottom - 3}v3H${160 + side * reach}`;
  return (
    <Figure
      caption={t(
        `坡口两侧各加热 ${show(width)} mm，达到 ${temperature} °C。本站绘制。`,
        `Heat ${show(width)} mm on each side of the groove to ${temperature} °C. Our drawing.`,
      )}
    >
      {[-1, 1].map((side) => {
        const from = side < 0 ? 160 - lip - ZONE : 160 + lip;
        return (
          <>
            <path class="dw-tint" d={plate(side, lip + ZONE)} />
            <Cut d={plate(side, 150)} />
            <Span from={from} to={from + ZONE} at={top - 2} y={top - 20} label={show(width)} />
          </>
        );
      })}
      <Words x={160} y={bottom + 26}>{`t = ${show(thickness)}, ≥ ${temperature} °C`}</Words>
    </Figure>
  );
}
