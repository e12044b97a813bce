import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { bytesIn, layoutShift } from '../../bench/browser.ts';
import { FLATNESS, useSite } from './site.ts';

const site = useSite();
const CALCULATORS = [
  'preheat/?grade=Q345&thickness=50',
  'bolt-length/?size=M20&grip=40',
  'torque/?size=M20&grade=10.9&k=x',
  'hot-straightening/?grade=Q355',
  'cut-edge/?thickness=30',
  'carbon-equivalent/',
  'slip-factor/',
  'cold-bending/?section=i-beam&size=100',
  'hydrogen-release/',
  'torque-sample/',
].map((path) => `calculators/${path}`);
const PAGES = [
  '',
  'search/?q=预热',
  't-cscs-aess-draft/',
  't-cscs-016-2021/9/',
  'hull-accuracy/2/',
  'q-works-1/1/',
  'cited/',
  'glossary/',
  'calculators/',
  ...CALCULATORS.slice(0, 5),
  'check/?find=camber',
  `check/?${FLATNESS}&t=30&deviation=2`,
  'check/?limit=t-cscs-016-2021%23table-6.4.8',
  'compare/',
  'compare/cut-squareness/?t=30',
  'sheet/',
  'learn/',
  'learn/preheat/',
  'learn/holes/',
  'learn/drill/?seed=a',
  'missing/',
];

describe.each([
  ['zh', 'light'],
  ['zh', 'dark'],
  ['en', 'light'],
  ['en', 'dark'],
] as const)('at 320 px, in %s and the %s theme', (lang, colorScheme) => {
  test.each(PAGES)('/%s has no axe finding, does not scroll sideways and does not shift', async (path) => {
    const page = await site.phone({ colorScheme, viewport: { width: 320, height: 640 } });
    await page.addInitScript(
      (entries) => Object.assign(localStorage, entries),
      JSON.parse(readFileSync('test/fixtures/storage-v1.json', 'utf8')),
    );
    await site.go(page, `${lang}/${path}`);
    await page.waitForLoadState('networkidle');
    expect.soft(await layoutShift(page)).toBeLessThan(0.001);
    await page.$$eval('details', (folds) => folds.forEach((fold) => (fold.open = true)));
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() =>
      (window as unknown as { axe: typeof axe }).axe.run({
        rules: { 'target-size': { enabled: true } },
        resultTypes: ['violations'],
      }),
    );
    expect(
      violations.map(
        ({ id, nodes }) =>
          `${id} × ${nodes.length}: ${nodes[0]?.html.slice(0, 150)} ${nodes[0]?.failureSummary?.slice(0, 200)}`,
      ),
    ).toEqual([]);
  });
});

describe.each(['zh', 'en'])('bytes on the wire for a first visit, in %s', (lang) => {
  test.each([['t-cscs-016-2021/9/', 45_000, 5000], ...CALCULATORS.map((path) => [path, 50_000, 30_000] as const)])(
    '%s is within %d, and %d of script',
    async (path, all, script) => {
      site.host.log.length = 0;
      await (await site.open(`${lang}/${path}`)).waitForLoadState('networkidle');
      expect.soft(bytesIn(site.host.log, /\.js$/)).toBeLessThanOrEqual(script);
      expect(bytesIn(site.host.log)).toBeLessThanOrEqual(all);
    },
  );
});
