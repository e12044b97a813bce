import type { JSX } from 'preact';
import {
  cutEdgeBy,
  type CUT_CHOICES,
  type CutEdgeInput,
  type CutEdgeRules,
  type CutEdgeValues,
} from '../../../rules/calculators/cut-edge.ts';
import { DEFAULT_STANDARD, type Rulebook } from '../../../rules/facts.ts';
import { text, type Text } from '../../../rules/text.ts';
import { Calculator } from '../Calculator.tsx';
import { AMBIENT, GRADE, NOTHING, THICKNESS, MORE, type CalculatorProps, type Form } from '../form.ts';
import type { FieldSpec } from '../../forms/Field.tsx';
import type { Params } from '../../forms/params.ts';
import { CutFace } from '../figures/CutFace.tsx';

const MEASURED = 'measured.';
const READINGS = text('填入实测值判定', 'Check your readings');

const CHOICES: { [Name in keyof typeof CUT_CHOICES]: [Text, Record<(typeof CUT_CHOICES)[Name][number], Text>] } = {
  process: [
    text('加工方法', 'Process'),
    { thermal: text('热切割', 'Thermal cut'), shear: text('剪切', 'Sheared'), machined: text('刨、铣', 'Machined') },
  ],
  use: [
    text('用途', 'Use'),
    {
      general: text('一般', 'General'),
      'wind-tower': text('风电塔架', 'Wind tower'),
      bridge: text('桥梁', 'Bridge'),
      'transmission-tower': text('输电铁塔', 'Transmission tower'),
    },
  ],
  member: [text('零件类别', 'Part'), { main: text('主要', 'Main'), secondary: text('次要', 'Secondary') }],
  cutting: [
    text('切割方式', 'Cutting'),
    { machine: text('自动、半自动', 'By machine'), manual: text('手工', 'By hand') },
  ],
  level: [
    text('制作级别', 'Fabrication level'),
    { 1: text('1 级', 'Level 1'), 2: text('2 级', 'Level 2'), 3: text('3 级', 'Level 3'), 4: text('4 级', 'Level 4') },
  ],
  edge: [
    text('边缘', 'Edge'),
    { free: text('自由边', 'Free'), welded: text('焊接边', 'To be welded'), bearing: text('顶紧面', 'Bearing') },
  ],
  shape: [
    text('材料', 'Stock'),
    { plate: text('钢板', 'Plate'), section: text('角钢、型钢', 'Angle or section'), tube: text('钢管', 'Tube') },
  ],
};

/** The choices that make a difference in the chosen case come first. */
function choiceFields(book: Rulebook<CutEdgeRules>, { standard, process, use }: Params): FieldSpec[] {
  const rules = book[standard || DEFAULT_STANDARD];
  const allows = (values: string[] | undefined, chosen: string): boolean => values?.includes(chosen) ?? true;
  const sets = (rules && 'sets' in rules ? rules.sets : []).filter(
    ({ when }) => allows(when.process, process || 'thermal') && allows(when.use, use || 'general'),
  );
  return Object.entries(CHOICES).map(([name, [label, names]]) => ({
    name,
    label,
    choices: Object.entries(names),
    fold: name === 'process' || sets.some(({ when }) => name in when) ? undefined : MORE,
  }));
}

function readingFields(book: Rulebook<CutEdgeRules>, params: Params): FieldSpec[] {
  const result = cutEdgeBy(book, { thickness: '', ...params, measured: {} });
  return (result.status === 'ok' ? result.values.rows : [])
    .filter(({ measurable }) => measurable)
    .map(({ name, item, unit, signed }) => ({
      name: MEASURED + name,
      label: item,
      unit,
      key: signed ? '±' : undefined,
      fold: READINGS,
    }));
}

const form: Form<CutEdgeRules, CutEdgeInput, CutEdgeValues> = {
  rule: cutEdgeBy,
  example: { thickness: '30', 'measured.flatness': '1.2' },
  inputOf: (params, book) => ({
    ...params,
    measured: Object.fromEntries(
      readingFields(book, params).map(({ name }) => [name.slice(MEASURED.length), params[name]]),
    ),
  }),
  fields: (book, params) => [
    THICKNESS,
    ...choiceFields(book, params),
    { ...GRADE, fold: MORE },
    { name: 'length', label: text('长度', 'Length'), unit: 'mm', fold: MORE },
    { name: 'width', label: text('宽度', 'Width'), unit: 'mm', fold: MORE },
    { name: 'diameter', label: text('管径', 'Tube diameter'), unit: 'mm', fold: MORE },
    { ...AMBIENT, fold: MORE },
    ...readingFields(book, params),
  ],
  outputs: (values) => {
    if (!values) return [{ name: 'size', label: text('切割边缘的限值', 'Limits on the edge'), value: NOTHING }];
    const ban = { name: 'shearingAllowed', label: text('剪切', 'Shearing'), value: text('不得剪切', 'Forbidden') };
    const rows = values.rows.map(({ name, item, allowed }) => ({
      name,
      label: item,
      value: allowed,
      verdict: values.verdicts[name],
    }));
    return values.shearingAllowed === false ? [ban, ...rows] : rows;
  },
  figure: ({ rows }, { lang }) => <CutFace rows={rows} lang={lang} />,
};

export function CutEdge(props: CalculatorProps<CutEdgeRules>): JSX.Element {
  return <Calculator form={form} {...props} />;
}
