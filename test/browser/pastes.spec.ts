import { test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { BARE, LATEX, PYTHON } from '../workbench/pastes.ts';
import { violations } from './axe.ts';
import { expect } from './expect.ts';

const editor = (page) => page.getByRole('textbox', { name: 'Model' });
const r0 = (page) => page.locator('output[name=r0]');
const button = (page, name) => page.getByRole('button', { name, exact: true });
const selection = (page) =>
  editor(page).evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd));

async function expectAccessible(page, part) {
  expect(await violations(page, { include: [part] })).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
}

test('a page of LaTeX is shown beside its model, which one undoable click adopts', async ({
  page,
}) => {
  await page.goto(`./workbench/#model=${encodeURIComponent(LATEX)}`);
  await expect(r0(page)).toHaveText('2.5000');
  const translation = page.locator('.translation');
  await translation.locator('.listing li', { hasText: 'beta = 0.002' }).getByRole('button').click();
  expect(await selection(page)).toContain('Contact rate');
  await expect(translation.locator('.guesses')).toContainText('Baseline');
  await translation.getByText(/left out$/).click();
  await expect(translation.locator('.left-out')).toContainText('<img src=x>');
  await expect(page.locator('main img')).toHaveCount(0);
  await expectAccessible(page, '.translation');

  await button(page, 'Edit this model instead').click();
  await expect(editor(page)).toHaveValue(/^dS\/dt = Lambda - beta\*S\*I - mu\*S$/m);
  await expect(translation).toHaveCount(0);
  await expect(r0(page)).toHaveText('2.5000');
  await button(page, 'Drafts').click();
  await expect(page.locator('#drafts li')).toHaveCount(3);
  await page.keyboard.press('Escape');
  await editor(page).press('ControlOrMeta+z');
  await expect(editor(page)).toHaveValue(LATEX);
});

test('a Python file keeps its text under a slider, whose value a draft and a link hold', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('./workbench/');
  await page
    .getByLabel('Open a file')
    .setInputFiles({ name: 'sir.py', mimeType: 'text/x-python', buffer: Buffer.from(PYTHON) });
  await expect(page.getByText('Translated from Python')).toBeVisible();
  await expect(r0(page)).toHaveText('2.5000');
  await page.locator('input[name=beta]').fill('0.004');
  await expect(r0(page)).toHaveText('5.0000');
  await expect(editor(page)).toHaveValue(`${PYTHON}\n=== added to the paste ===\nbeta = 0.004\n`);
  await expect(page.locator('.listing')).toContainText('beta = 0.004');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Python script').click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/^beta = 0.004/m);

  await button(page, 'Copy link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.reload();
  await expect(r0(page)).toHaveText('5.0000');
  const other = await context.newPage();
  await other.goto(link);
  await expect(r0(other)).toHaveText('5.0000');
  await expect(other.locator('#fig-own-simulation canvas').first()).toBeAttached();
});

test('bare equations give formulas on a phone, and the form brings the whole report', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('./workbench/');
  await expect(r0(page)).toBeVisible();
  await editor(page).fill(BARE);
  await expect(page.locator('#fig-own-diagram svg:visible').first()).toBeVisible();
  await expect(page.locator('.headline:visible annotation')).toHaveText(/R.*0.* = \\frac/);
  await expect(r0(page)).toBeHidden();
  await expect(page.locator('figure:visible')).toHaveCount(1);
  await expect(page.locator('.editor .error, .values-panel')).toHaveCount(0);

  const field = (name) => page.locator(`input[name="given ${name}"]`);
  const given = { Lambda: '8', beta: '0,002', mu: '1/25', gamma: 'x', 'I(0)': '10' };
  for (const [name, value] of Object.entries(given)) await field(name).fill(value);
  await button(page, 'Write them into the text').click();
  await expect(field('gamma')).toBeFocused();
  await expect(editor(page)).toHaveValue(BARE);
  await expectAccessible(page, '.workbench');

  await field('gamma').fill('0.12');
  await field('gamma').press('Enter');
  await expect(r0(page)).toHaveText('2.5000');
  await expect(r0(page)).toBeVisible();
  await expect(editor(page)).toHaveValue(
    `${BARE}\n\nLambda = 8\nbeta = 0.002\nmu = 1/25\ngamma = 0.12\nI(0) = 10\n`,
  );
});
