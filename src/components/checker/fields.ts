import type { Checkable } from '../../rules/limit/limit.ts';
import { text } from '../../rules/text.ts';
import type { FieldSpec } from '../forms/Field.tsx';

export const NOMINAL: FieldSpec = { name: 'nominal', label: text('公称值', 'Nominal') };

export function variableFields({ variables }: Pick<Checkable, 'variables'>): FieldSpec[] {
  return Object.entries(variables).map(([name, { zh, en, unit }]) => ({
    name,
    label: text(`${zh} ${name}`, `${en}, ${name}`),
    unit,
    key: unit === '°C' ? '±' : undefined,
  }));
}
