#!/usr/bin/env node
// Starts the command line on a Node that can run it. This file alone must work on Node 20.
import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const home = dirname(dirname(fileURLToPath(import.meta.url)));

function folderOf(name) {
  return createRequire(import.meta.url)
    .resolve.paths(name)
    .map((modules) => join(modules, name))
    .find(existsSync);
}

function findNode() {
  if (Number.parseInt(process.versions.node) >= 24) return process.execPath;
  const packaged = join(folderOf('node') ?? home, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (existsSync(packaged)) return packaged;
  console.error(
    `steelrule: needs Node 24, and this is ${process.versions.node}; upgrade, or allow the install script of the "node" package and run "npm rebuild node"`,
  );
  return process.exit(1);
}

/** Node runs no TypeScript under node_modules, so an installed package runs from a copy. */
function runnableCopy() {
  if (!home.split(sep).includes('node_modules')) return home;
  const copy = mkdtempSync(join(tmpdir(), 'steelrule-'));
  process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
  for (const name of ['src', 'content', 'public', 'astro.config.mjs', 'tsconfig.json', 'package.json'])
    cpSync(join(home, name), join(copy, name), { recursive: true });
  symlinkSync(dirname(realpathSync(folderOf('astro'))), join(copy, 'node_modules'), 'junction');
  return copy;
}

const child = spawn(findNode(), [join(runnableCopy(), 'src/cli/main.ts'), ...process.argv.slice(2)], {
  stdio: 'inherit',
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
child.on('exit', (code) => process.exit(code ?? 1));
