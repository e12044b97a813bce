/** Spots a query that a calculator answers, and fills the calculator in from it. */
import type { CalculatorId } from '../rules/calculators/rulebooks.ts';
import { normalise } from './tokens.ts';

export interface Offer {
  calculator: CalculatorId;
  inputs: Record<string, string>;
}

type Found = 'grade' | 'thickness' | 'size' | 'class' | 'k';

/** The first whose words match is offered. Each maps its inputs to what the query holds. */
const OFFERS: [CalculatorId, RegExp, Record<string, Found>][] = [
  ['torque-sample', /(扭矩|力矩).*(抽查|抽检)|(抽查|抽检).*(扭矩|力矩)|torque.*sampl/, {}],
  ['hydrogen-release', /消氢|后热|hydrogen.release|post.?heat/, { thickness: 'thickness' }],
  ['preheat', /预热|pre-?heat|道间温度|层间温度|interpass/, { grade: 'grade', thickness: 'thickness' }],
  ['torque', /扭矩|力矩|扭力|预拉力|torque|pretension|preload/, { size: 'size', grade: 'class', k: 'k' }],
  [
    'bolt-length',
    /(螺栓|高栓).*(长度|多长)|bolt.*length|how long.*bolt|length.*bolt/,
    { size: 'size', grip: 'thickness' },
  ],
  ['hot-straightening', /热矫|火工|火焰[矫校]|热校|烤火|(hot|heat|flame).straighten/, { grade: 'grade' }],
  ['cut-edge', /切割面|割纹|切割.*(偏差|公差)|cut.(edge|face)|drag.line/, { thickness: 'thickness' }],
  ['carbon-equivalent', /碳当量|焊接难度|carbon equivalent|\bcev\b/, { grade: 'grade', thickness: 'thickness' }],
  ['slip-factor', /抗滑移|摩擦系数|slip (factor|coefficient)/, {}],
  ['cold-bending', /冷弯.*(半径|矢高)|弯曲半径|bend(ing)? radius/, { size: 'thickness' }],
];

export function offerFor(typed: string): Offer | undefined {
  const query = normalise(typed.slice(0, 200));
  const [calculator, , fields = {}] = OFFERS.find(([, words]) => words.test(query)) ?? [];
  if (!calculator) return undefined;
  const bare = query.replace(
    /q\d{3}[a-z]*|\bm ?\d\d|[a-z]{2,}[ /t]*\d{2,}[\d.-]*(?=\s+\S)(?! ?mm)|\d+(\.\d+){2,}|-?[\d.]+ ?(°c|度|级)/g,
    ' ',
  );
  const found: Record<Found, string | undefined> = {
    grade: /q\d{3}q?(?:gj|nh|[a-f](?![a-z]))?/.exec(query)?.[0].toUpperCase().replace(/(\d)Q/, '$1q'),
    size: /(?:^|[^a-z])(m ?\d\d)(?!\d)/.exec(query)?.[1]?.replace(' ', '').toUpperCase(),
    class: /(?:^|[^\d.])(4\.8|8\.8|10\.9|12\.9)(?![.\d])/.exec(query)?.[1],
    k: /(?:^|[^\d.])(0\.\d+)/.exec(query)?.[1],
    thickness: (/(\d+(?:\.\d+)?) ?(?:mm|毫米|厚)/.exec(query) ??
      /(?:厚度?|\bt ?=|\s)\s*(\d{1,3}(?:\.\d)?)(?:\s|$)/.exec(bare))?.[1],
  };
  const inputs = Object.entries(fields).flatMap(([name, source]) =>
    found[source] ? [[name, found[source]] as const] : [],
  );
  return { calculator, inputs: Object.fromEntries(inputs) };
}
