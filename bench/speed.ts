/** Builds Steelrule, its peer, and Steelrule with ten times the standards, and measures them in one run. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { filesIn } from '../src/build/files.ts';
import { loadCorpus } from '../src/corpus/load.ts';
import { bytesIn, host, launch, layoutShift, PHONE, type Host } from './browser.ts';
import { writeStarlight } from './starlight.ts';

/** Lighthouse's slow phone. */
const CPU_SLOWDOWN = 4;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };
const RUNS = 3;
const CHAPTER = 't-cscs-016-2021/9/';
const QUERIES = { zh: '预热', en: 'preheat' };
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log("peak",process.resourceUsage().maxRSS))';

const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;
const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;

function timeBuild(name: string, cwd: string, args: string[], out: string): void {
  const start = performance.now();
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${name} did not build:\n${stderr}`);
  const seconds = (performance.now() - start) / 1000;
  const pages = filesIn(out).filter((path) => path.endsWith('.html')).length;
  const peak = Number([...stdout.matchAll(/peak (\d+)/g)].at(-1)?.[1]) / 2 ** 20;
  console.log(
    `Build, ${name}: ${seconds.toFixed(1)} s, ${pages} pages, ${((1000 * seconds) / pages).toFixed(0)} ms a page, Node's peak memory ${peak.toFixed(2)} GB`,
  );
}

/** A first visit: nothing cached, and no service worker, whose saving starts only after the page has loaded. */
async function visit<T>(browser: Browser, site: Host, path: string, measure: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ ...PHONE, serviceWorkers: 'block' });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await devtools.send('Network.emulateNetworkConditions', NETWORK);
  site.log.length = 0;
  await page.goto(site.url + path, { waitUntil: 'networkidle' });
  // Starlight fetches its search bundle once the page is idle.
  await page.waitForTimeout(1500);
  return measure(page).finally(() => page.close());
}

function weigh(browser: Browser, site: Host, path: string): Promise<string> {
  return visit(
    browser,
    site,
    path,
    async (page) =>
      `${kB(bytesIn(site.log))}, script ${kB(bytesIn(site.log, /\.js/))}, layout shift ${(await layoutShift(page)).toFixed(4)}`,
  );
}

/** From reaching for the search box of a loaded chapter page to the first result. */
async function firstSearch(browser: Browser, site: Host, lang: 'zh' | 'en', isPeer: boolean): Promise<string> {
  const runs: { time: number; bytes: number; all: number }[] = [];
  const search = async (page: Page): Promise<void> => {
    const [start, before] = [performance.now(), bytesIn(site.log)];
    if (isPeer) await page.click('[data-open-modal]');
    await page.fill(isPeer ? 'site-search input' : 'input[name=q]', QUERIES[lang]);
    await page.waitForSelector(isPeer ? 'site-search dialog a[href]' : 'a[data-ref]');
    const time = performance.now() - start;
    await page.waitForTimeout(1000);
    runs.push({ time, bytes: bytesIn(site.log) - before, all: bytesIn(site.log) });
  };
  for (let run = 0; run < RUNS; run++) await visit(browser, site, `${lang}/${CHAPTER}`, search);
  const of = (name: keyof (typeof runs)[number]): number => median(runs.map((run) => run[name]));
  return `${of('time').toFixed(0)} ms, ${kB(of('bytes'))} (${kB(of('all'))} with the page)`;
}

/** From the input event to the laid-out result. */
function keystroke(page: Page): Promise<number[]> {
  return page.evaluate(async () => {
    const input = document.querySelector<HTMLInputElement>('input[name=thickness]');
    const times: number[] = [];
    for (let thickness = 10; input && thickness < 90; thickness += 2) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      input.value = String(thickness);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await Promise.resolve();
      document.body.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  });
}

function writeTenfold(folder: string, ids: string[]): void {
  for (const [id, copy] of ids.flatMap((one) => [...'abcdefghi'].map((letter) => [one, `${letter}-${one}`] as const))) {
    const to = join(folder, 'standards', copy);
    cpSync(join('content/standards', id), to, { recursive: true });
    writeFileSync(
      join(to, 'standard.yaml'),
      readFileSync(join(to, 'standard.yaml'), 'utf8').replace(/^(designation|order):.*\n/gm, ''),
    );
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'steelrule-bench-'));
const at = (name: string): string => join(scratch, name);
const corpus = loadCorpus(['content']);
const build = (out: string, ...more: string[]): string[] => [
  resolve('src/cli/main.ts'),
  'build',
  '--out',
  out,
  ...more,
];
try {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}; Node ${process.versions.node}; Starlight ${writeStarlight(at('peer'), corpus)}`,
  );
  writeTenfold(
    at('more'),
    corpus.standards.map(({ id }) => id),
  );
  timeBuild('Steelrule', scratch, build(at('ours')), at('ours'));
  timeBuild('Starlight', at('peer'), ['node_modules/astro/bin/astro.mjs', 'build'], at('peer/dist'));
  timeBuild('Steelrule × 10', scratch, build(at('tenfold'), '--content', at('more')), at('tenfold'));

  const [browser, ours, peer, tenfold] = await Promise.all([
    launch(),
    host(at('ours')),
    host(at('peer/dist')),
    host(at('tenfold')),
  ]);
  try {
    for (const lang of ['zh', 'en'] as const) {
      for (const [name, site] of Object.entries({ Steelrule: ours, Starlight: peer }))
        console.log(`Chapter, ${lang}, ${name}: ${await weigh(browser, site, `${lang}/${CHAPTER}`)}`);
      for (const [name, site] of Object.entries({ Steelrule: ours, Starlight: peer, 'Steelrule × 10': tenfold })) {
        console.log(`First search, ${lang}, ${name}: ${await firstSearch(browser, site, lang, site === peer)}`);
      }
    }
    for (const calculator of ['preheat', 'cut-edge']) {
      const path = `zh/calculators/${calculator}/?grade=Q355&thickness=50`;
      const times = await visit(browser, ours, path, keystroke);
      console.log(
        `Calculator, ${calculator}: ${await weigh(browser, ours, path)}, keystroke ${median(times).toFixed(1)} ms (slowest ${Math.max(...times).toFixed(1)} ms)`,
      );
    }
  } finally {
    await Promise.all([browser.close(), ours.stop(), peer.stop(), tenfold.stop()]);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
