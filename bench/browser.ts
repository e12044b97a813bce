/** Chromium and a static server, for the benchmarks and the browser tests. */
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { staticServer } from '../src/cli/serve.ts';

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export function launch(): Promise<Browser> {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Chromium was not found on PATH; install it, or set CHROMIUM to its path');
  return chromium.launch({ executablePath });
}

export interface Host {
  /** Ends in the base path. */
  url: string;
  /** Every response so far: its address, its bytes on the wire, and how many of those were headers. */
  log: { path: string; bytes: number; headers: number }[];
  stop: () => Promise<void>;
}

export async function host(folder: string, base = '/'): Promise<Host> {
  const server = staticServer(folder, base);
  const log: Host['log'] = [];
  server.prependListener('request', ({ url: path = '', socket }, response) => {
    const before = socket.bytesWritten;
    response.on('finish', () =>
      log.push({
        path,
        bytes: socket.bytesWritten - before,
        headers: (response as unknown as { _header: string })._header.length,
      }),
    );
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const stop = (): Promise<void> =>
    new Promise((stopped) => {
      server.close(() => stopped());
      server.closeAllConnections();
    });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`, log, stop };
}

/** The gzipped bodies of the responses whose address matches. */
export function bytesIn(log: Host['log'], pattern = /./): number {
  return log.reduce((sum, { path, bytes, headers }) => sum + (pattern.test(path) ? bytes - headers : 0), 0);
}

/** The sum of the layout shifts that no input caused. */
export function layoutShift(page: Page): Promise<number> {
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'layout-shift', buffered: true });
    const shifts = observer.takeRecords() as unknown as { value: number; hadRecentInput: boolean }[];
    return shifts.reduce((sum, { value, hadRecentInput }) => sum + (hadRecentInput ? 0 : value), 0);
  });
}

/** Types a query on the search page, and gives the references that it then shows. */
export async function searchFor(page: Page, query: string): Promise<string[]> {
  await page.fill('input[name=q]', query);
  return shownRefs(page);
}

export async function shownRefs(page: Page): Promise<string[]> {
  await page.waitForSelector('.results > [aria-busy=false]');
  return page.$$eval('a[data-ref]', (links) => links.map((link) => link.getAttribute('data-ref') ?? ''));
}
