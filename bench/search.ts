/** Measures the search of a built site in Chromium. Usage: npm run measure:search -- [--out dist] [<queries.json>…] */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { Page } from 'playwright-core';
import { recordIn } from '../src/cli/output.ts';
import { loadCorpus } from '../src/corpus/load.ts';
import { Random } from '../src/learn/random.ts';
import { LANGS, type Lang } from '../src/rules/text.ts';
import { host, launch, searchFor, shownRefs } from './browser.ts';

const TARGETS = { topFive: 0.9, recall: 0.99 };
const TERMS_IN_EACH_LANGUAGE = 100;

interface Case {
  q: string;
  lang: Lang;
  /** References; a bare id stands for any part of that standard. */
  expect: string[];
}

function report(what: string, hits: number, all: number, target: number): void {
  console.log(
    `${what}: ${hits}/${all} = ${((100 * hits) / all).toFixed(1)}%${hits < target * all ? `, below ${100 * target}%` : ''}`,
  );
  if (!(hits >= target * all)) process.exitCode = 1;
}

async function measureTopFive(page: Page, cases: Case[], name: string): Promise<void> {
  let hits = 0;
  for (const { q, expect } of cases) {
    const top = (await searchFor(page, q)).slice(0, 5);
    if (top.some((ref) => expect.some((wanted) => ref === wanted || ref.startsWith(`${wanted}#`)))) hits += 1;
    else console.log(`  missed: ${q}`);
  }
  report(`Top five, ${name}`, hits, cases.length, TARGETS.topFive);
}

/** Two to four Chinese characters in a row, or a whole English word of five letters or more, from notes chosen by a seed. */
function drawTerms(notes: string[], lang: Lang): string[] {
  const random = new Random(`recall ${lang}`);
  const terms = new Set<string>();
  while (terms.size < TERMS_IN_EACH_LANGUAGE) {
    const word = random.pick(
      random.pick(notes)?.match(lang === 'zh' ? /\p{Script=Han}{4,}/gu : /\b[a-z]{5,}\b/g) ?? [],
    );
    const start = Math.floor(random.next() * ((word?.length ?? 0) - 3));
    // A word in a tenth of all notes, such as "shall", is nobody's query.
    const term = lang === 'zh' ? word?.slice(start, start + 2 + Math.floor(random.next() * 3)) : word;
    if (term && notes.filter((note) => note.includes(term)).length < notes.length / 10) terms.add(term);
  }
  return [...terms];
}

async function measureRecall(page: Page, lang: Lang): Promise<[found: number, wanted: number]> {
  const clauses = loadCorpus(['content']).standards.flatMap((standard) =>
    standard.clauses.map((clause) => ({ ref: clause.ref, note: clause[lang].toLowerCase() })),
  );
  let [found, wanted] = [0, 0];
  for (const term of drawTerms(
    clauses.map(({ note }) => note),
    lang,
  )) {
    const holding = clauses.filter(({ note }) => note.includes(term)).map(({ ref }) => ref);
    let shown = await searchFor(page, term);
    while (holding.some((ref) => !shown.includes(ref)) && (await page.isVisible('[data-more]'))) {
      await page.click('[data-more]');
      shown = await shownRefs(page);
    }
    const lost = holding.filter((ref) => !shown.includes(ref)).length;
    if (lost > 0) console.log(`  ${term}: ${lost} of ${holding.length} not found`);
    [found, wanted] = [found + holding.length - lost, wanted + holding.length];
  }
  return [found, wanted];
}

const { values, positionals } = parseArgs({
  options: { out: { type: 'string', default: 'dist' } },
  allowPositionals: true,
});
const record = recordIn(values.out);
if (!record) throw new Error(`there is no built site in ${values.out}; run "npm run build" first`);
const [site, browser] = await Promise.all([host(values.out, record.base), launch()]);
try {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  let [found, wanted] = [0, 0];
  for (const lang of LANGS) {
    await page.goto(`${site.url}${lang}/search/`);
    for (const file of positionals.length > 0 ? positionals : ['bench/queries.json']) {
      const cases: Case[] = JSON.parse(readFileSync(file, 'utf8'));
      await measureTopFive(
        page,
        cases.filter((one) => one.lang === lang),
        `${lang}, ${file}`,
      );
    }
    const recall = await measureRecall(page, lang);
    [found, wanted] = [found + recall[0], wanted + recall[1]];
  }
  report(`Recall against substring search, ${2 * TERMS_IN_EACH_LANGUAGE} terms`, found, wanted, TARGETS.recall);
} finally {
  await Promise.all([site.stop(), browser.close()]);
}
