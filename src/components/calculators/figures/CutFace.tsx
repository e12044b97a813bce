import type { JSX } from 'preact';
import type { CutRow } from '../../../rules/calculators/cut-edge.ts';
import type { Lang } from '../../../rules/text.ts';
import { translator } from '../../language.ts';
import { Cut, Figure, Span, Words } from './Figure.tsx';

/** Each runs down a face that should be at x = 0, and departs from it by 16. */
const FACES: [name: string, zh: string, en: string, path: string][] = [
  ['flatness', '平面度', 'Flatness', 'H0Q-32 90 0 125'],
  ['squareness', '垂直度', 'Squareness', 'H-16L0 125'],
  ['notch', '缺口', 'Notch', 'H0V80l-16 10 16 10V125'],
  ['edgeLoss', '缺棱', 'Edge loss', 'H-16L0 71V125'],
];

export function CutFace({ rows, lang }: { rows: CutRow[]; lang: Lang }): JSX.Element | null {
  const t = translator(lang);
  const shown = FACES.flatMap(([name, zh, en, path]) =>
    rows
      .filter((row) => row.measurable && row.name === name)
      .map(({ allowed }) => ({ label: t(zh, en), path, allowed })),
  ).slice(0, 3);
  if (shown.length === 0) return null;
  return (
    <Figure
      caption={t('切割边缘上量什么，偏差已放大。本站绘制。', 'What is measured on the edge, exaggerated. Our drawing.')}
    >
      {shown.map(({ label, path, allowed }, index) => (
        <g transform={`translate(${15 + (320 * (index + 0.5)) / shown.length})`}>
          <Cut d={`M-55 55${path}H-55`} />
          <path class="dw-phantom" d="M0 55V132" />
          <Span from={-16} to={0} at={90} y={38} label={allowed[lang]} />
          <Words x={-15} y={154}>
            {label}
          </Words>
        </g>
      ))}
    </Figure>
  );
}
