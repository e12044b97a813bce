/** Builds the Pagefind index, a record to each clause and table, and the packs from which results are drawn. */
import { gunzipSync } from 'node:zlib';
import { transform } from 'esbuild';
import { close, createIndex, type IndexFile } from 'pagefind';
import { LANGS } from '../rules/text.ts';
import { hashOf } from '../search/format.ts';
import type { Site } from '../site/load.ts';
import { entryOf, recordsOf, setupOf } from '../site/search-records.ts';
import { writeInto } from './files.ts';

/** A query looks up many terms, so the chunks are smaller than Pagefind's own. */
const CHUNK_SIZE = '7000';
const RECORDS_IN_A_PACK = 24;

export async function indexFiles(site: Site): Promise<IndexFile[]> {
  process.env.PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE = CHUNK_SIZE;
  try {
    const { index, errors } = await createIndex({ forceLanguage: 'und' });
    if (!index) throw new Error(`Pagefind did not start: ${errors.join('; ')}`);
    const added = await Promise.all(
      recordsOf(site).map(({ ref, content }) => index.addCustomRecord({ url: ref, content, language: 'und' })),
    );
    errors.push(...added.flatMap((record) => record.errors));
    const { files, errors: more } = await index.getFiles();
    if (errors.length + more.length > 0) throw new Error(`Pagefind failed: ${[...errors, ...more].join('; ')}`);
    return files;
  } finally {
    await close();
  }
}

function refIn(fragment: Uint8Array): string {
  const json = gunzipSync(fragment).toString();
  return (JSON.parse(json.slice(json.indexOf('{'))) as { url: string }).url;
}

/** Pagefind's own fragments hold only tokens, and thousands of files are slow to save offline, so they are left out. */
export async function writeSearch(site: Site, files: IndexFile[], out: string): Promise<void> {
  const records = files.flatMap(({ path, content }) => {
    const id = /fragment[\\/](.*)\.pf_fragment$/.exec(path)?.[1];
    const provision = id ? site.targets.get(refIn(content)) : undefined;
    return id && provision && provision.kind !== 'section' ? [{ id: hashOf(id), provision }] : [];
  });
  const packDigits = Math.max(1, Math.ceil(Math.log(records.length / RECORDS_IN_A_PACK) / Math.log(16)));
  records.sort((a, b) => a.id.localeCompare(b.id));
  for (const [name, members] of Map.groupBy(records, ({ id }) => id.slice(0, packDigits))) {
    for (const lang of LANGS) {
      const pack = Object.fromEntries(members.map(({ id, provision }) => [id, entryOf(provision, lang, site)]));
      writeInto(out, `search/${lang}/${name}.json`, JSON.stringify(pack));
    }
  }
  writeInto(out, 'search/setup.json', JSON.stringify(setupOf(site, packDigits)));
  for (const { path, content } of files) {
    if (path === 'pagefind.js')
      writeInto(out, `search/pagefind/${path}`, (await transform(content, { minify: true })).code);
    else if (/\.pf_(index|meta)$|^wasm\.|^pagefind-entry/.test(path))
      writeInto(out, `search/pagefind/${path}`, content);
  }
}
