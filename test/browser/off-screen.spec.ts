import { test } from '@playwright/test';
import { expect } from './expect.ts';
import { CHAPTER } from './figure.ts';

const isSkipped = (block) =>
  !block.firstElementChild.checkVisibility({ contentVisibilityAuto: true });
const distanceFromTop = async (locator) => Math.abs((await locator.boundingBox()).y);

test.use({ viewport: { width: 360, height: 740 } });

test('distant text is skipped until the reader comes near it', async ({ page }) => {
  await page.goto(CHAPTER);
  const proof = page.locator('.proof').last();
  expect(await proof.evaluate(isSkipped)).toBe(true);
  await proof.scrollIntoViewIfNeeded();
  await expect.poll(() => proof.evaluate(isSkipped)).toBe(false);
});

test('a link to the end of a chapter holds its place', async ({ page }) => {
  await page.goto(`${CHAPTER}#summary`, { waitUntil: 'networkidle' });
  expect(await distanceFromTop(page.locator('#summary'))).toBeLessThan(80);
});

test('a reload puts the reader back where they were', async ({ page }) => {
  await page.goto(CHAPTER);
  // A reader passes the blocks on the way, which gives them their true heights.
  const proof = page.locator('.proof').last();
  await proof.evaluate(async (block) => {
    while (block.getBoundingClientRect().top > 0) {
      scrollBy({ top: 700, behavior: 'instant' });
      await new Promise(requestAnimationFrame);
    }
    block.scrollIntoView({ behavior: 'instant' });
  });
  await page.evaluate(() => document.fonts.ready);
  await page.reload();
  await expect.poll(() => distanceFromTop(proof)).toBeLessThan(120);
});
