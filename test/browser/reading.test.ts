import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { searchFor } from '../../bench/browser.ts';
import { filesIn } from '../../src/build/files.ts';
import { BASE } from './setup.ts';
import { textOf, useSite } from './site.ts';

const site = useSite();
const GENERAL = 't-cscs-016-2021';

test('from a search for 预热 to clause 8.6.6, to its calculator, to 60 °C', async () => {
  const page = await site.open('zh/');
  await page.fill('input[name=q]', '预热');
  await page.click(`a[data-ref="${GENERAL}#8.6.6"]`);
  await page.waitForURL(/\/8\/#8\.6\.6$/);
  await page.click('[id="8.6.6"] a[href*="calculators/preheat"]');
  await page.getByLabel('钢材牌号').pressSequentially('Q355');
  await page.locator('input[name=thickness]').pressSequentially('50');
  await textOf(page, 'output[name=minPreheat]').toBe('60 °C');
});

test('from a typed citation to the clause, to one that cites it, and to cut-face flatness at t = 30', async () => {
  const page = await site.open('en/glossary/');
  await page.keyboard.press('/');
  await page.keyboard.type('cscs016 第8.6.6条');
  await expect.poll(() => page.getAttribute('a[data-ref]', 'data-ref')).toBe(`${GENERAL}#8.6.6`);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.click('[id="8.6.6"] > [data-cited-by] a:text("8.7.10")');
  await textOf(page, ':target').toMatch(/^8\.7\.10/);

  await page.fill('input[name=q]', '表6.4.5-1');
  await page.click(`a[data-ref="${GENERAL}#table-6.4.5-1"]`);
  await page.click('[id="table-6.4.5-1"] a[href*="compare/cut-flatness"]');
  await page.fill('input[name=t]', '30');
  await textOf(page, 'tr:has-text("Table 6.4.5-1") output').toBe('→ ≤ 1.5 mm ★ Strictest');
  await expect.poll(() => page.url()).toMatch(/compare\/cut-flatness\/\?t=30/);
  expect(await page.locator('.chart .series').count()).toBeGreaterThan(0);
  // The owner's own limit is in no set of like limits: it is evaluated, and not ranked.
  await textOf(page, 'tr:has-text("Q/WORKS") output').toBe('→ ≤ 1.2 mm');
});

test('search crosses languages, filters, and offers a calculator', async () => {
  const page = await site.open('en/search/?q=咬肉');
  await textOf(page, 'a[data-ref] mark').toBe('咬边');
  expect(
    new Set((await searchFor(page, '6.5.4')).map((ref) => ref.replace(/#(table-)?6\.5\.4$/, ''))).size,
  ).toBeGreaterThan(1);
  await searchFor(page, 'Q355 preheat 50 mm');
  await page.getByLabel('Field').selectOption('towers');
  await expect.poll(() => page.getAttribute('a[data-ref]', 'data-ref')).toMatch(/^(t-cec|gy)-/);
  expect(page.url()).toContain('field=towers');
  await page.click('.offer');
  await textOf(page, 'output[name=minPreheat]').toBe('60 °C');
});

test('odd queries do no harm', async () => {
  const page = await site.open('zh/search/');
  expect(await searchFor(page, '')).toEqual([]);
  await searchFor(page, '焊 weld'.repeat(1700));
  await searchFor(page, '<img src=x onerror=alert(1)>"\'\\ ( [ *');
  expect(await page.locator('.results img').count()).toBe(0);
  expect(await searchFor(page, '９．３．７')).toContain(`${GENERAL}#9.3.7`);
});

test('the Enter that confirms an IME’s candidate does not submit', async () => {
  const page = await site.open('zh/');
  await page.focus('input[name=q]');
  await page.waitForSelector('.results > div', { state: 'attached' });
  const ime = await page.context().newCDPSession(page);
  await ime.send('Input.imeSetComposition', { text: 'yure', selectionStart: 4, selectionEnd: 4 });
  await page.$eval('form[role=search]', (form: HTMLFormElement) => form.requestSubmit());
  await ime.send('Input.insertText', { text: '预热' });
  await page.waitForSelector('a[data-ref]');
  expect(page.url()).toBe(`${site.host.url}zh/`);
});

test('a slow early query never replaces a later one', async () => {
  const page = await site.open('zh/search/');
  await searchFor(page, '9.3.7');
  const held: (() => Promise<void>)[] = [];
  await page.route('**/search/zh/*.json', (route) => void held.push(() => route.continue()));
  await page.fill('input[name=q]', '咬边');
  await expect.poll(() => held.length).toBeGreaterThan(0);
  const later = await searchFor(page, '9.3.7');
  await Promise.all(held.map((release) => release()));
  await page.waitForTimeout(500);
  expect(await page.getAttribute('a[data-ref]', 'data-ref')).toBe(later[0]);
});

test('a chapter reads without JavaScript, and its anchor is not hidden under the header', async () => {
  const page = await site.phone({ javaScriptEnabled: false, viewport: { width: 1280, height: 800 }, isMobile: false });
  await page.goto(`${site.host.url}en/${GENERAL}/6/#table-6.4.5-1`);
  expect(await page.innerText('[id="table-6.4.5-1"]')).toMatch(/0\.05t and ≤\s2\.0\smm/);
  const [header, table] = await Promise.all(
    ['.site-header', '[id="table-6.4.5-1"]'].map((selector) => page.locator(selector).boundingBox()),
  );
  expect(table!.y).toBeGreaterThanOrEqual(header!.y + header!.height);
});

test('a citation is copied, a term opens in place, and the language switch keeps the place', async () => {
  const page = await site.open(`en/${GENERAL}/8/#8.6.6`, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.click('[id="8.6.6"] > .heading button');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(`T/CSCS 016-2021, clause 8.6.6 ${page.url()}`);
  await page.click('[id="8.6.6"] a.term:text-is("heat input")');
  await textOf(page, '.definition').toMatch(/^heat input — \w+/);
  await page.click('[data-language]');
  await page.waitForURL(`${site.host.url}zh/${GENERAL}/8/#8.6.6`);
});

test('an owner’s copy is shown as text beside the note, searched, and reported', async () => {
  const page = await site.open('zh/q-works-1/1/');
  expect(await page.innerText('[id="1.1.2"] .original')).toContain('<script>alert(1)</script>');
  expect(await page.locator('[id="1.1.2"] .original math').count()).toBe(3);
  await site.go(page, 'zh/search/');
  expect((await searchFor(page, '小块余料难以再用'))[0]).toBe('q-works-1#1.1.3');
  for (const line of [
    'scan 3.md: q-works-1, 3 of 3 clauses matched',
    'scan 4.pdf: skipped, because it is a PDF',
    'holds the publishers’ text',
  ])
    expect(inject('builds').report).toContain(line);
});

test('a wrong address gets the 404 page, with working search', async () => {
  const page = await site.open('zh/no/such/page/');
  expect(await searchFor(page, '9.3.7')).toContain(`${GENERAL}#9.3.7`);
});

test('every link on every page stays under the base path and leads somewhere, and every page can be indexed', () => {
  const out = inject('builds').first;
  const files = new Set(filesIn(out));
  const pages = new Map(
    [...files].filter((path) => path.endsWith('.html')).map((path) => [path, readFileSync(join(out, path), 'utf8')]),
  );
  const ids = new Map(
    [...pages].map(([path, html]) => [path, new Set([...html.matchAll(/ id="([^"]+)"/g)].map((match) => match[1]))]),
  );
  const sitemap = readFileSync(join(out, 'sitemap.xml'), 'utf8');
  const dead = new Set<string>();
  for (const [path, html] of pages) {
    for (const [, link = ''] of html.matchAll(/<(?:a|link|script)\b[^>]*? (?:href|src)="([^"]*)"/g)) {
      const { origin, pathname, hash } = new URL(link, `https://example.com${BASE}${path}`);
      const target = pathname.slice(BASE.length).replace(/(^|\/)$/, '$1index.html');
      if (
        origin !== 'https://example.com' ||
        !pathname.startsWith(BASE) ||
        !files.has(target) ||
        (hash && !ids.get(target)?.has(hash.slice(1)))
      )
        dead.add(`${path} → ${link}`);
    }
    expect(html, path).toMatch(
      /<meta name="description" content="[^"]+"[^]*hreflang="en"[^]*http-equiv="content-security-policy"/,
    );
    if (!path.includes('/')) continue;
    const address = `https://example.com${BASE}${path.replace('index.html', '')}`;
    expect(
      [html.includes(`rel="canonical" href="${address}"`), sitemap.includes(`<loc>${address}</loc>`)],
      path,
    ).toEqual([true, true]);
  }
  expect([...dead].slice(0, 10)).toEqual([]);
  expect(pages.size).toBeGreaterThan(500);
});
