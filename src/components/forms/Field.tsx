import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import type { Unit } from '../../rules/limit/limit.ts';
import { unitSign } from '../../rules/number.ts';
import type { Lang, Text } from '../../rules/text.ts';
import { translator } from '../language.ts';

export interface FieldSpec {
  name: string;
  label: Text;
  /** A field with a unit takes a number. */
  unit?: Unit;
  /** Phones' number pads have no minus or plus key, so the field brings its own. */
  key?: '±' | '+';
  /** The first is the default. */
  choices?: [value: string, name: Text][];
  /** Common entries, each one tap away. */
  suggestions?: string[];
  required?: boolean;
  placeholder?: string;
  /** Takes the whole width. */
  whole?: boolean;
  /** The title of the fold that it is tucked under. */
  fold?: Text;
}

interface Props {
  spec: FieldSpec;
  value?: string;
  error?: Text;
  lang: Lang;
  onChange: (value: string) => void;
}

function pressed(key: FieldSpec['key'], value: string): string {
  if (key === '+') return `${value}+`;
  return /^\s*[-−－]/.test(value) ? value.replace(/^\s*[-−－]/, '') : `-${value.replace(/^\s*\+/, '')}`;
}

/** Numbers are typed into a text box: `type="number"` drops `1,5` and changes on scroll. */
export function Field({ spec, value = '', error, lang, onChange }: Props): JSX.Element {
  const { name, label, unit, key, choices, suggestions } = spec;
  const t = translator(lang);
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const shared = { id, name, 'aria-invalid': error !== undefined, 'aria-describedby': error && `${id}-error` };
  const sign = unit && unitSign(unit);
  const isListed = value === '' || choices?.some(([choice]) => choice === value);
  return (
    <div class={spec.whole || suggestions ? 'field whole' : 'field'}>
      <label for={id}>
        {label[lang]}
        {sign && <span>{` (${sign})`}</span>}
      </label>
      <div>
        {choices ? (
          <select
            {...shared}
            value={value || choices[0]?.[0]}
            onChange={({ currentTarget }) => onChange(currentTarget.selectedIndex === 0 ? '' : currentTarget.value)}
          >
            {choices.map(([choice, text]) => (
              <option value={choice}>{text[lang]}</option>
            ))}
            {!isListed && <option value={value}>{value}</option>}
          </select>
        ) : (
          <div class="entry-box">
            <input
              {...shared}
              ref={input}
              type="text"
              inputMode={unit && 'decimal'}
              autocomplete="off"
              spellcheck={false}
              aria-required={spec.required}
              placeholder={spec.placeholder}
              value={value}
              onInput={({ currentTarget }) => onChange(currentTarget.value)}
            />
            {key && (
              <button
                type="button"
                aria-label={`${key === '+' ? t('再加一层', 'Add a ply') : t('正负号', 'Change sign')}: ${label[lang]}`}
                onClick={() => {
                  onChange(pressed(key, value));
                  input.current?.focus();
                }}
              >
                {key}
              </button>
            )}
          </div>
        )}
        {suggestions && (
          <div class="chips screen">
            {suggestions.map((suggestion) => (
              <button type="button" aria-pressed={suggestion === value} onClick={() => onChange(suggestion)}>
                {suggestion}
              </button>
            ))}
          </div>
        )}
        {error && (
          <p class="error" id={`${id}-error`}>
            {error[lang]}
          </p>
        )}
      </div>
    </div>
  );
}
