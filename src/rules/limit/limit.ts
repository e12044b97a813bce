import type { Text } from '../text.ts';
import type { Band } from './tree.ts';

/** `count` is a number of things, and `ratio` a bare number. */
// prettier-ignore
export const UNITS = [
  'mm', 'µm', 'm', '°', '′', '%', '°C', '°C/h', 'HV10', 'HV', 'HB', 'HRC', 'MPa', 'kN', 'N', 'N·m', 'J', 'kJ/cm',
  'g/m²', 'mg/m²', 'mm²', 'cm²', 'm²', 'm/s', 'mm/s', 'm/min', 'kg', 't', 's', 'min', 'h', 'd', 'dB', 'lx', 'A', 'V',
  'µg/cm²', 'g', 'cm', 'month', 'r/min', 'mg/L', 'kPa', 'count', 'ratio',
] as const;
export type Unit = (typeof UNITS)[number];

/** What a variable in millimetres stands for, so that `t`, `δ` and `s` in three standards are known as one thickness. */
export const ROLES = ['thickness', 'length', 'width', 'height', 'diameter'] as const;
export type Role = (typeof ROLES)[number];

/** The point in the work at which a limit is checked, in the order of the shop. */
// prettier-ignore
export const STAGES = [
  'material', 'marking', 'part', 'fit-up', 'welding', 'member', 'trial-assembly', 'coating', 'erection', 'general',
] as const;
export type Stage = (typeof STAGES)[number];

export interface Variable extends Text {
  unit: Unit;
  role?: Role;
}

/** What `checkTolerance` needs of a limit. */
export interface Checkable {
  /** The table or clause that sets it. */
  ref: string;
  unit: Unit;
  variables: Record<string, Variable>;
  bands: Band[];
  /** The permissible limit that lies beyond this standard range, where a standard has two levels. */
  outer?: Band[];
  /** The requirement, where it is stated in words. */
  words?: Text;
  /** Further conditions that the figure does not carry. */
  note?: Text;
  /** What the errata say of this cell. */
  faults?: Text[];
}

/** An entry of `limits` in the open data. */
export interface Limit extends Checkable {
  /** `<standard>#table-6.4.5-1/flatness` or `<standard>#6.5.4/permitted`. */
  id: string;
  /** The full name, with its group and its class or condition. */
  item: Text;
  /** The class or condition alone, where it has one: a column or a footnote. */
  condition?: Text & { key: string };
  characteristic: string;
  stage: Stage;
  notation: string;
  method?: Text;
}
