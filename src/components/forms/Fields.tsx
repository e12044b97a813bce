import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isBlank, readNumber } from '../../rules/number.ts';
import type { Result } from '../../rules/result.ts';
import type { Lang, Text } from '../../rules/text.ts';
import { Field, type FieldSpec } from './Field.tsx';
import type { Params } from './params.ts';

/** A rule names only its first bad input, so every number is also read by itself. An empty field is not yet a fault. */
export function errorOf({ name, unit, key }: FieldSpec, params: Params, result?: Result<unknown>): Text | undefined {
  if (isBlank(params[name])) return undefined;
  if (result?.status === 'invalid' && result.field === name) return result.reason;
  const read = unit && key !== '+' ? readNumber(params[name], unit) : undefined;
  return read && 'reason' in read ? read.reason : undefined;
}

interface Props {
  specs: FieldSpec[];
  params: Params;
  result?: Result<unknown>;
  lang: Lang;
  onChange: (params: Params) => void;
}

export function Fields({ specs, params, result, lang, onChange }: Props): JSX.Element {
  return (
    <div class="fields">
      {specs.map((spec) => (
        <Field
          key={spec.name}
          spec={spec}
          value={params[spec.name]}
          error={errorOf(spec, params, result)}
          lang={lang}
          onChange={(value) => onChange({ ...params, [spec.name]: value })}
        />
      ))}
    </div>
  );
}

/** Opens when one of its fields has a value, so that no input is out of sight; only the user closes it. */
export function Fold({
  title,
  isFilled,
  children,
}: {
  title: string;
  isFilled: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (isFilled && details.current) details.current.open = true;
  }, [isFilled]);
  return (
    <details ref={details}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}

/** Why there is no result yet, in a line. */
export function hindrance(result: Result<unknown>, specs: FieldSpec[], params: Params, lang: Lang): string {
  if (result.status === 'ok') return '';
  if (result.status === 'not-covered') return result.reason[lang];
  const label = specs.find(({ name }) => name === result.field)?.label[lang] ?? result.field;
  if (isBlank(params[result.field])) return lang === 'zh' ? `请填写：${label}` : `Enter: ${label}`;
  return `${label}${lang === 'zh' ? '：' : ': '}${result.reason[lang]}`;
}
