import { expect, test } from '@playwright/test';
import { CHAPTER, open } from './figure.ts';

const lengthOf = (page) => page.evaluate(() => document.documentElement.scrollHeight);
const isSkipped = (block) =>
  !block.firstElementChild.checkVisibility({ contentVisibilityAuto: true });

/** Holds the page back, so that it counts as having come over a slow line. */
const slowly = (page) =>
  page.route(`**/${CHAPTER}`, (route) => setTimeout(() => route.continue(), 1600));

test.use({ viewport: { width: 360, height: 740 }, serviceWorkers: 'block' });

test('on a slow line distant text is laid out later, and a link holds its place', async ({
  page,
}) => {
  await slowly(page);
  await page.goto(`${CHAPTER}#summary`);
  await expect(page.locator('.blocks > :not(.laid-out)').first()).toBeAttached();
  await expect(page.locator('.blocks > :not(.laid-out)')).toHaveCount(0, { timeout: 30_000 });
  expect(Math.abs((await page.locator('#summary').boundingBox()).y)).toBeLessThan(80);
  expect(await page.locator('.proof').first().evaluate(isSkipped)).toBe(false);
});

test('while a figure is in use distant text is skipped, and the page keeps its length', async ({
  page,
}) => {
  const { figure } = await open(page, 'fig-sirt-first-look');
  await expect(page.locator('.blocks > :not(.laid-out)')).toHaveCount(0, { timeout: 30_000 });
  await page.waitForLoadState('networkidle');
  const before = await lengthOf(page);
  await figure.locator('[type=range]').first().press('Shift');
  await expect.poll(() => page.locator('.proof').last().evaluate(isSkipped)).toBe(true);
  expect(await lengthOf(page)).toBe(before);
});

test('a reload puts the reader back where they were', async ({ page }) => {
  await page.goto(CHAPTER);
  await expect(page.locator('.blocks > :not(.laid-out)')).toHaveCount(0, { timeout: 30_000 });
  const proof = page.locator('.proof').last();
  await proof.evaluate((block) => block.scrollIntoView());
  await page.waitForLoadState('networkidle');
  await page.reload();
  await expect.poll(async () => Math.abs((await proof.boundingBox()).y)).toBeLessThan(120);
});
