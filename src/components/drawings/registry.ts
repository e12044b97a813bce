import type { JSX } from 'preact';
import type { Text } from '../../rules/text.ts';

export interface Entry {
  shapes: () => JSX.Element;
  description: Text;
  method: Text;
}

export const DRAWINGS: Record<string, Entry> = {};

export function hasDrawing(characteristic: string): boolean {
  return Object.hasOwn(DRAWINGS, characteristic);
}
