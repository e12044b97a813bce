import type { JSX } from 'preact';
import type { ToleranceValues } from '../../rules/check-tolerance.ts';
import { show } from '../../rules/number.ts';
import type { Lang } from '../../rules/text.ts';
import { translator } from '../language.ts';

const WIDTH = 320;

/** The allowed range on a scale, and where the reading falls. */
export function Gauge({ values, lang }: { values: ToleranceValues; lang: Lang }): JSX.Element {
  const { min, max, outerMin, outerMax, deviation } = values;
  const edges = [...new Set([min, max, outerMin, outerMax])].filter((edge) => typeof edge === 'number');
  const points = [
    ...edges,
    ...(deviation === undefined ? [] : [deviation]),
    ...(min === null || max === null ? [0] : []),
  ];
  const [low, high] = [Math.min(...points), Math.max(...points)];
  const x = (value: number): number => 40 + ((WIDTH - 80) * (value - low)) / (high - low || 1);
  const zone = (name: string, from?: number | null, to?: number | null): JSX.Element => {
    const [left, right] = [typeof from === 'number' ? x(from) : 0, typeof to === 'number' ? x(to) : WIDTH];
    return <rect class={name} x={left} y={24} width={Math.max(right - left, 1)} height={14} />;
  };
  return (
    <svg
      class="gauge"
      viewBox={`0 0 ${WIDTH} 60`}
      role="img"
      aria-label={translator(lang)('允许范围：', 'Allowed range: ') + values.allowed[lang]}
    >
      {zone('beyond')}
      {outerMax !== undefined && zone('outer', outerMin, outerMax)}
      {zone('inside', min, max)}
      {edges.map((edge) => (
        <>
          <path d={`M${x(edge)} 22v20`} />
          <text x={x(edge)} y={56}>
            {show(edge)}
          </text>
        </>
      ))}
      {deviation !== undefined && (
        <>
          <path class="needle" d={`M${x(deviation)} 38l-6-21h12z`} />
          <text x={x(deviation)} y={12}>
            {show(deviation)}
          </text>
        </>
      )}
    </svg>
  );
}
