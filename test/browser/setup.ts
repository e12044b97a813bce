import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    builds: { first: string; next: string; report: string };
  }
}

export const BASE = '/some/where/';

/** Two releases under a base path, each with an owner's standard and copy. The next one corrects a figure. */
export default async function setup(project: TestProject) {
  const scratch = mkdtempSync(join(tmpdir(), 'steelrule-browser-'));
  const at = (path: string) => join(scratch, path);
  mkdirSync(at('sources'));
  cpSync('test/fixtures/works-copy.md', at('sources/scan 3.md'));
  writeFileSync(at('sources/scan 4.pdf'), '%PDF-1.7');
  cpSync('test/fixtures/works', at('corrected'), { recursive: true });
  const table = at('corrected/standards/q-works-1/tables/1.yaml');
  writeFileSync(table, readFileSync(table, 'utf8').replace('≤ 0.8', '≤ 0.6'));

  // The test runner's own variables would make Vite build for development.
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, TMPDIR: tmpdir() };
  const build = (out: string, content: string) =>
    promisify(execFile)(
      process.execPath,
      [
        'bin/steelrule.js',
        'build',
        '--out',
        out,
        '--base',
        BASE,
        '--site',
        'https://example.com',
        '--content',
        content,
        '--sources',
        at('sources'),
      ],
      { env },
    );
  const [{ stdout, stderr }] = await Promise.all([
    build(at('first'), 'test/fixtures/works'),
    build(at('next'), at('corrected')),
  ]);
  project.provide('builds', { first: at('first'), next: at('next'), report: stdout + stderr });
  return () => rmSync(scratch, { recursive: true, force: true });
}
