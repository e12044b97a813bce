/** The inputs of a comparison. The tables are static HTML, so that they read without a script; this fills in their results. */
import { render, type JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { resolveAt, strictestOf, type Sense, type Sizes } from '../../rules/limit/compare.ts';
import type { Role, Unit } from '../../rules/limit/limit.ts';
import { parseLimit } from '../../rules/limit/parse.ts';
import { printInterval, type Resolution } from '../../rules/limit/resolve.ts';
import { variablesOf } from '../../rules/limit/tree.ts';
import { isBlank, readNumber } from '../../rules/number.ts';
import { text, type Lang, type Text } from '../../rules/text.ts';
import { Field } from '../forms/Field.tsx';
import { useParams, type Params } from '../forms/params.ts';
import { translator } from '../language.ts';
import { Chart, type Charted } from './Chart.tsx';
import { DIMENSIONS } from './dimensions.ts';

interface Row extends Charted {
  element: HTMLElement;
  words: string;
}

interface Group {
  element: HTMLElement;
  sense?: Sense;
  rows: Row[];
}

function readGroups(): Group[] {
  return [...document.querySelectorAll<HTMLElement>('[data-group]')].map((element) => ({
    element,
    sense: (element.dataset.group || undefined) as Sense | undefined,
    rows: [...element.querySelectorAll<HTMLElement>('tbody tr')].map((row) => ({
      element: row,
      bands: parseLimit(row.dataset.notation ?? 'not-given'),
      unit: row.dataset.unit as Unit,
      roles: Object.fromEntries(new URLSearchParams(row.dataset.roles)),
      source: row.querySelector('b')?.textContent ?? '',
      words: row.querySelector('th')?.textContent?.toLowerCase() ?? '',
    })),
  }));
}

function inWords(found: Resolution, row: Row, lang: Lang): string {
  if (variablesOf(row.bands).length === 0) return '';
  const t = translator(lang);
  if ('interval' in found) return `→ ${printInterval(found.interval, row.unit)[lang]}`;
  return 'silent' in found ? t('→ 此尺寸下无可用限值', '→ No usable limit at this size') : '';
}

/** Returns how many rows it shows. */
function showGroup({ element, sense, rows }: Group, sizes: Sizes, filter: string[], lang: Lang): number {
  const t = translator(lang);
  for (const row of rows) row.element.hidden = !filter.every((word) => row.words.includes(word));
  const shown = rows.filter((row) => !row.element.hidden);
  element.hidden = shown.length === 0;
  const found = shown.map((row) => resolveAt(row, sizes));
  const waiting = found.filter((one) => 'missing' in one).length;
  const strictest = sense && (waiting === 0 || Object.keys(sizes).length > 0) ? strictestOf(found, sense) : [];
  shown.forEach((row, index) => {
    const isStrictest = row.element.toggleAttribute('data-strictest', strictest.includes(index));
    const [output, result] = [row.element.querySelector('output'), found[index]];
    const star = waiting > 0 ? t('★ 已算各项中最严', '★ Strictest so far') : t('★ 最严', '★ Strictest');
    if (output && result) output.textContent = `${inWords(result, row, lang)} ${isStrictest ? star : ''}`.trim();
  });
  const chart = element.querySelector('[data-chart]');
  if (chart && sense) render(<Chart limits={shown} sense={sense} sizes={sizes} lang={lang} />, chart);
  return shown.length;
}

function readSizes(roles: Role[], params: Params): { sizes: Sizes; errors: Partial<Record<Role, Text>> } {
  const read: ReturnType<typeof readSizes> = { sizes: {}, errors: {} };
  for (const role of roles.filter((one) => !isBlank(params[DIMENSIONS[one].letter]))) {
    const size = readNumber(params[DIMENSIONS[role].letter], 'mm');
    if ('reason' in size) read.errors[role] = size.reason;
    else if (size.number.lte(0)) read.errors[role] = text('应大于 0。', 'It must be more than 0.');
    else read.sizes[role] = size.number;
  }
  return read;
}

export function Evaluator({ roles, lang }: { roles: Role[]; lang: Lang }): JSX.Element {
  const t = translator(lang);
  const form = useRef<HTMLFormElement>(null);
  const groups = useRef<Group[]>();
  const [params, setParams] = useParams(form);
  const [shown, setShown] = useState<number>();
  const { sizes, errors } = readSizes(roles, params);
  useEffect(() => {
    const filter = (params.only ?? '').toLowerCase().split(/\s+/);
    setShown((groups.current ??= readGroups()).reduce((sum, group) => sum + showGroup(group, sizes, filter, lang), 0));
  }, [params]);
  const given = roles
    .flatMap((role) => (sizes[role] ? [`${DIMENSIONS[role].letter} = ${sizes[role].toString()}`] : []))
    .join(', ');
  return (
    <form ref={form} onSubmit={(event) => event.preventDefault()}>
      <div class="fields">
        {roles.map((role) => {
          const { letter, name } = DIMENSIONS[role];
          const spec = {
            name: letter,
            label: text(`${name.zh} ${letter}`, `${name.en}, ${letter}`),
            unit: 'mm' as const,
          };
          return (
            <Field
              spec={spec}
              value={params[letter]}
              error={errors[role]}
              lang={lang}
              onChange={(value) => setParams({ ...params, [letter]: value })}
            />
          );
        })}
        <Field
          spec={{ name: 'only', label: text('只看含此词的', 'Only rows with') }}
          value={params.only}
          lang={lang}
          onChange={(only) => setParams({ ...params, only })}
        />
      </div>
      <p class="small" role="status">
        {shown === undefined ? '…' : t(`显示 ${shown} 项`, `${shown} shown`) + (given && ` · ${given}`)}
      </p>
    </form>
  );
}
