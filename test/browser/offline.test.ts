import { cpSync, rmSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, inject, test } from 'vitest';
import { bytesIn, host, searchFor } from '../../bench/browser.ts';
import { folderWith } from '../support/content.ts';
import { BASE } from './setup.ts';
import { downloaded, FLATNESS, textOf, useSite } from './site.ts';

const site = useSite();
const isControlled = (page: Page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

async function visit(path: string, folder = inject('builds').first) {
  const [server, page] = [await host(folder, BASE), await site.phone({ serviceWorkers: 'allow' })];
  const go = (to: string) => site.go(page, to, server.url);
  await go(path);
  return { server, page, go };
}

async function save(page: Page) {
  await page.click('[data-offline]');
  await page.waitForSelector('[data-offline=saved]', { timeout: 120_000 });
}

test('after one visit to any page, the calculators and the checker work with the server gone', async () => {
  const { server, page, go } = await visit('en/t-cscs-016-2021/9/');
  await isControlled(page);
  await server.stop();
  await go('en/calculators/torque/?size=M20&grade=10.9&k=0.13');
  await textOf(page, 'output[name=finalTorque]').toBe('442 N·m');
  await go(`en/check/?${FLATNESS}&t=30&deviation=2`);
  await page.waitForSelector('output[data-verdict=fail]');
});

test.each(['zh', 'en'])('the %s site, saved in 5 MB or less, works with the server gone', async (lang) => {
  const { server, page, go } = await visit(`${lang}/`);
  await save(page);
  const withHeaders = server.log.reduce((sum, { bytes }) => sum + bytes, 0);
  console.log(`Saving ${lang} took ${withHeaders} bytes, headers included, in ${server.log.length} responses`);
  expect(withHeaders).toBeLessThanOrEqual(5_000_000);
  await server.stop();

  await go(`${lang}/search/`);
  for (const query of ['预热', 'preheat']) expect(await searchFor(page, query)).toContain('t-cscs-016-2021#8.6.6');
  await go(`${lang}/t-cscs-016-2021/6/#table-6.4.5-1`);
  await page.click(`a[href$="${FLATNESS}"]`);
  await page.fill('input[name=t]', '30');
  await page.fill('input[name=deviation]', '1.2');
  await page.waitForSelector('output[data-verdict=pass]');
  await page.click('[data-add]');
  await page.click('.outcome a');
  await page.fill('input[name=mark]', '=GZ1');
  await page.reload();
  expect(String(await downloaded(page, '[data-export=csv]'))).toMatch(
    /^\ufeff[^]*"'=GZ1".*,1\.5,"",1\.2,1\.2,"(合格|Pass)"/,
  );
  await go(`${lang}/`);
  await page.waitForSelector('[data-offline=saved]');
});

test('a new release is offered, fetches only what changed, never mixes, and leaves the sheet intact', async () => {
  const { first, next } = inject('builds');
  const served = folderWith({});
  cpSync(first, served, { recursive: true });
  const { server, page, go } = await visit('en/', served);
  await save(page);
  const whole = bytesIn(server.log);
  const check = 'en/check/?limit=q-works-1%23table-1/flatness&t=10&deviation=0.7';
  await go(check);
  await page.click('[data-add]');
  await page.waitForSelector('.outcome a');

  rmSync(served, { recursive: true });
  cpSync(next, served, { recursive: true });
  server.log.length = 0;
  await go('en/q-works-1/1/');
  await page.waitForSelector('[data-update]');
  console.log(`The update took ${bytesIn(server.log)} bytes in ${server.log.length} responses`);
  expect(server.log.filter(({ path }) => /t-cscs|_astro/.test(path))).toEqual([]);
  expect(bytesIn(server.log)).toBeLessThan(whole / 10);
  await textOf(page, '.limit').toMatch(/0\.8/);
  const tab = await page.context().newPage();
  await site.go(tab, check, server.url);
  await tab.waitForSelector('output[data-verdict=pass]');

  await server.stop();
  await page.click('[data-update] button');
  await textOf(page, '.limit').toMatch(/0\.6/);
  await tab.waitForSelector('output[data-verdict=fail]');
  await go('en/sheet/');
  await textOf(page, '[data-corrected]').toMatch(/since been corrected.*0\.6/);
  await textOf(page, '.line').toMatch(/Allowed: ≤ 0\.8 mm[^]*Pass/);
});

test('a browser with no service worker is told so, and works online', async () => {
  const page = await site.phone();
  await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'serviceWorker'));
  await site.go(page, 'en/');
  await page.waitForSelector('[data-offline=unsupported]');
  expect(await searchFor(page, '9.3.7')).not.toEqual([]);
});
