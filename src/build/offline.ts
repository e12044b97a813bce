/** Writes the service worker, and the lists of files that it saves. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { build } from 'esbuild';
import type { OfflineFile } from '../offline/messages.ts';
import { LANGS, type Lang } from '../rules/text.ts';
import { filesIn, writeInto } from './files.ts';

/** What one visit saves: enough for the calculators, the checker and the sheet. */
const CORE =
  /^(_astro\/|limits\/|search\/setup|icon|404\.html|index\.html|(zh|en)\/(index\.html|manifest|calculators\/|check\/|sheet\/))/;
/** The home page shows the size in place of this. */
const SIZE_MARK = '{offline-size}';

function belongsTo(lang: Lang, path: string): boolean {
  return (
    !CORE.test(path) && [`${lang}/`, `search/${lang}/`, 'search/pagefind/'].some((folder) => path.startsWith(folder))
  );
}

function sha256(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('base64');
}

export async function writeOffline(out: string): Promise<void> {
  const paths = filesIn(out).filter((path) => !path.startsWith('data/'));
  const read = (path: string): Buffer => readFileSync(join(out, path));
  const onWire = async (path: string): Promise<number> =>
    (/\.(pf_\w+|pagefind|png)$/.test(path) ? read(path) : await promisify(gzip)(read(path))).length;
  const wire = new Map<string, number>();
  // A few at a time: each compressor holds its own memory, and a large site has thousands of files.
  for (let at = 0; at < paths.length; at += 16) {
    await Promise.all(paths.slice(at, at + 16).map(async (path) => wire.set(path, await onWire(path))));
  }
  const sizeOf = (lang: Lang): number =>
    paths.reduce((sum, path) => sum + (CORE.test(path) || belongsTo(lang, path) ? (wire.get(path) ?? 0) : 0), 0);
  for (const lang of LANGS) {
    const home = `${lang}/index.html`;
    writeInto(
      out,
      home,
      read(home)
        .toString()
        .replace(SIZE_MARK, (sizeOf(lang) / 1e6).toFixed(1)),
    );
  }

  const files = paths.map((path): [string, OfflineFile] => [
    path,
    [path.replace(/index\.html$/, ''), sha256(read(path))],
  ]);
  const writeList = (name: string, takes: (path: string) => boolean): void =>
    writeInto(
      out,
      `offline/${name}.js`,
      `self.offlineFiles.push(...${JSON.stringify(files.flatMap(([path, file]) => (takes(path) ? [file] : [])))})`,
    );
  writeList('core', (path) => CORE.test(path));
  for (const lang of LANGS) writeList(lang, (path) => belongsTo(lang, path));

  await build({
    entryPoints: [join(import.meta.dirname, '../offline/worker.ts')],
    outfile: join(out, 'sw.js'),
    bundle: true,
    minify: true,
    target: 'safari15',
    define: {
      RELEASE: JSON.stringify(sha256(JSON.stringify(files)).replace(/\W/g, '').slice(0, 16)),
      'process.env.NODE_ENV': '"production"',
    },
  });
}
