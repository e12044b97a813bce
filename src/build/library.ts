/** Run as a script, builds `lib/`, which is what `import … from 'steelrule'` loads. */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ContentError } from '../corpus/load.ts';
import { loadSite } from '../site/load.ts';
import { writeInto } from './files.ts';

function writeLibrary(project: string): void {
  const { rulebooks } = loadSite([join(project, 'content')]);
  const books = [
    '// Generated from content/ by the build.',
    "import type { Rulebooks } from '../../rules/calculators/rulebooks.ts';",
    `export const BOOKS: Rulebooks = JSON.parse(${JSON.stringify(JSON.stringify(rulebooks))});`,
  ];
  writeInto(project, 'src/api/generated/books.ts', `${books.join('\n')}\n`);
  rmSync(join(project, 'lib'), { recursive: true, force: true });
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '-p', join(project, 'src/api')], { stdio: 'inherit' });
}

try {
  writeLibrary(join(import.meta.dirname, '../..'));
} catch (error) {
  if (!(error instanceof ContentError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
