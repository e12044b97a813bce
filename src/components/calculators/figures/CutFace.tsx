import type { JSX } from 'preact';
import type { CutRow } from '../../../rules/calculators/cut-edge.ts';
import type { Lang } from '../../../rules/text.ts';
import { Dimension, Label, Phantom, Section, xy, type Point } from '../../drawings/kit.tsx';
import { translator } from '../../language.ts';
import { Figure } from './Figure.tsx';

const [TOP, BOTTOM, DEVIATION] = [52, 122, 16];

/** Each is the face of an edge at x = 0, seen in section, or for a notch from above. */
const FACES: { names: string[]; label: [zh: string, en: string]; face: Point[] }[] = [
  { names: ['flatness'], label: ['平面度', 'Flatness'], face: xy(0, TOP, -10, 66, -DEVIATION, 87, -10, 108, 0, BOTTOM) },
  { names: ['squareness', 'slope'], label: ['垂直度', 'Squareness'], face: xy(-DEVIATION, TOP, 0, BOTTOM) },
  { names: ['notch', 'edgeLoss'], label: ['缺口（俯视）', 'Notch (plan)'], face: xy(0, TOP, 0, 76, -DEVIATION, 87, 0, 98, 0, BOTTOM) },
];

export function CutFace({ rows, lang }: { rows: CutRow[]; lang: Lang }): JSX.Element | null {
  const t = translator(lang);
  const shown = FACES.flatMap((face) => rows.filter(({ name, measurable }) => measurable && face.names.includes(name)).slice(0, 1).map((row) => ({ ...face, row })));
  if (shown.length === 0) return null;
  return (
    <Figure caption={t('切割边缘上量什么，偏差已放大。本站绘制。', 'What is measured on the edge, with the deviation exaggerated. Our drawing.')}>
      {shown.map(({ label, face, row }, index) => {
        const middle = (320 * (index + 0.5)) / shown.length;
        const edge = middle + 20;
        const deepest = face.find(([x]) => x === -DEVIATION)?.[1] ?? TOP;
        return (
          <>
            <Section points={[...xy(edge - 60, TOP), ...face.map(([x, y]): Point => [edge + x, y]), ...xy(edge - 60, BOTTOM)]} breaks={[-1]} />
            <Phantom points={xy(edge, TOP - 4, edge, BOTTOM + 6)} />
            <Dimension from={[edge - DEVIATION, deepest]} to={[edge, TOP]} y={38} label="" measured />
            <Label at={[middle, 18]} label={row.allowed[lang]} measured />
            <Label at={[middle, 148]} label={t(...label)} />
          </>
        );
      })}
    </Figure>
  );
}
