import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../support/content.ts';

// A user's shell: the machine's own Node, and none of this project's tools or variables.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_(local_prefix|allow))|NODE$|NODE_ENV|VITEST|MODE|DEV|PROD|BASE_URL|SSR|TEST)/.test(
        name,
      ),
  ),
);
env.PATH = env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

const packed = () => {
  const folder = folderWith({});
  execSync(`npm pack --loglevel=error --pack-destination "${folder}"`, { env, stdio: 'pipe' });
  return join(folder, `steelrule-${JSON.parse(readFileSync('package.json', 'utf8')).version}.tgz`);
};

test.each([
  ['a tarball', packed],
  ['a git URL', () => `git+${pathToFileURL(resolve('.'))}`],
])('installed from %s, it builds, serves and imports', async (_, source) => {
  const cwd = folderWith({ 'package.json': '{ "type": "module" }' });
  const run = (command: string) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  run(`npm install --no-audit --no-fund --loglevel=error "${source()}"`);

  const program = "import { preheat } from 'steelrule';\nconst result = preheat({ grade: 'Q355', thickness: 50 });\n";
  writeFileSync(join(cwd, 'use.js'), `${program}console.log(result.values.minPreheat);`);
  expect(run('node use.js').trim()).toBe('60');
  const typed =
    "export const least: number | null = result.status === 'ok' ? result.values.minPreheat : null;\n// @ts-expect-error: no such job\npreheat({ grade: 'Q355', thickness: 50, job: 'x' });";
  writeFileSync(join(cwd, 'use.ts'), program + typed);
  run(`node "${resolve('node_modules/typescript/bin/tsc')}" --noEmit --strict --module nodenext use.ts`);

  expect(run(`npx steelrule build --out site --base /docs --content "${resolve('test/fixtures/works')}"`)).toMatch(
    /\[3\/3\][^]*Built \d+ pages/,
  );
  expect(['en/q-works-1/1', 'zh/learn/holes'].map((page) => existsSync(join(cwd, 'site', page, 'index.html')))).toEqual(
    [true, true],
  );
  const server = spawn('node', ['node_modules/.bin/steelrule', 'serve', '--out', 'site', '--port', '0'], { cwd, env });
  try {
    const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')))!;
    expect(await (await fetch(`${address}en/calculators/preheat/`)).text()).toMatch(
      /src="\/docs\/_astro\/[^]*name="minPreheat"|name="minPreheat"[^]*src="\/docs\/_astro\//,
    );
  } finally {
    server.kill();
  }
});
