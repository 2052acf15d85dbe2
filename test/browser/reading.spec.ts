import { test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from './expect.ts';
import { BASE, chapters, FOLDER, htmlOf } from './site.ts';

function chapterWith(pattern) {
  const route = chapters().find((one) => pattern.test(htmlOf(one)));
  expect(route, `a chapter with ${pattern}`).toBeDefined();
  return `./${route}`;
}

const paper = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

test('search opens by keyboard, loads only then, and finds an Indonesian term', async ({
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto('./references/');
  expect(fetched.filter((url) => /pagefind|search/.test(url))).toEqual([]);
  await page.keyboard.press('/');
  await page.keyboard.type('bilangan reproduksi dasar');
  const hit = page.locator('#search a[href$="glossary/#term-basic-reproduction-number"]');
  await expect(hit).toBeVisible();
  await page.keyboard.press('ArrowDown');
  const first = page.locator('#search a').first();
  await expect(first).toBeFocused();
  const target = await first.evaluate((link) => link.href);
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(target);
});

test('search says when it finds nothing, keeps markup as text, and closes with Escape', async ({
  page,
}) => {
  await page.goto('./references/');
  await page.keyboard.press('Control+k');
  await page.keyboard.type('"<img src=x> zzqqxx"');
  await expect(page.locator('#search [role=status]')).toHaveText('Nothing found.');
  await page.keyboard.press('Escape');
  await expect(page.locator('#search')).toBeHidden();
});

test('the Indonesian search knows affixes and English terms, and stays in its language', async ({
  page,
}) => {
  await page.goto('./id/references/');
  await page.getByRole('button', { name: 'Cari' }).click();
  const box = page.getByRole('searchbox');
  const hits = page.locator('#search a');
  await box.fill('basic reproduction number');
  await expect(
    page.locator('#search a[href$="id/glossary/#term-basic-reproduction-number"]'),
  ).toBeVisible();
  await box.fill('"zzqqxx"');
  await expect(page.locator('#search [role=status]')).toHaveText('Tidak ditemukan.');
  // The book does not have this form of the word.
  await box.fill('vaksinasinyalah');
  await expect(hits.locator('mark', { hasText: /^vaksinasi\W*$/ }).first()).toBeVisible();
  await expect(page.locator(`#search a:not([href^="${BASE}id/"])`)).toHaveCount(0);
});

test('search recovers when its index could not be fetched at first', async ({ page }) => {
  await page.goto('./references/');
  await page.route('**/pagefind/**', (route) => route.abort());
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(page.locator('#search [role=status]')).toContainText('could not be loaded');
  await page.unrouteAll();
  await page.keyboard.type('Kermack');
  await expect(page.locator('#search a').first()).toBeVisible();
});

test('a reference shows its equation on focus, until Escape', async ({ page }) => {
  await page.goto(chapterWith(/class="ref" href="[^"]*#eq-/));
  const link = page.locator('.prose > p a.ref[href*="#eq-"]').first();
  await page.keyboard.press('Tab');
  await link.focus();
  await expect(page.getByRole('tooltip').locator('.number')).toHaveText(await link.innerText());
  await expect(page.getByRole('tooltip').locator('.katex').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toHaveCount(0);
});

test('a term shows its glossary entry on hover, with no error', async ({ page }) => {
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(chapterWith(/class="term"/));
  await page.locator('a.term:visible').first().hover();
  await expect(page.getByRole('tooltip').locator('[lang=id]')).toBeVisible();
  await page.mouse.move(0, 0);
  await expect(page.getByRole('tooltip')).toHaveCount(0);
  expect(errors).toEqual([]);
});

test('the sidebar follows the section being read', async ({ page }) => {
  await page.goto(chapterWith(/class="[^"]*\bsections"/));
  const link = page.locator('#sidebar .sections a').first();
  await expect(link).not.toHaveAttribute('aria-current');
  await page
    .locator(`h2:has(> a[href="${await link.getAttribute('href')}"])`)
    .evaluate((h) => h.scrollIntoView());
  await expect(link).toHaveAttribute('aria-current', 'location');
});

test('the contents open on a phone with scripts off', async ({ browser, baseURL }) => {
  const page = await browser.newPage({
    javaScriptEnabled: false,
    viewport: { width: 360, height: 740 },
  });
  await page.goto(`${baseURL}references/`);
  await page.getByRole('button', { name: 'Contents' }).click();
  await page.locator('#sidebar').getByRole('link', { name: 'Glossary' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Glossary');
});

test('a chosen theme is in force before any fetched script runs', async ({ page }) => {
  await page.goto('./references/');
  const light = await paper(page);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  const dark = await paper(page);
  expect(dark).not.toBe(light);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([
    expect.stringContaining(BASE),
  ]);
  await page.route('**/*.js', (route) => route.abort());
  await page.reload();
  expect(await paper(page)).toBe(dark);
});

test('the theme switches where storage is blocked', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new Error('blocked');
      },
    });
  });
  await page.goto('./references/');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('the chrome runs on less than 6 kB of gzipped JavaScript', async ({ page }) => {
  const scripts = [];
  page.on(
    'request',
    (request) => request.resourceType() === 'script' && scripts.push(request.url()),
  );
  await page.goto('./references/', { waitUntil: 'networkidle' });
  const sizes = scripts.map(
    (url) => gzipSync(readFileSync(`${FOLDER}/${url.split(BASE)[1]}`)).length,
  );
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThan(6000);
});

test('the fonts that stand in are as wide as the book’s, so that a late swap moves few lines', async ({
  page,
}) => {
  const fonts = Promise.withResolvers();
  await page.route('**/*.woff2', (font) => fonts.promise.then(() => font.continue()));
  await page.goto('./', { waitUntil: 'domcontentloaded' });
  await page.evaluate(() => {
    const text = document
      .querySelector('main')
      .textContent.match(/\b[a-z]+ /g)
      .slice(0, 300)
      .join('');
    for (const font of [
      '400 17px var(--serif)',
      'italic 400 17px var(--serif)',
      '600 17px var(--serif)',
      '400 17px var(--sans)',
      '600 17px var(--sans)',
    ]) {
      const sample = Object.assign(document.createElement('samp'), { textContent: text });
      Object.assign(sample.style, { font, position: 'fixed', whiteSpace: 'nowrap' });
      document.body.append(sample);
    }
  });
  const widths = () => page.locator('samp').evaluateAll((all) => all.map((one) => one.offsetWidth));
  const before = await widths();
  fonts.resolve();
  await page.evaluate(() => document.fonts.ready);
  const after = await widths();
  expect(after).not.toEqual(before);
  for (const [i, width] of after.entries())
    expect(Math.abs(before[i] / width - 1)).toBeLessThan(0.03);
});
