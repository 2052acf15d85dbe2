import { test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { violations, WCAG } from './axe.ts';
import { expect } from './expect.ts';
import { CHAPTER, open, wake } from './figure.ts';
import { htmlOf, readingRoutes, routes } from './site.ts';

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await file.path());
}

test('every figure has an embed, and a place in the list', async ({ page }) => {
  const ids = readingRoutes().flatMap((route) =>
    [...htmlOf(route).matchAll(/<figure id="(fig-[^"]+)"/g)].map(([, id]) => id),
  );
  const embeds = routes().filter((route) => route.startsWith('embed/'));
  expect(embeds).toEqual(ids.map((id) => `embed/${id}/`).sort());
  await page.goto('figures/');
  await expect(page.locator('.figure-list .thumbnail:has(path)')).toHaveCount(ids.length);
});

test('the embed code shows the figure in its state, with a link back', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { box, menuItem } = await open(page, 'fig-sirt-runs');
  await box('beta').fill('0.06');
  await box('gamma').fill('0.91');
  await (await menuItem('Copy embed code')).click();
  const code = await page.evaluate(() => navigator.clipboard.readText());

  const notes = await context.newPage();

  await notes.route('**/notes.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: code }),
  );
  await notes.goto('notes.html');
  const frame = notes.frameLocator('iframe');
  await expect(frame.locator('output[name="r0"]')).toHaveText('10.00');
  await expect(frame.getByRole('link', { name: 'Open it in the book' })).toHaveAttribute(
    'href',
    /diarrhoea\/\?fig-sirt-runs\.beta=0\.06&fig-sirt-runs\.gamma=0\.91#fig-sirt-runs$/,
  );
  expect(await frame.locator('html').evaluate((root) => root.scrollHeight - innerHeight)).toBe(0);
});

test('an embed passes axe', async ({ page }) => {
  await page.goto('embed/fig-sirt-bifurcation/');
  await wake(page, 'fig-sirt-bifurcation');
  expect(await violations(page, { only: WCAG })).toEqual([]);
});

test('a figure downloads as SVG, PNG and CSV, in its state', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const { figure, menuItem } = await open(page, 'fig-sirt-runs', '?fig-sirt-runs.I(0)=42');
  await (await menuItem('Show the data')).click();
  await expect(figure.getByRole('row').nth(1)).toHaveText('02005425');

  expect(String(await download(page, await menuItem('Download CSV')))).toContain(
    '\r\n0,200,5,42,5\r\n',
  );
  const svg = String(await download(page, await menuItem('Download SVG')));
  expect(svg).toContain('data:font/woff2');
  expect(svg).toContain('stroke="rgb(17, 120, 210)"');
  expect(svg).not.toMatch(/var\(|class=|href=|url\((?!data:|#|&quot;#)/);
  const png = await download(page, await menuItem('Download PNG'));
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(3 * Number(/width="(\d+)"/.exec(svg)[1]));
});

test('full screen enlarges the figure, and its cursor still reads true', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  const { figure, menuItem } = await open(page, 'fig-sirt-first-look');
  const before = await figure.locator('.legend, .axis-name').first().boundingBox();
  await (await menuItem('Full screen')).click();
  await expect(page.locator('figure:fullscreen')).toBeVisible();
  await expect(await menuItem('Leave full screen')).toBeInViewport({ ratio: 1 });
  await figure.getByRole('button', { name: 'Share and download' }).click();
  const after = await figure.locator('.legend, .axis-name').first().boundingBox();
  expect(after.height).toBeGreaterThan(1.5 * before.height);
  await figure.locator('.series').hover({ position: { x: 5, y: 5 } });
  await figure.locator('.u-over').hover();
  await expect(figure.locator('.values')).toHaveText(/^t30I13\.08$/);
});

for (const from of ['glossary/', 'chapters/renamed/']) {
  test(`a link to a figure that has left /${from} arrives with its state`, async ({ page }) => {
    await page.goto(`${from}?fig-sirt-runs.beta=0.06#fig-sirt-runs`);
    await expect(page.locator('#fig-sirt-runs output[name="r0"]')).toHaveText('11.24');
    await expect(page).toHaveURL(new RegExp(CHAPTER));
  });
}

test('a link lands on its figure even when the fonts come late', async ({ page }) => {
  const { promise: shown, resolve } = Promise.withResolvers();
  await page.route('**/*.woff2', (route) => shown.then(() => route.continue()));
  await page.goto(`${CHAPTER}#fig-sirt-bifurcation`, { waitUntil: 'domcontentloaded' });
  resolve();
  await page.waitForLoadState();
  await page.evaluate(() => document.fonts.ready);
  await expect(page.locator('#fig-sirt-bifurcation [data-awake] [aria-busy=false]')).toBeAttached();
  const { y } = await page.locator('#fig-sirt-bifurcation').boundingBox();
  expect(Math.abs(y)).toBeLessThan(80);
});
