import { readFileSync } from 'node:fs';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { downloaded, FLATNESS, textOf, useSite } from './site.ts';

const site = useSite();
const FILE = readFileSync('test/fixtures/sheet-v1.json');
const upload = (buffer: Buffer) => ({ name: 'sheet.json', mimeType: 'application/json', buffer });

describe('a calculator', () => {
  test.each([
    ['preheat/?grade=Q355&thickness=50', 'heatedWidth', '100 mm'],
    ['bolt-length/?size=M20&grip=12%2B14%2B12', 'length', '70 mm'],
    ['torque/?size=M20&grade=10.9&k=0,13', 'finalTorque', '442 N·m'],
    ['hot-straightening/?grade=Q370qD', 'max', '750 °C'],
    ['cut-edge/?thickness=12', 'flatness', '≤ 0.6 mm'],
    ['carbon-equivalent/?C=0.18&Mn=1.2', 'cev', '0.38%'],
    ['slip-factor/?load1=310&boltA1=155&boltB1=155', 'slipFactor', '0.5'],
    ['cold-bending/?size=20', 'minRadius', '500 mm'],
    ['hydrogen-release/?thickness=100', 'hours', '2 h'],
    ['torque-sample/?joints=101&boltsPerJoint=8', 'sampleJoints', '11'],
  ])('%s gives %s, with touch targets of 44 px', async (path, name, value) => {
    const page = await site.open(`zh/calculators/${path}`);
    await textOf(page, `output[name=${name}]`).toBe(value);
    const small = await page.$$eval('main :is(button, input, select, summary)', (controls) =>
      controls
        .filter(
          (control) =>
            control.checkVisibility() &&
            Math.min(control.getBoundingClientRect().width, control.getBoundingClientRect().height) < 44,
        )
        .map((control) => control.outerHTML),
    );
    expect(small).toEqual([]);
  });

  test('answers bad input at its field, keeps what was typed, and shows no stale result', async () => {
    const page = await site.open('en/calculators/preheat/?grade=Q355&thickness=50');
    await page.fill('input[name=thickness]', '1,200');
    await textOf(page, '.field:has([name=thickness]) .error').toMatch(/ambiguous/);
    expect([
      await page.inputValue('input[name=thickness]'),
      await page.innerText('output[name=minPreheat]'),
      await page.locator('.steps').count(),
    ]).toEqual(['1,200', '—', 0]);
    await page.fill('input[name=thickness]', '１２。５');
    await page.fill('input[name=ambient]', '5');
    await page.getByLabel('Change sign').click();
    await textOf(page, 'output[name=minPreheat]').toBe('20 °C');
    await textOf(page, '.peers').toMatch(/T\/CEC 137[^]*procedure test/);
    await page.click('[data-language]');
    await page.waitForURL(/\/zh\//);
    await expect.poll(() => page.inputValue('input[name=ambient]')).toBe('-5');
  });

  test('is shared as a link, and as a QR code that scans', async () => {
    const page = await site.open('en/calculators/torque/?size=M20&grade=10.9&k=0.13', {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await page.click('text=Copy link');
    await textOf(page, '[data-announce]').toBe('Link copied');
    await page.click('text=QR code');
    const { data, width, height } = PNG.sync.read(await page.locator('.poster svg').screenshot());
    expect(jsQR(new Uint8ClampedArray(data), width, height)?.data).toBe(page.url());
    await textOf(page, 'output[name=finalTorque]').toBe('442 N·m');
  });
});

describe('the checker', () => {
  test.each([
    [`${FLATNESS}&t=30&deviation=1.5`, 'pass'],
    [`${FLATNESS.replace('%23', '#')}&t=30&deviation=1.6`, 'fail'],
    ['limit=hull-accuracy%23table-2.1.1/length.standard&nominal=1000&measured=997', 'tolerable'],
    ['limit=t-cscs-016-2021%23table-6.8.5/hole-angle&deviation=0', null],
    ['limit=t-cscs-016-2021%23table-A.0.1-1/length&L=24000&deviation=0', null],
  ])('%s is %s', async (query, verdict) => {
    const page = await site.open(`en/check/?${query}`);
    expect(await page.getAttribute('output[name=verdict]', 'data-verdict')).toBe(verdict);
    if (!verdict) await textOf(page, 'form .caution').toMatch(/no verdict/);
  });

  test('finds a limit by words, and a table by standard and member', async () => {
    const page = await site.open('zh/check/');
    await page.fill('input[name=find]', '焊接H型钢 扭曲');
    await expect
      .poll(() =>
        page.$$eval('[data-limit]', (links) => links.slice(0, 5).map((link) => link.getAttribute('data-limit'))),
      )
      .toContain('t-cscs-016-2021#table-A.0.1-2/twist');
    await page.selectOption('select[name=standard]', 't-cscs-016-2021');
    await page.selectOption('select[name=limit]', 't-cscs-016-2021#table-6.4.5-1');
    await page.click('[data-add]');
    await page.click('.outcome a');
    await expect.poll(() => page.locator('.line').count()).toBe(4);
  });
});

describe('the sheet', () => {
  test('takes a calculator’s result, follows a second tab, and goes to another phone as a file', async () => {
    const page = await site.open('en/calculators/preheat/?grade=Q355&thickness=50');
    await page.click('[data-add]');
    await page.click('.outcome a');
    const tab = await page.context().newPage();
    await site.go(tab, 'en/sheet/');
    await page.fill('input[name=mark]', '<b>11-12</b>');
    await tab.fill('input[name=remark]', 'from the other tab');
    await expect.poll(() => page.inputValue('input[name=remark]')).toBe('from the other tab');

    const other = await site.open('zh/sheet/');
    await other.setInputFiles('input[type=file]', upload(await downloaded(page, '[data-export=json]')));
    await textOf(other, '.line').toContain('60 °C');
    expect(await other.inputValue('input[name=mark]')).toBe('<b>11-12</b>');
    await other.click('text=删除此行');
    await other.click('text=撤销');
    expect(await other.inputValue('input[name=remark]')).toBe('from the other tab');
  });

  test('prints as a record to sign', async () => {
    const page = await site.open('en/sheet/');
    await page.setInputFiles('input[type=file]', upload(FILE));
    await page.waitForSelector('.line');
    await page.emulateMedia({ media: 'print' });
    expect(await page.innerText('main')).toMatch(
      /11-12[^]*Table 6\.4\.5-1[^]*≤ 1\.5 mm[^]*1\.2; １。６ ✕[^]*Fail[^]*Inspected by/,
    );
    expect(await page.locator('input:visible').count()).toBe(0);
  });

  test('works with storage blocked, and says so', async () => {
    const page = await site.phone();
    await page.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get: () => {
          throw new DOMException('denied', 'SecurityError');
        },
      }),
    );
    await site.go(page, 'en/sheet/');
    await page.setInputFiles('input[type=file]', upload(FILE));
    await textOf(page, '.sheets [role=alert]').toMatch(/does not let this site use storage/);
    expect(JSON.parse(String(await downloaded(page, '[data-export=json]'))).lines).toHaveLength(4);
    await page.setInputFiles('input[type=file]', upload(Buffer.alloc(6 * 2 ** 20)));
    await textOf(page, '[data-report]').toMatch(/over 5 MB/);
  });

  test('holds 2,000 readings, and draws only a page of its lines', async () => {
    const sheet = JSON.parse(String(FILE));
    sheet.lines = Array.from({ length: 500 }, (_, order) => ({
      ...sheet.lines[0],
      order,
      readings: ['1', '1.1', '1.2', '1.3'],
    }));
    const page = await site.open('en/sheet/');
    await page.setInputFiles('input[type=file]', upload(Buffer.from(JSON.stringify(sheet))));
    await page.getByLabel('Reading 5 (mm)').last().fill('9');
    await page.reload();
    await textOf(page, 'text=Lines: 500').toContain('Pass: 499. Fail: 1');
    expect(await page.locator('.line').count()).toBe(25);
  });
});

describe.each(['zh', 'en'])('a trainee, in %s', (lang) => {
  test('works through a lesson', async () => {
    const page = await site.open(`${lang}/learn/`);
    await page.click('main a[href*=reading-a-limit]');
    const slider = page.locator('.live-reading').first();
    await slider.scrollIntoViewIfNeeded();
    await page.waitForFunction(() => !document.querySelector('[data-slider]')?.closest('[ssr]'));
    const verdict = () => slider.locator('[data-verdict]').getAttribute('data-verdict');
    const shape = () => slider.locator('svg').first().innerHTML();
    const before = await shape();
    expect(await verdict()).toBe('pass');
    await slider.locator('input[type=range]').press('End');
    await expect.poll(verdict).toBe('fail');
    expect(await shape()).not.toBe(before);

    const quizzes = await page.locator('[data-quiz]').all();
    expect(quizzes.length).toBeGreaterThan(2);
    for (const quiz of quizzes) {
      await quiz.scrollIntoViewIfNeeded();
      await expect.poll(() => quiz.evaluate((element) => element.closest('[ssr]'))).toBeNull();
      await quiz.locator('button').first().click();
      expect(await quiz.locator('[data-outcome]').getAttribute('data-outcome')).toMatch(/true|false/);
    }
  });

  test('takes a class’s test, and meets a missed question again', async () => {
    const [page, classmate] = [
      await site.open(`${lang}/learn/drill/?seed=abc`),
      await site.open(`${lang}/learn/drill/?seed=abc`),
    ];
    expect(await page.innerText('[data-question]')).toBe(await classmate.innerText('[data-question]'));
    const missed = [];
    for (let place = 0; place < 10; place++) {
      const question = await page.innerText('[data-question]');
      await page.click('.choices button >> nth=0');
      if ((await page.getAttribute('[data-outcome]', 'data-outcome')) === 'false') missed.push(question);
      expect(await page.locator('.steps li, .cites a').count()).toBeGreaterThan(1);
      await page.click('[data-next]');
    }
    expect(await page.innerText('[data-test]')).toContain(String(10 - missed.length));
    expect(await page.innerText('[data-question]')).toBe(missed[0]);
    await page.reload();
    await textOf(page, '[data-progress]').toMatch(new RegExp(`${10 - missed.length}(/| of )10`));
  });
});
