import type { JSX } from 'preact';
import type { HotStraighteningValues } from '../../../rules/calculators/hot-straightening.ts';
import type { Lang } from '../../../rules/text.ts';
import { translator } from '../../language.ts';
import type { Peer } from '../form.ts';

const ROW = 32;
const [COLDEST, HOTTEST] = [500, 1200];

/** Every standard's window for this steel, on one scale. A window with no lower bound runs off the left. */
export function TemperatureScale({
  peers,
  standard,
  lang,
}: {
  peers: Peer<HotStraighteningValues>[];
  standard: string;
  lang: Lang;
}): JSX.Element {
  const t = translator(lang);
  const windows = peers.flatMap(({ id, label, result }) =>
    result.status === 'ok' && result.values.max !== null
      ? [{ id, label, ...result.values, max: result.values.max }]
      : [],
  );
  const x = (degrees: number): number => Math.max(0, 14 + (290 * (degrees - COLDEST)) / (HOTTEST - COLDEST));
  const range = ({ min, max }: (typeof windows)[number]): string => (min === null ? `≤ ${max}` : `${min}–${max}`);
  const height = 22 + ROW * windows.length;
  return (
    <figure class="drawing">
      <svg
        class="chart"
        viewBox={`0 0 320 ${height}`}
        role="img"
        aria-label={windows.map((window) => `${window.label[lang]} ${range(window)} °C`).join('; ')}
      >
        {Array.from({ length: (HOTTEST - COLDEST) / 100 + 1 }, (_, step) => COLDEST + step * 100).map((degrees) => (
          <>
            <path class="grid" d={`M${x(degrees)} 16V${height}`} />
            <text x={x(degrees)} y={12}>
              {degrees}
            </text>
          </>
        ))}
        {windows.map((window, index) => {
          const [y, from] = [34 + ROW * index, x(window.min ?? 0)];
          const { recommendedMin: low, recommendedMax: high } = window;
          return (
            <>
              <text class="start" x={0} y={y - 2}>{`${window.label[lang]}  ${range(window)} °C`}</text>
              <rect
                class={window.id === standard ? 'bar chosen' : 'bar'}
                x={from}
                y={y + 2}
                width={Math.max(2, x(window.max) - from)}
                height={11}
              />
              {low !== null && high !== null && (
                <rect class="best" x={x(low)} y={y + 5} width={x(high) - x(low)} height={5} />
              )}
            </>
          );
        })}
      </svg>
      <figcaption>
        <small>
          {t(
            '各标准对这种钢的加热范围（°C）；内条是推荐范围。',
            'Each standard’s window for this steel, in °C. An inner bar is the recommended range.',
          )}
        </small>
      </figcaption>
    </figure>
  );
}
