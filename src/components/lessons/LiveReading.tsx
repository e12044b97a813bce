import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { checkTolerance } from '../../rules/check-tolerance.ts';
import { rolesIn } from '../../rules/limit/compare.ts';
import type { Limit } from '../../rules/limit/limit.ts';
import { show, withUnit } from '../../rules/number.ts';
import type { Lang } from '../../rules/text.ts';
import { Gauge } from '../checker/Gauge.tsx';
import { Drawing } from '../drawings/Drawing.tsx';
import { VerdictMark } from '../forms/VerdictMark.tsx';
import type { Travel } from './travel.ts';
import { useLive } from './use-live.ts';

interface Props extends Travel {
  limit: Limit;
  given?: Record<string, number>;
  label: string;
  lang: Lang;
}

export function LiveReading({ limit, given, label, from, to, step, start, lang }: Props): JSX.Element {
  const id = useId();
  const isLive = useLive();
  const [reading, setReading] = useState(start);
  const result = checkTolerance({ limit, given, deviation: reading });
  const values = result.status === 'ok' ? result.values : undefined;
  const read = withUnit(show(reading), limit.unit);
  // A drawing takes amounts from −1 to 2, and the whole travel has to fit.
  const amount = reading / Math.max(to / 2, -from);
  return (
    <div class="live-reading">
      <Drawing characteristic={limit.characteristic} letters={rolesIn(limit)} amount={amount} lang={lang} />
      <div>
        <label for={id}>{label}</label>
        <input
          id={id}
          type="range"
          data-slider
          min={from}
          max={to}
          step={step}
          value={reading}
          aria-valuetext={read}
          autocomplete="off"
          disabled={!isLive}
          onInput={({ currentTarget }) => setReading(currentTarget.valueAsNumber)}
        />
        <p class="readout">
          <b>{read}</b>
          <output name="verdict" for={id} aria-live="polite" data-verdict={values?.verdict}>
            {values?.verdict && <VerdictMark verdict={values.verdict} lang={lang} />}
          </output>
        </p>
        {values && <Gauge values={values} lang={lang} />}
      </div>
    </div>
  );
}
