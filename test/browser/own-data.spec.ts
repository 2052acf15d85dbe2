import { test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { violations, WCAG } from './axe.ts';
import { expect } from './expect.ts';
import { finished } from './workbench.ts';

const cases = JSON.parse(readFileSync('test/fixtures/cases/tables.json', 'utf8'));
const caseNamed = (name) => cases.find((one) => one.name === name);

async function open(page, { model, file }) {
  await page.goto(`./workbench/#model=${encodeURIComponent(model)}`);
  const buffer = file.text ? Buffer.from(file.text) : Buffer.from(file.base64, 'base64');
  await page
    .getByLabel('Choose a CSV file')
    .setInputFiles({ name: `data.${file.type}`, mimeType: '', buffer });
  return page.locator('#sec-data');
}

/** The tables of these tests were all made with β = 0.6 and γ = 0.25. */
async function expectTrueRates(section) {
  for (const name of ['beta', 'gamma'])
    await section.locator(`[type=checkbox][value=${name}]`).check();
  await section.getByRole('button', { name: 'Fit', exact: true }).click();
  await expect(section.locator('.fitted table')).toContainText(/0\.6000[^]*0\.2500/, {
    timeout: 90_000,
  });
}

test('on a phone, one region and a window are chosen beside the plot', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const { model, file } = caseNamed('two-countries-long');
  const before = '2021-05-22,Norland,0\n2021-05-27,Norland,0\n';
  const after = '2021-07-11,Norland,900\n2021-07-21,Norland,1200\n';
  const section = await open(page, { model, file: { ...file, text: file.text + before + after } });
  await expect(section.getByRole('alert').first()).toContainText(
    '"location" tells these rows apart',
  );
  await section.getByLabel('location').first().selectOption('=Norland');
  await section.locator('th').getByLabel('active').selectOption('I');

  // The plot spans 60 days, and the outbreak runs from day 10 to day 40.
  const strips = section.locator('.strips');
  await expect(strips.getByRole('img', { name: /active/ })).toHaveCount(1);
  await finished(page);
  const { width, height } = await strips.boundingBox();
  const goTo = (day) => strips.hover({ position: { x: (day / 60) * width, y: height / 2 } });
  await goTo(13);
  await page.mouse.down();
  await goTo(40);
  await page.mouse.up();
  await expect(section.getByLabel('From', { exact: true })).toHaveValue('2021-06-04');
  await expect(section.getByLabel('To', { exact: true })).toHaveValue('2021-07-01');
  await section.getByRole('slider', { name: 'Start of the window' }).press('ArrowLeft');
  await expect(section.locator('.account')).toContainText(
    '11 of 15, from 2021-06-01 to 2021-07-01',
  );

  await expectTrueRates(section);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  const include = ['#sec-data'];
  expect(await violations(page, { only: WCAG, include, exclude: ['.katex'] })).toEqual([]);
});

test('the reader of workbooks is fetched only for a workbook', async ({ page, context }) => {
  const fetched = [];
  context.on('request', (request) => fetched.push(request.url()));
  const section = await open(page, caseNamed('dates-across'));
  await expect(section.locator('.account')).toContainText('along the header');
  expect(fetched.join()).not.toContain('workbook');

  const buffer = Buffer.from(caseNamed('ward-counts').file.base64, 'base64');
  await page
    .getByLabel('Choose a CSV file')
    .setInputFiles({ name: 'ward.xlsx', mimeType: '', buffer });
  await section.locator('th').getByLabel('ill').selectOption('I');
  await expectTrueRates(section);
  expect(fetched.join()).toContain('workbook');
});

test('a cumulative column is offered a total, and a formula is typed and drawn', async ({
  page,
}) => {
  const section = await open(page, caseNamed('running-total'));
  const choice = section.locator('th').getByLabel('cumulative_cases');
  await choice.selectOption('I');
  await section.getByRole('button', { name: 'Match it to total:I' }).click();
  await expect(choice).toHaveValue('total:I');
  await expect(section.locator('.refusal')).toHaveCount(0);

  await section.getByText('Sums, formulas and lists of cases').click();
  await section.getByLabel('In the model').first().fill('I + R');
  await page.keyboard.press('Enter');
  for (const name of ['beta', 'gamma'])
    await section.locator(`[type=checkbox][value=${name}]`).check();
  await section.getByRole('button', { name: 'Fit', exact: true }).click();
  await expect(section.locator('.fitted table')).toContainText(/0\.4000[^]*0\.1500/, {
    timeout: 90_000,
  });
  const stage = section.locator('#fig-own-fit .stage[aria-busy=false]');
  await stage.scrollIntoViewIfNeeded();
  await expect(stage).toContainText('I + R');
});
