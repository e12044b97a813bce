import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { host, launch, PHONE, type Host } from '../../bench/browser.ts';
import { BASE } from './setup.ts';

export const FLATNESS = 'limit=t-cscs-016-2021%23table-6.4.5-1/flatness';
export const textOf = (page: Page, selector: string) => expect.poll(() => page.locator(selector).first().innerText());

/** A served site and a phone. Any script error, breach of the security policy or request to another origin fails the test. */
export function useSite() {
  let browser: Browser;
  let contexts: BrowserContext[] = [];
  let faults: string[] = [];
  const site = {
    host: undefined as unknown as Host,
    async phone(options: BrowserContextOptions = {}) {
      const context = await browser.newContext({ ...PHONE, serviceWorkers: 'block', ...options });
      contexts.push(context);
      context.setDefaultTimeout(20_000);
      context.on('weberror', (error) => faults.push(error.error().message));
      context.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
      context.on(
        'request',
        (request) => /^(http:\/\/127\.0\.0\.1:|blob:)/.test(request.url()) || faults.push(request.url()),
      );
      return context.newPage();
    },
    async open(path: string, options?: BrowserContextOptions) {
      const page = await site.phone(options);
      await site.go(page, path);
      return page;
    },
    async go(page: Page, path: string, root = site.host.url) {
      await page.goto(root + path);
      await page.waitForFunction(() => !document.querySelector('astro-island[ssr][client=load]'));
    },
  };
  beforeAll(
    async () => void ([browser, site.host] = await Promise.all([launch(), host(inject('builds').first, BASE)])),
  );
  afterEach(async () => {
    await Promise.all(contexts.map((context) => context.close()));
    const seen = faults;
    [contexts, faults] = [[], []];
    expect(seen).toEqual([]);
  });
  afterAll(async () => void (await Promise.all([browser.close(), site.host.stop()])));
  return site;
}

export async function downloaded(page: Page, selector: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(selector)]);
  return Buffer.concat(await (await download.createReadStream()).toArray());
}
