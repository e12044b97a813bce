import type { Role } from '../../rules/limit/limit.ts';
import { text, type Text } from '../../rules/text.ts';

/** Each dimension's parameter in the address, its name, and how far a chart draws it, in mm. */
export const DIMENSIONS: Record<Role, { letter: string; name: Text; reach: number }> = {
  thickness: { letter: 't', name: text('厚度', 'Thickness'), reach: 80 },
  length: { letter: 'L', name: text('长度', 'Length'), reach: 40000 },
  width: { letter: 'b', name: text('宽度', 'Width'), reach: 1000 },
  height: { letter: 'h', name: text('高度', 'Height'), reach: 4000 },
  diameter: { letter: 'D', name: text('直径', 'Diameter'), reach: 2000 },
};
