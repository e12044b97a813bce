/** The drafting kit: dimensions and lettering here, lines and bodies from parts.tsx. Its classes are in drawings.css. */
import type { ComponentChildren, JSX } from 'preact';
import { along, arc, bearing, between, distance, pathOf, polar, round, type Point } from './geometry.ts';

export * from './geometry.ts';
export * from './parts.tsx';

const ARROW = 8;
const TAIL = 15;
/** Below this length two arrowheads do not fit between the extension lines. */
const NARROW = 22;

export function Sheet({ description, children }: { description: string; children: ComponentChildren }): JSX.Element {
  return (
    <svg class="dw-sheet" role="img" aria-label={description} viewBox="0 0 320 180">
      {children}
    </svg>
  );
}

interface Lettered {
  label: string;
  /** Draws it in the accent colour. */
  measured?: boolean;
}

type Anchor = 'start' | 'middle' | 'end';

/** Text whose line is centred on the height of `at`. Symbols are set larger than words. */
export function Label({
  at,
  label,
  measured,
  anchor = 'middle',
}: Lettered & { at: Point; anchor?: Anchor }): JSX.Element {
  const isWords = /\p{Script=Han}|[A-Za-z][a-z]{2}/u.test(label.replace(/max|min/g, ''));
  const classes = `${isWords ? 'dw-words' : 'dw-symbol'}${measured ? ' dw-accent' : ''}`;
  return (
    <text class={classes} x={round(at[0])} y={round(at[1] + 5)} text-anchor={anchor}>
      {label}
    </text>
  );
}

/** A label that stands clear of `point`, in the direction `way`. */
function Beside({ point, way, ...lettered }: Lettered & { point: Point; way: number }): JSX.Element {
  const [sideways] = polar([0, 0], 1, way);
  if (Math.abs(sideways) < 0.75) return <Label at={polar(point, 11, way)} {...lettered} />;
  return <Label at={polar(point, 6, way)} anchor={sideways > 0 ? 'start' : 'end'} {...lettered} />;
}

function Arrowhead({ tip, way }: { tip: Point; way: number }): JSX.Element {
  return <path class="dw-arrow" d={pathOf([tip, polar(tip, -ARROW, way - 17), polar(tip, -ARROW, way + 17)], true)} />;
}

function Annotation({ measured, children }: { measured?: boolean; children: ComponentChildren }): JSX.Element {
  return <g class={measured ? 'dw-note dw-accent' : 'dw-note'}>{children}</g>;
}

interface DimensionProps extends Lettered {
  from: Point;
  to: Point;
  /** Measures vertically, on a line at this x. */
  x?: number;
  /** Measures horizontally, on a line at this y. */
  y?: number;
  /** With neither: measures straight from `from` to `to`, on a line this far to the right of that way. */
  offset?: number;
  /** Puts the label on the other side: right or below, or in a narrow gap at the left or top. */
  flip?: boolean;
  /** Where the label stands along the line, from 0 to 1. */
  share?: number;
}

export function Dimension({ from, to, x, y, offset = 0, flip, share, ...lettered }: DimensionProps): JSX.Element {
  const way = x !== undefined ? 90 : y !== undefined ? 0 : bearing(from, to);
  const origin: Point = x === undefined && y === undefined ? polar(from, offset, way + 90) : [x ?? 0, y ?? 0];
  const foot = (point: Point): Point => polar(origin, along(point, origin, way), way);
  const [start, end] = along(to, from, way) < 0 ? [foot(to), foot(from)] : [foot(from), foot(to)];
  const isNarrow = distance(start, end) < NARROW;
  const [first, last] = isNarrow ? [polar(start, -TAIL, way), polar(end, TAIL, way)] : [start, end];
  const extensions = [from, to]
    .filter((point) => distance(point, foot(point)) > 3)
    .map((point) => {
      const outward = bearing(point, foot(point));
      return pathOf([polar(point, 2, outward), polar(foot(point), 4, outward)]);
    });
  const side = x === undefined ? way - 90 : 180;
  return (
    <Annotation measured={lettered.measured}>
      <path class="dw-rule" d={pathOf([first, last]) + extensions.join('')} />
      <Arrowhead tip={start} way={isNarrow ? way : way + 180} />
      <Arrowhead tip={end} way={isNarrow ? way + 180 : way} />
      {isNarrow ? (
        <Beside point={flip ? first : last} way={flip ? way + 180 : way} {...lettered} />
      ) : (
        <Beside point={between(start, end, share)} way={flip ? side + 180 : side} {...lettered} />
      )}
    </Annotation>
  );
}

interface AngleProps extends Lettered {
  vertex: Point;
  radius: number;
  /** Degrees, with `to` clockwise of `from`. */
  from: number;
  to: number;
  /** The radius at which the extension lines start. */
  reach?: number;
}

export function AngleDimension({ vertex, radius, from, to, reach = 0, ...lettered }: AngleProps): JSX.Element {
  const legs = [from, to].map((way) => pathOf([polar(vertex, reach, way), polar(vertex, radius + 4, way)]));
  // An arrowhead lies on the chord of the arc it covers, not on the tangent.
  const lean = 90 - ((ARROW / 2 / radius) * 180) / Math.PI;
  return (
    <Annotation measured={lettered.measured}>
      <path class="dw-rule" d={pathOf(arc(vertex, radius, from, to)) + legs.join('')} />
      <Arrowhead tip={polar(vertex, radius, from)} way={from - 180 + lean} />
      <Arrowhead tip={polar(vertex, radius, to)} way={to + 180 - lean} />
      <Beside point={polar(vertex, radius, (from + to) / 2)} way={(from + to) / 2} {...lettered} />
    </Annotation>
  );
}

/** A label at `at` with an arrow to the thing it names. It serves for a radius too. */
export function Leader({ to, at, ...lettered }: Lettered & { to: Point; at: Point }): JSX.Element {
  return (
    <Annotation measured={lettered.measured}>
      <path class="dw-rule" d={pathOf([at, to])} />
      <Arrowhead tip={to} way={bearing(at, to)} />
      <Beside point={at} way={bearing(to, at)} {...lettered} />
    </Annotation>
  );
}
