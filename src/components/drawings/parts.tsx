/** The lines and bodies of the kit. Import them from kit.tsx. */
import type { JSX } from 'preact';
import { bearing, between, curve, distance, edgesOf, hatchLines, pathOf, polar } from './geometry.ts';
import type { Point, Segment } from './geometry.ts';

type Stroke = 'outline' | 'thin' | 'hidden' | 'centre' | 'phantom' | 'measured';

interface Points {
  points: readonly Point[];
}

export function Line({ points, kind = 'outline' }: Points & { kind?: Stroke }): JSX.Element {
  return <path class={`dw-${kind}`} d={pathOf(points)} />;
}

export function CentreLine({ points }: Points): JSX.Element {
  return <Line points={points} kind="centre" />;
}

/** The ideal shape or position. */
export function Phantom({ points }: Points): JSX.Element {
  return <Line points={points} kind="phantom" />;
}

function zigzag([from, to]: Segment): Point[] {
  const way = bearing(from, to);
  const middle = between(from, to);
  const kink = [polar(middle, -5, way), polar(middle, -4, way + 60), polar(middle, 4, way + 60), polar(middle, 5, way)];
  return [polar(from, -4, way), ...kink, polar(to, 4, way)];
}

interface Body {
  points: Point[];
  holes?: Point[][];
  /** Edges where the part runs on beyond the picture. Edge n starts at point n; -1 is the closing edge. */
  breaks?: number[];
}

function Edges({ points, holes = [], breaks = [] }: Body): JSX.Element {
  const edges = edgesOf(points);
  const broken = edges.filter((_, index) => breaks.includes(index) || breaks.includes(index - edges.length));
  const solid = edges.filter((edge) => !broken.includes(edge));
  const outer = broken.length > 0 ? solid.map((edge) => pathOf(edge)) : [pathOf(points, true)];
  return (
    <>
      <path class="dw-outline" d={[...outer, ...holes.map((hole) => pathOf(hole, true))].join('')} />
      {broken.map((edge) => (
        <Line points={zigzag(edge)} kind="thin" />
      ))}
    </>
  );
}

/** A part seen from outside. */
export function Part({ children, ...body }: Body & { children?: JSX.Element }): JSX.Element {
  return (
    <g>
      <path class="dw-body" d={[body.points, ...(body.holes ?? [])].map((ring) => pathOf(ring, true)).join('')} />
      {children}
      <Edges {...body} />
    </g>
  );
}

/** A part cut through. Give `reverse` to one of two that adjoin, and `fine` to thin walls. */
export function Section({ reverse, fine, ...body }: Body & { reverse?: boolean; fine?: boolean }): JSX.Element {
  const lines = hatchLines([body.points, ...(body.holes ?? [])], reverse ? 45 : -45, fine ? 4.5 : 7);
  return (
    <Part {...body}>
      <path class="dw-hatch" d={lines.map((line) => pathOf(line)).join('')} />
    </Part>
  );
}

export function Weld({ points }: Points): JSX.Element {
  return <path class="dw-weld" d={pathOf(points, true)} />;
}

/** A straightedge, square or gauge. */
export function Tool({ points }: Points): JSX.Element {
  return <path class="dw-tool" d={pathOf(points, true)} />;
}

/** Tints the gap or layer that is measured. */
export function Tint({ points }: Points): JSX.Element {
  return <path class="dw-tint" d={pathOf(points, true)} />;
}

/** A reference surface, ticked on the right of the way from `from` to `to`. */
export function Datum({ from, to }: { from: Point; to: Point }): JSX.Element {
  const feet = curve((share) => between(from, to, share), Math.max(1, Math.round(distance(from, to) / 8)));
  const ticks = feet.slice(1).map((foot) => pathOf([foot, polar(foot, 8, bearing(from, to) + 135)]));
  return <path class="dw-thin" d={pathOf([from, to]) + ticks.join('')} />;
}

/** A hole seen along its axis. */
export function Hole({ at, radius }: { at: Point; radius: number }): JSX.Element {
  return (
    <g>
      <circle class="dw-hole" cx={at[0]} cy={at[1]} r={radius} />
      {[0, 90].map((way) => (
        <CentreLine points={[polar(at, -radius - 6, way), polar(at, radius + 6, way)]} />
      ))}
    </g>
  );
}

export function Dot({ at, measured }: { at: Point; measured?: boolean }): JSX.Element {
  return <circle class={measured ? 'dw-dot dw-accent' : 'dw-dot'} cx={at[0]} cy={at[1]} r={measured ? 4 : 2.2} />;
}

/** A plumb line and its bob, whose tip is `length` below `from`. */
export function Plumb({ from, length }: { from: Point; length: number }): JSX.Element {
  const tip = polar(from, length, 90);
  return (
    <g>
      <Line points={[from, tip]} kind="thin" />
      <Tool points={[tip, polar(tip, 10, -114), polar(tip, 13, -90), polar(tip, 10, -66)]} />
    </g>
  );
}

/** Marks the right angle between the directions `from` and `from + 90`. */
export function RightAngle({ at, from }: { at: Point; from: number }): JSX.Element {
  return (
    <Line points={[polar(at, 8, from), polar(at, 8 * Math.SQRT2, from + 45), polar(at, 8, from + 90)]} kind="thin" />
  );
}
