import { readFileSync } from 'node:fs';
import { h, type ComponentProps } from 'preact';
import { render } from 'preact-render-to-string';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { Drawing } from '../src/components/drawings/Drawing.tsx';
import { box, hatchLines } from '../src/components/drawings/geometry.ts';
import { DRAWINGS, hasDrawing } from '../src/components/drawings/registry.ts';
import { LANGS } from '../src/rules/text.ts';

const characteristics = Object.keys(parse(readFileSync('content/characteristics.yaml', 'utf8')) as object);

function draw(characteristic: string, props: Partial<ComponentProps<typeof Drawing>> = {}): string {
  return render(h(Drawing, { characteristic, lang: 'en', ...props }));
}

describe.each(Object.entries(DRAWINGS))('the drawing of %s', (key, subject) => {
  it('belongs to a characteristic', () => {
    expect(characteristics).toContain(key);
  });

  it.each(LANGS)('renders in %s at every amount', (lang) => {
    expect(subject.description[lang]).not.toBe('');
    for (const amount of [-1, 0, 1, 2]) {
      const html = draw(key, { lang, amount });
      expect(html).toContain(`role="img" aria-label="${subject.description[lang]}"`);
      expect(html).toContain(subject.method[lang]);
      expect(html).not.toMatch(/NaN|Infinity|undefined| style=| id=/);
      expect(/\p{Script=Han}/u.test(html)).toBe(lang === 'zh');
    }
  });

  it.skipIf(key === 'preheat')('follows the amount, below zero only if it has a sign', () => {
    const pictures = new Set([-1, 0, 1, 2].map((amount) => draw(key, { amount })));
    expect(pictures.size).toBe(subject.signed ? 4 : 3);
  });
});

describe('Drawing', () => {
  it('uses the letters of the limit', () => {
    expect(draw('cut-flatness')).toContain('>t</text>');
    const html = draw('cut-flatness', { letters: { thickness: 'δ' } });
    expect(html).toContain('>δ</text>');
    expect(html).not.toContain('>t</text>');
  });

  it.each(['appearance', 'constructor'])('renders nothing for %s', (key) => {
    expect(hasDrawing(key)).toBe(false);
    expect(draw(key)).toBe('');
  });

  it('says that the drawing is ours, unless the caption is off', () => {
    expect(draw('camber')).toContain('Not to scale');
    expect(draw('camber', { caption: false })).not.toContain('figcaption');
  });

  it('keeps the amount within its range', () => {
    expect(draw('camber', { amount: 50 })).toBe(draw('camber', { amount: 2 }));
    expect(draw('camber', { amount: NaN })).toBe(draw('camber'));
  });
});

it('leaves the hole of a section unhatched', () => {
  const lines = hatchLines([box(0, 1, 30, 29), box(10, 11, 20, 19)], 0, 15);
  expect(lines.map((line) => line.map(([x]) => x))).toEqual([
    [0, 10],
    [20, 30],
  ]);
});
