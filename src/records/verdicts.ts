import type { Verdict } from '../rules/check-tolerance.ts';
import { text, type Text } from '../rules/text.ts';

export const VERDICT_NAMES: Record<Verdict, Text> = {
  pass: text('合格', 'Pass'),
  tolerable: text('超出标准范围，未超允许极限', 'Beyond the standard range, within the limit'),
  fail: text('不合格', 'Fail'),
};
