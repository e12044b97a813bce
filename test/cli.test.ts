import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from '../src/build/files.ts';
import { publish } from '../src/cli/output.ts';
import { folderWith } from './support/content.ts';

const run = (...args: string[]) => spawnSync(process.execPath, ['bin/steelrule.js', ...args], { encoding: 'utf8' });

test('--help lists the commands and their flags', () => {
  const { status, stdout } = run('--help');
  expect(status).toBe(0);
  expect(stdout).toMatch(/build[^]*--out[^]*--base[^]*--sources[^]*--content[^]*serve/);
});

test.each([
  [['bild'], /no command "bild"/],
  [['build', '--colour'], /Unknown option '--colour'/],
  [['build', '--out='], /--out needs a value/],
  [['build', '--base', '/a b/'], /--base: "\/a b\/"/],
  [['build', '--site', 'example.com'], /--site: "example.com"/],
  [['validate', '--content', 'no-such-folder'], /--content: there is no folder no-such-folder/],
  [['audit', '--sources', 'no-such-folder'], /--sources: there is no folder/],
  [['serve', '--out', 'no-such-folder'], /no built site/],
])('%j fails with one line', (args, cause) => {
  const { status, stderr } = run(...args);
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(cause)]]);
});

test('a folder that Steelrule did not write is left alone', () => {
  const out = folderWith({ 'thesis.txt': 'mine' });
  expect(run('build', '--out', out)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not written by Steelrule'),
  });
  expect(filesIn(out)).toEqual(['thesis.txt']);
});

test('a rebuild removes its own old files, and no others', () => {
  const parent = folderWith({
    'first/old/page.html': '1',
    'first/index.html': '1',
    'second/index.html': '2',
    'added/CNAME': 'mine',
  });
  const out = join(parent, 'out');
  publish(join(parent, 'first'), out, '/');
  cpSync(join(parent, 'added'), out, { recursive: true });
  publish(join(parent, 'second'), out, '/');
  expect(filesIn(out)).toEqual(['.steelrule.json', 'CNAME', 'index.html']);
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('2');
});
