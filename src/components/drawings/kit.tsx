import type { JSX } from 'preact';

export type Point = readonly [x: number, y: number];

export function Label({ at, children }: { at: Point; children: string }): JSX.Element {
  return <text x={at[0]} y={at[1]}>{children}</text>;
}
