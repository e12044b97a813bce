/** What the build adds to Astro's pages: search, the sitemap, and the offline copy. */
import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration } from 'astro';
import type { IndexFile } from 'pagefind';
import { theSite } from '../site/load.ts';
import { filesIn, writeInto } from './files.ts';
import { writeOffline } from './offline.ts';
import { indexFiles, writeSearch } from './search-index.ts';

function writeSitemap(out: string, { site, base }: AstroConfig): void {
  const root = `${site ? new URL(site).origin : ''}${base.replace(/\/$/, '')}/`;
  const pages = filesIn(out).filter((path) => path.endsWith('/index.html'));
  const entries = pages.map((path) => `<url><loc>${root}${path.replace(/index\.html$/, '')}</loc></url>`);
  const xml = `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</urlset>`;
  writeInto(out, 'sitemap.xml', `<?xml version="1.0" encoding="UTF-8"?>\n${xml}\n`);
  if (site) writeInto(out, 'robots.txt', `User-agent: *\nAllow: /\nSitemap: ${root}sitemap.xml\n`);
}

export function steelrule(): AstroIntegration {
  let config: AstroConfig;
  let index: Promise<IndexFile[]>;
  return {
    name: 'steelrule',
    hooks: {
      'astro:config:done': (options) => {
        config = options.config;
      },
      // Pagefind is a process of its own, so it indexes while Astro renders.
      'astro:build:start': () => {
        index = indexFiles(theSite());
        index.catch(() => undefined);
      },
      'astro:build:done': async ({ dir }) => {
        const out = fileURLToPath(dir);
        await writeSearch(theSite(), await index, out);
        await writeOffline(out);
        writeSitemap(out, config);
      },
    },
  };
}
