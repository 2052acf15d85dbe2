import { test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { violations, WCAG } from './axe.ts';
import { expect } from './expect.ts';

const COMPUTED = { timeout: 90_000 };

async function openCase(page, file, name) {
  const cases = JSON.parse(readFileSync(`test/fixtures/cases/${file}.json`, 'utf8'));
  const { model, expected } = cases.find((one) => one.name === name);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(`./workbench/#model=${encodeURIComponent(model)}`);
  return expected;
}

const widthOf = (page) => page.evaluate(() => document.documentElement.scrollWidth);

test('on a phone, the Workbench finds an optimal control and compares its strategies', async ({
  page,
}) => {
  const { cost, costWithout } = await openCase(page, 'control', 'sirt-two-controls');
  const [optimum, strategies] = ['#sec-optimum', '#sec-strategies'].map((id) => page.locator(id));
  await expect(page.locator('#sec-conditions')).toContainText('Hamiltonian', COMPUTED);
  await expect(optimum).toContainText(cost.toFixed(3), COMPUTED);
  await expect(strategies).toContainText(costWithout.toFixed(3), COMPUTED);
  await expect(strategies.locator('tbody tr')).toHaveCount(4);
  await optimum.locator('figure').scrollIntoViewIfNeeded();
  await expect(optimum.locator('figure')).toContainText(cost.toFixed(1), COMPUTED);

  expect(await widthOf(page)).toBe(360);
  const include = ['#sec-optimum', '#sec-strategies'];
  expect(await violations(page, { only: WCAG, include, exclude: ['.katex'] })).toEqual([]);
});

test('on a phone, the Workbench gives the periodic R₀ of pulse vaccination', async ({ page }) => {
  const { r0 } = await openCase(page, 'seasons', 'pulse-vaccination');
  await expect(page.locator('output[name=r0]').first()).toContainText(r0.toFixed(3), COMPUTED);
  await expect(page.locator('#sec-periodic')).toContainText('Floquet', COMPUTED);
  expect(await widthOf(page)).toBe(360);
});
