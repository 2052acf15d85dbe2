import { test } from '@playwright/test';
import { violations } from './axe.ts';
import { expect } from './expect.ts';

test('a study’s formulas are checked on a phone, and an added line is kept in the draft', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('./workbench/#example=yulida2022');
  const verdicts = page.getByRole('list', { name: 'Verdicts' }).getByRole('listitem');
  // The lines share the cores with the whole first report. This is only a guard against a hang.
  await verdicts.first().waitFor();
  await expect(verdicts.filter({ hasText: 'Fails' }).first()).toContainText('Multiply k by μ');

  const lines = page.getByRole('textbox', { name: 'Your lines of working' });
  await lines.fill('R0 = 5.617\nR0 = <img src=x>');
  await expect(verdicts).toHaveText([/^Holds.*own values/, /^Not read.*<img src=x>/]);
  expect(await violations(page, { include: ['.checking'] })).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);

  await page.reload();
  await expect(lines).toHaveValue('R0 = 5.617\nR0 = <img src=x>');
});
