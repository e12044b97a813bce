import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { filesIn } from '../build/files.ts';
import { theSite, type Site } from '../site/load.ts';
import { Failure } from './failure.ts';
import { contentRoots, PROJECT, sourcesFolder, type Options } from './folders.ts';
import { checkOutput, publish } from './output.ts';

function baseOf({ base = '/' }: Options): string {
  const parts = base.split('/').filter(Boolean);
  if (parts.some((part) => !/^[\w~-][\w.~-]*$/.test(part)))
    throw new Failure(`--base: "${base}" is not a path of letters, digits and hyphens, such as /steelrule/`);
  return `/${parts.map((part) => `${part}/`).join('')}`;
}

function originOf({ site }: Options): string | undefined {
  if (site === undefined) return undefined;
  const url = URL.parse(site);
  if (!url?.protocol.startsWith('http') || url.pathname !== '/')
    throw new Failure(`--site: "${site}" is not an origin such as https://example.com; a path goes in --base`);
  return url.origin;
}

function reportSources({ copies, skipped, originals }: Site): void {
  for (const line of skipped) console.warn(`  ${line}`);
  const matchedIn = ({ standard }: Site['copies'][number]): number =>
    standard.clauses.filter(({ ref }) => originals.has(ref)).length;
  for (const copy of copies)
    console.log(
      `  ${copy.file}: ${copy.standard.id}, ${matchedIn(copy)} of ${copy.standard.clauses.length} clauses matched`,
    );
  if (copies.length === 0) return;
  const sum = (count: typeof matchedIn): number => copies.map(count).reduce((a, b) => a + b);
  console.log(`  ${sum(matchedIn)} of ${sum(({ standard }) => standard.clauses.length)} clauses matched in all`);
  console.warn('Warning: this site holds the publishers’ text. Do not publish it without their permission.');
}

function readSite(options: Options): Site {
  process.env.STEELRULE_CONTENT = contentRoots(options).join(delimiter);
  process.env.STEELRULE_SOURCES = sourcesFolder(options) ?? '';
  return theSite();
}

/** Astro writes its caches beside the source, so it gets a folder of its own, and two builds can run at once. */
function stage(): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'steelrule-')));
  for (const name of ['src', 'public', 'content/lessons', 'astro.config.mjs', 'tsconfig.json', 'package.json']) {
    if (existsSync(join(PROJECT, name))) cpSync(join(PROJECT, name), join(root, name), { recursive: true });
  }
  symlinkSync(realpathSync(join(PROJECT, 'node_modules')), join(root, 'node_modules'), 'junction');
  return root;
}

export async function build(options: Options): Promise<void> {
  const [out, base, site] = [resolve(options.out ?? 'dist'), baseOf(options), originOf(options)];
  checkOutput(out);
  console.log('[1/3] Reading the content');
  const content = readSite(options);
  reportSources(content);

  console.log(`[2/3] Writing the pages and the search index of ${content.standards.length} standards`);
  const [home, root] = [process.cwd(), stage()];
  try {
    process.env.ASTRO_TELEMETRY_DISABLED = '1';
    process.chdir(root);
    const astro = await import('astro');
    await astro.build({
      root,
      base,
      site,
      cacheDir: join(root, '.cache'),
      vite: { cacheDir: join(root, '.cache/vite') },
      logLevel: 'error',
    });
    console.log(`[3/3] Copying to ${out}`);
    publish(join(root, 'dist'), out, base);
  } finally {
    process.chdir(home);
    rmSync(root, { recursive: true, force: true });
  }
  console.log(`Built ${filesIn(out).filter((path) => path.endsWith('.html')).length} pages.`);
  if (!site)
    console.log(
      'Before publishing, build with --site https://your.host, so that the sitemap and canonical links are absolute.',
    );
}
