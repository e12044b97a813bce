/** The peer: the same notes and tables as a default Starlight site, installed in a folder of its own. */
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { writeInto } from '../src/build/files.ts';
import { limitsOf, type Chapter, type Corpus, type Table } from '../src/corpus/model.ts';
import { chapterName, labelOf, numberOf, titleOf } from '../src/corpus/names.ts';
import { printLimit } from '../src/rules/limit/print.ts';
import { LANGS, type Lang } from '../src/rules/text.ts';

const escape = (text: string): string => text.replace(/[<|~*_]/g, '\\$&');

function tableMarkdown(table: Table, lang: Lang): string {
  const columns = table.columns ?? [{ key: '', label: { zh: '限值', en: 'Limit' } }];
  const line = (cells: string[]): string => `| ${cells.map(escape).join(' | ')} |`;
  const rows = table.rows.map((row) => {
    const limitsIn = (key: string): string =>
      limitsOf({ rows: [{ ...row, limitCells: row.limitCells.filter(({ column }) => !column || column === key) }] })
        .map((limit) => printLimit(limit, lang))
        .join('; ');
    return line([
      [row.group?.[lang], row.item[lang]].filter(Boolean).join(' · '),
      ...columns.map(({ key }) => row.cells[key]?.[lang] ?? limitsIn(key)),
    ]);
  });
  const head = [
    line([' ', ...columns.map(({ label }) => label[lang])]),
    line(Array<string>(columns.length + 1).fill('---')),
  ];
  return [
    `#### ${numberOf(table)[lang]} ${table.title[lang]}`,
    [...head, ...rows].join('\n'),
    ...(table.notes ?? []).map((note) => escape(note[lang])),
  ].join('\n\n');
}

function chapterMarkdown(chapter: Chapter, lang: Lang): string {
  const parts = chapter.entries.flatMap((entry) =>
    entry.kind === 'section'
      ? [`## ${entry.number} ${entry.title[lang]}`]
      : [
          `### ${entry.number} ${titleOf(entry)[lang]}`,
          escape(entry[lang]),
          ...entry.tables.map((table) => tableMarkdown(table, lang)),
        ],
  );
  return `---\ntitle: ${JSON.stringify(`${chapterName(chapter)[lang]} ${chapter.title[lang]}`)}\n---\n\n${parts.join('\n\n')}\n`;
}

/** Returns the version of Starlight that was installed. */
export function writeStarlight(folder: string, { standards }: Corpus): string {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const sidebar = standards.map((standard) => ({
    label: labelOf(standard).en,
    items: [{ autogenerate: { directory: standard.id } }],
  }));
  const options = {
    title: 'Peer',
    defaultLocale: 'zh',
    locales: { zh: { label: '中文', lang: 'zh-CN' }, en: { label: 'English' } },
    sidebar,
  };
  writeInto(
    folder,
    'package.json',
    JSON.stringify({ type: 'module', dependencies: { astro: dependencies.astro, '@astrojs/starlight': 'latest' } }),
  );
  writeInto(
    folder,
    'astro.config.mjs',
    `import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight(${JSON.stringify(options)})] };\n`,
  );
  writeInto(
    folder,
    'src/content.config.ts',
    `import { defineCollection } from 'astro:content';
import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };\n`,
  );
  for (const lang of LANGS) {
    for (const { id, chapters } of standards) {
      for (const chapter of chapters)
        writeInto(
          folder,
          `src/content/docs/${lang}/${id}/${chapter.number.toLowerCase()}.md`,
          chapterMarkdown(chapter, lang),
        );
    }
  }
  execSync('npm install --no-audit --no-fund --loglevel=error', {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return JSON.parse(readFileSync(`${folder}/node_modules/@astrojs/starlight/package.json`, 'utf8')).version;
}
