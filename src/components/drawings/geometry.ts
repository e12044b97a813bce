/** Plane geometry in SVG's frame: y runs down, and angles are degrees clockwise from the right. */
export type Point = readonly [x: number, y: number];
export type Segment = readonly [from: Point, to: Point];

export function polar([x, y]: Point, distance: number, degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return [x + distance * Math.cos(radians), y + distance * Math.sin(radians)];
}

export function bearing(from: Point, to: Point): number {
  return (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

export function between(from: Point, to: Point, share = 0.5): Point {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

export function rotate(point: Point, centre: Point, degrees: number): Point {
  return polar(centre, distance(centre, point), bearing(centre, point) + degrees);
}

/** How far `point` lies beyond `origin` in the given direction. */
export function along(point: Point, origin: Point, degrees: number): number {
  const [x, y] = polar([0, 0], 1, degrees);
  return (point[0] - origin[0]) * x + (point[1] - origin[1]) * y;
}

/** Points from a flat list: x, y, x, y… */
export function xy(...values: number[]): Point[] {
  return values.flatMap((x, index): Point[] => (index % 2 === 0 ? [[x, values[index + 1] ?? 0]] : []));
}

/** Clockwise from the top left, so that its edges are top, right, bottom, left. */
export function box(left: number, top: number, right: number, bottom: number): Point[] {
  return xy(left, top, right, top, right, bottom, left, bottom);
}

export function shift(points: Point[], dx: number, dy: number): Point[] {
  return points.map(([x, y]) => [x + dx, y + dy]);
}

export function mirror(points: Point[], axis: number): Point[] {
  return points.map(([x, y]) => [2 * axis - x, y]);
}

/** Samples a function of 0 to 1. */
export function curve(at: (share: number) => Point, steps = 24): Point[] {
  return Array.from({ length: steps + 1 }, (_, step) => at(step / steps));
}

/** A parabola whose middle stands `rise` to the left of the way from `from` to `to`. */
export function bow(from: Point, to: Point, rise: number): Point[] {
  return curve((share) => polar(between(from, to, share), 4 * share * (1 - share) * rise, bearing(from, to) - 90));
}

export function arc(centre: Point, radius: number, from: number, to: number): Point[] {
  return curve((share) => polar(centre, radius, from + (to - from) * share));
}

export function oval([x, y]: Point, rx: number, ry = rx): Point[] {
  return curve((share) => [x + rx * Math.cos(share * 2 * Math.PI), y + ry * Math.sin(share * 2 * Math.PI)], 48);
}

/** The outline between two curves that run the same way. */
export function strip(one: Point[], other: Point[]): Point[] {
  return [...one, ...other.toReversed()];
}

export function edgesOf(ring: Point[]): Segment[] {
  return ring.map((point, index) => [point, ring[(index + 1) % ring.length] ?? point]);
}

/** Hatch lines cut to the rings. A pattern or clip would need an id, which fails when its first user is hidden. */
export function hatchLines(rings: Point[][], degrees: number, pitch: number): Segment[] {
  const across = (point: Point): number => along(point, [0, 0], degrees + 90);
  const edges = rings.flatMap(edgesOf);
  const levels = rings.flat().map(across);
  const lines: Segment[] = [];
  for (let level = Math.ceil(Math.min(...levels) / pitch) * pitch; level < Math.max(...levels); level += pitch) {
    const crossings = edges
      .filter(([from, to]) => across(from) <= level !== across(to) <= level)
      .map(([from, to]) => between(from, to, (level - across(from)) / (across(to) - across(from))))
      .sort((a, b) => along(a, b, degrees));
    lines.push(...edgesOf(crossings).filter((_, index) => index % 2 === 0));
  }
  return lines;
}

export function round(value: number): number {
  return Math.round(value * 10) / 10;
}

export function pathOf(points: readonly Point[], closed = false): string {
  return `M${points.map(([x, y]) => `${round(x)} ${round(y)}`).join(' ')}${closed ? 'Z' : ''}`;
}
