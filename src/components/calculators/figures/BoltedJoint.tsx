import type { JSX } from 'preact';
import type { BoltLengthValues } from '../../../rules/calculators/bolt-length.ts';
import { show } from '../../../rules/number.ts';
import type { Lang } from '../../../rules/text.ts';
import { translator } from '../../language.ts';
import { Cut, Figure, Span } from './Figure.tsx';

const AXIS = 88;
const PLY = 44;

/** Lengths along the bolt are to scale. The head, and the widths of nut and washers, are only indicated. */
export function BoltedJoint({ length, threadsShowing, joint, lang }: BoltLengthValues & { lang: Lang }): JSX.Element {
  const t = translator(lang);
  const { diameter: d, grip, nut, washer, washers, pitch } = joint;
  const head = 0.63 * d;
  const scale = Math.min(240 / (length + head), 36 / d);
  const x = (along: number): number => 150 + scale * (along - (length - head) / 2);
  const part = (from: number, size: number, width: number): JSX.Element => (
    <rect
      class="dw-outline dw-body"
      x={x(from)}
      y={AXIS - (scale * width) / 2}
      width={scale * size}
      height={scale * width}
    />
  );
  const plies = washer * (washers - 1);
  const nutFace = plies + grip + washer + nut;
  const radius = (scale * d) / 2;
  const threads = Array.from(
    { length: Math.max(0, Math.floor(threadsShowing)) },
    (_, turn) => `M${x(nutFace + (turn + 1) * pitch)} ${AXIS - radius}l${(-scale * pitch) / 2} ${2 * radius}`,
  );
  const count = show(threadsShowing, 2);
  return (
    <Figure
      caption={t(
        `长 ${length} mm 的螺栓夹紧 ${show(grip)} mm 板层，外露 ${count} 扣。按比例，本站绘制。`,
        `A ${length} mm bolt on a ${show(grip)} mm grip, with ${count} threads showing. Our drawing, to scale.`,
      )}
    >
      {[-1, 1].map((side) => (
        <Cut
          d={`M${x(plies)} ${AXIS + side * PLY}V${AXIS + side * (radius + 2)}H${x(plies + grip)}V${AXIS + side * PLY}`}
        />
      ))}
      {part(0, length, d)}
      {part(-head, head, 1.7 * d)}
      {washers > 1 && part(0, washer, 2 * d)}
      {part(plies + grip, washer, 2 * d)}
      {part(plies + grip + washer, nut, 1.7 * d)}
      <path class="dw-thin" d={threads.join('')} />
      <path class="dw-centre" d={`M${x(-head) - 10} ${AXIS}H${x(length) + 10}`} />
      <Span from={x(plies)} to={x(plies + grip)} at={AXIS - PLY - 2} y={26} label={show(grip)} />
      <Span
        from={x(nutFace)}
        to={x(length)}
        at={AXIS - radius - 2}
        y={46}
        label={t(`${count} 扣`, `${count} threads`)}
      />
      <Span from={x(0)} to={x(length)} at={AXIS + radius + 2} y={164} label={show(length)} />
    </Figure>
  );
}
