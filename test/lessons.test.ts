import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { hasDrawing } from '../src/components/drawings/registry.ts';
import { ask, type Asking } from '../src/components/lessons/ask.ts';
import { gridOf, type Extract } from '../src/components/lessons/grid.ts';
import { inLesson } from '../src/components/lessons/place.ts';
import { assertFlips, type Travel } from '../src/components/lessons/travel.ts';
import { calculate, measure, type Job, type Measurement } from '../src/components/lessons/worked.ts';
import { isAskable } from '../src/learn/drill.ts';
import { LANGS, type Lang } from '../src/rules/text.ts';
import { citedProvision, soundCell, soundLimit, soundNote } from '../src/site/lessons.ts';
import { standardOf, theSite } from '../src/site/load.ts';

interface Tag {
  name: string;
  props: Record<string, unknown>;
  children: string;
}

interface Lesson {
  front: { order: number; title: string; summary: string; drill: { standard?: string; characteristic?: string } };
  body: string;
  tags: Tag[];
}

const FOLDER = new URL('../content/lessons/', import.meta.url);
const OPENING = /<([A-Z]\w*)([^>]*?)(\/?)>/g;
const WORDED = ['why', 'label', 'choices'];
const QUANTITY =
  /([\d０-９][\d.０-９]*)\s*(?:(?:mm|cm|m|[µμ]m|MPa|kN|N·m|kg|h|min|HV|hours?|days?|degrees?|times|threads?|(?:milli)?metres?|per cent)(?![a-z])|[°℃%％′]|毫米|微米|米|度|小时|天|倍|扣|次)|[±≤≥]\s*(\d[\d.]*)/g;

function namesIn(lang: Lang): string[] {
  return readdirSync(new URL(lang, FOLDER)).map((file) => file.replace(/\.mdx$/, ''));
}

/** The props of a lesson are all literals, and a JavaScript literal reads as YAML. */
function propsOf(source: string): Tag['props'] {
  const pairs = [...source.matchAll(/(\w+)=(?:"([^"]*)"|\{(.*?)\}(?=\s+\w+=|\s*$))/gs)];
  return Object.fromEntries(pairs.map(([, name, words, literal]) => [name, words ?? parse(literal ?? '')]));
}

function read(lang: Lang, name: string): Lesson {
  const [, front = '', body = ''] = readFileSync(new URL(`${lang}/${name}.mdx`, FOLDER), 'utf8').split(/^---$/m);
  const tags = [...body.matchAll(OPENING)].map(({ 0: whole, 1: name = '', 2: props = '', 3: closed, index }) => ({
    name,
    props: propsOf(props),
    children: closed ? '' : body.slice(index + whole.length, body.indexOf(`</${name}>`, index)),
  }));
  return { front: parse(front), body, tags };
}

function inputsOf({ name, props }: Tag): unknown {
  return [name, Object.entries(props).filter(([key]) => !WORDED.includes(key))];
}

function quantitiesIn(words: string): string[] {
  return [...words.replace(OPENING, '').matchAll(QUANTITY)].map(([, figure, bound]) => figure ?? bound ?? '');
}

/** Reads what the component of that name reads, and so throws where the build would. */
function resolve({ name, props }: Tag, lang: Lang): unknown {
  const of = String(props.of);
  const listed = (key: string): string[] | undefined => (props[key] as string | undefined)?.split(' ');
  const all: unknown = props;
  const readers: Record<string, () => unknown> = {
    Calculation: () => calculate(all as Job, lang),
    Calculator: () => expect(theSite().rulebooks).toHaveProperty(String(props.id)),
    Cite: () => citedProvision(of),
    Example: () => expect(measure(all as Measurement, lang).verdict).toBeDefined(),
    Limit: () => soundLimit(of),
    Limits: () => (listed('keys') ?? ['']).map((key) => soundLimit(`${of}/${key}`)),
    Question: () => ask(all as Asking, lang),
    Requirement: () => soundNote(of, lang, listed('items')),
    Scopes: () => of.split(' ').map(standardOf),
    Sketch: () => expect(hasDrawing(of), of).toBe(true),
    Slider: () => {
      assertFlips(soundLimit(of), (all as Measurement).given, all as Travel);
      expect(hasDrawing(soundLimit(of).characteristic), of).toBe(true);
    },
    Table: () => gridOf(all as Extract, lang),
    Why: () => undefined,
  };
  expect(Object.keys(readers)).toContain(name);
  return readers[name]?.();
}

beforeAll(() => void theSite(), 120_000);

describe('the course', () => {
  it('has the same eleven lessons in both languages, each with a place of its own', () => {
    expect(namesIn('zh')).toEqual(namesIn('en'));
    const places = namesIn('en').map((name) => read('en', name).front.order);
    expect(places.sort((a, b) => a - b)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  });

  it.each(namesIn('en'))('%s has the same references, sizes and drill in both languages', (name) => {
    const [zh, en] = [read('zh', name), read('en', name)];
    const sorted = ({ tags }: Lesson): string[] => tags.map((tag) => JSON.stringify(inputsOf(tag))).sort();
    expect(sorted(zh)).toEqual(sorted(en));
    expect([zh.front.order, zh.front.drill]).toEqual([en.front.order, en.front.drill]);
  });
});

describe.each(LANGS.flatMap((lang) => namesIn(lang).map((name) => [lang, name] as const)))('%s/%s', (lang, name) => {
  const { front, body, tags } = read(lang, name);
  const count = (...names: string[]): number => tags.filter((tag) => names.includes(tag.name)).length;

  it('refers only to what exists and is not doubtful', () => {
    for (const tag of tags) resolve(tag, lang);
  });

  it('has every part', () => {
    expect(front.title && front.summary).toBeTruthy();
    const parts = [
      ['Sketch', 'Slider'],
      ['Why'],
      ['Requirement', 'Limits'],
      ['Example', 'Calculation'],
      ['Slider', 'Calculator'],
    ];
    for (const names of parts) expect(count(...names), names.join(' or ')).toBeGreaterThan(0);
    expect(body).toMatch(/^## (常见错误|The usual mistakes)\n\n- /m);
    expect([3, 4]).toContain(count('Question'));
    for (const { props } of tags.filter((tag) => tag.name === 'Question')) expect(props.why).toBeTruthy();
  });

  it('leads to a drill that has questions', () => {
    const { standard = '', characteristic } = front.drill;
    const fitting = [...theSite().limits.values()].filter(
      (limit) => limit.id.startsWith(standard) && (!characteristic || limit.characteristic === characteristic),
    );
    expect(fitting.filter(isAskable).length).toBeGreaterThan(2);
  });

  it('types no figure but an example’s own inputs', () => {
    let prose = `${front.title}\n${front.summary}\n${body}`;
    for (const { props, children } of tags) {
      prose += `\n${WORDED.map((key) => props[key] ?? '').join('\n')}`;
      if (!props.input) continue;
      prose = prose.replace(children, '');
      const inputs = Object.values(props.input).map(String);
      for (const figure of quantitiesIn(children)) expect(inputs).toContain(figure);
    }
    expect(quantitiesIn(prose)).toEqual([]);
  });

  it('has no asterisk, import or inline style', () => {
    expect(body).not.toMatch(/\*|^(import|export) |style=|<script/m);
  });
});

describe('the guards', () => {
  it('notice a typed figure', () => {
    expect(quantitiesIn('2.0 mm, 80°C, 加热到 700 度, ±3, 25%')).toEqual(['2.0', '80', '700', '3', '25']);
    expect(quantitiesIn('a grade 2 weld, an M20 hole, Q355, GB 50205')).toEqual([]);
  });

  it('name the lesson that has a dead reference', () => {
    const dead = (): unknown => inLesson({ lang: 'en', lesson: 'holes' }, () => soundLimit('6.7.1/nothing'));
    expect(dead).toThrow(/^content\/lessons\/en\/holes\.mdx: dead reference/);
    expect(() => soundNote('6.7.1', 'en', ['99'])).toThrow(/dead reference/);
  });

  it('refuse a doubtful limit, a cell with an erratum, and a note that holds either', () => {
    expect(() => soundLimit('table-6.8.5/hole-angle')).toThrow(/cannot be taught/);
    expect(() => soundCell('table-9.3.20/initial.m20', 'en')).toThrow(/cannot be taught/);
    expect(() => soundNote('8.6.5', 'en')).toThrow(/cannot be taught/);
  });

  it('refuse a verdict that the words do not expect, and a slider that never fails', () => {
    expect(() => measure({ of: 'table-6.4.5-1/size', reading: 99, expect: 'pass' }, 'en')).toThrow(/expects/);
    expect(() => assertFlips(soundLimit('table-6.4.5-1/size'), {}, { from: 0, to: 0.1, step: 0.1, start: 0 })).toThrow(
      /slider/,
    );
  });
});
