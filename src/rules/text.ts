export const LANGS = ['zh', 'en'] as const;
export type Lang = (typeof LANGS)[number];

/** Anything a person reads, in both languages. */
export type Text = Record<Lang, string>;

export function text(zh: string, en: string): Text {
  return { zh, en };
}

/** Builds a text from a function of the language. */
export function inBoth(write: (lang: Lang) => string): Text {
  return { zh: write('zh'), en: write('en') };
}

export function joinTexts(parts: (Text | undefined)[], separator: Text = text('，', ', ')): Text {
  return inBoth((lang) => parts.flatMap((part) => (part ? [part[lang]] : [])).join(separator[lang]));
}
