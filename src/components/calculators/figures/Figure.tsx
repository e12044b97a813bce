/** The calculators' drawings, with the user's own figures on them. They use the styles of the drawing kit but not its code, to keep the page light. */
import type { ComponentChildren, JSX } from 'preact';
import '../../../styles/drawings.css';

export function Figure({ caption, children }: { caption: string; children: ComponentChildren }): JSX.Element {
  return (
    <figure class="drawing">
      <svg class="dw-sheet" role="img" aria-label={caption} viewBox="0 0 320 180">
        <pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <path class="dw-hatch" d="M3 0v6" />
        </pattern>
        {children}
      </svg>
      <figcaption>
        <small>{caption}</small>
      </figcaption>
    </figure>
  );
}

export function Cut({ d }: { d: string }): JSX.Element {
  return <path class="dw-outline" fill="url(#hatch)" d={d} />;
}

export function Words({ x, y, children }: { x: number; y: number; children: string }): JSX.Element {
  return (
    <text class="dw-words" x={x} y={y} text-anchor="middle">
      {children}
    </text>
  );
}

/** A horizontal dimension on the line `y`, with extension lines from the level `at`. In a narrow gap its arrows stand outside. */
export function Span({
  from,
  to,
  at,
  y,
  label,
}: {
  from: number;
  to: number;
  at: number;
  y: number;
  label: string;
}): JSX.Element {
  const arrow = to - from < 22 ? -8 : 8;
  const [tail, over] = [arrow < 0 ? 14 : 0, y < at ? y - 4 : y + 4];
  return (
    <g class="dw-accent">
      <path class="dw-rule" d={`M${from} ${at}V${over}M${to} ${at}V${over}M${from - tail} ${y}H${to + tail}`} />
      <path class="dw-arrow" d={`M${from} ${y}l${arrow} -2.5v5zM${to} ${y}l${-arrow} -2.5v5z`} />
      <Words x={(from + to) / 2} y={y - 7}>
        {label}
      </Words>
    </g>
  );
}
