// Installs the dependencies if they are missing or older than the lockfile. It runs on the machine's own Node.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

const installed = 'node_modules/.package-lock.json';
if (!existsSync(installed) || statSync(installed).mtimeMs < statSync('package-lock.json').mtimeMs - 5000) {
  execSync('npm ci --include=dev --loglevel=error', { stdio: 'inherit' });
}
if (
  Number.parseInt(process.versions.node) < 24 &&
  !['node', 'node.exe'].some((name) => existsSync(`node_modules/node/bin/${name}`))
) {
  console.error(
    `Steelrule needs Node 24, and this is ${process.versions.node}. Upgrade, or allow install scripts and run "npm rebuild node".`,
  );
  process.exit(1);
}
