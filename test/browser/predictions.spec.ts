import { test } from '@playwright/test';
import { violations } from './axe.ts';
import { expect } from './expect.ts';
import { lighten } from './whole-page.ts';

const METHODS = 'chapters/numerical-methods/';

function prediction(page, name) {
  const root = page.locator(`[data-predict=predict-${name}]`);
  const button = (name) => root.getByRole('button', { name });
  return { root, button, figure: root.locator('figure[data-figure]') };
}

const violationsIn = (page, name) =>
  violations(page, { include: [`#predict-${name}`], exclude: ['.katex'] });

test('a choice and a number open their results, stand beside them, and are remembered', async ({
  page,
}) => {
  await page.goto(METHODS);
  await page.evaluate(lighten);
  const [choice, number] = [prediction(page, 'stable-step'), prediction(page, 'fair-race')];
  await choice.root.scrollIntoViewIfNeeded();
  await expect(choice.button(/sixteen/)).toBeEnabled();
  expect(await choice.root.ariaSnapshot()).not.toMatch(/answer is|same limit|figure "/);
  expect(await violationsIn(page, 'stable-step')).toEqual([]);
  await choice.button(/sixteen/).click();
  await expect(choice.root.getByText('You chose C. The answer is A.')).toBeFocused();
  await expect(choice.figure.locator('[data-awake]')).toBeVisible();
  expect(await violationsIn(page, 'stable-step')).toEqual([]);

  const box = number.root.getByLabel('Your guess');
  await box.fill('many');
  await box.press('Enter');
  await expect(number.root.locator('.ask').getByRole('alert')).toContainText('Type a number');
  await expect(number.figure).toBeHidden();
  await box.fill('2,5');
  await box.press('Enter');
  await expect(number.root.locator('.truth')).toHaveText(/The model gives\s+5601\s+times/);

  await page.reload();
  await expect(box).toHaveValue('2,5');
  await expect(choice.root).toContainText('You chose C.');
  await number.button('Predict again').click();
  await expect(number.figure).toBeHidden();
  await expect(box).toHaveValue('');
});

test('a sketch is drawn by pointer or keys, and then lies on the true curve’s axes', async ({
  page,
}) => {
  await page.goto(METHODS);
  const { root, button, figure } = prediction(page, 'spreadsheet');
  const pad = root.getByRole('application', { name: 'Your sketch' });
  const drawn = root.getByRole('img', { name: 'Your sketch' }).locator('path');
  await pad.hover();
  await button('Compare').click();
  await expect(root).toContainText('Draw a curve first');

  const { x, y, width, height } = await pad.boundingBox();
  await page.mouse.move(x + width / 4, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width + 9, y - 9);
  await page.mouse.up();
  await button('Compare').click();
  await expect(drawn).toHaveAttribute('d', /^M0\.25 0\.(5|49)\d*L.* 1 0$/);
  await expect(root.locator('.sketch .labels:visible')).toContainText('spreadsheet');
  await expect(figure).toBeVisible();

  await button('Predict again').click();
  for (const key of ['Right', ...Array(5).fill('Up')]) await pad.press(`Arrow${key}`);
  await expect(root.locator('.sketch').getByRole('status')).toContainText(/: 2\.5\. .*: 150\.$/);
  await pad.press('Enter');
  await expect(drawn).toHaveAttribute('d', /^M0 1L0 1 0\.083\d+ 0\.75$/);
});

test('nothing is hidden from a skip, a link, a search, an embed or print', async ({ page }) => {
  const [first, second, third] = ['spreadsheet', 'fair-race', 'stable-step'].map((name) =>
    prediction(page, name),
  );
  await page.goto(`${METHODS}?fig-methods-order.beta=0.6#fig-methods-factor`);
  await expect(third.figure).toBeInViewport();
  await expect(second.figure).toBeVisible();
  await expect(first.figure).toBeHidden();
  await page.locator('a.ref[href$="#fig-methods-spreadsheet"]').first().dispatchEvent('click');
  await expect(first.figure).toBeInViewport();

  await page.goto(METHODS);
  await page.emulateMedia({ media: 'print' });
  await expect(second.figure).toBeVisible();
  await page.emulateMedia({ media: 'screen' });
  await second.button('Skip').click();
  await expect(second.figure).toBeVisible();
  await page.evaluate(() => (location.hash = 'fig-methods-spreadsheet'));
  await expect(first.figure).toBeInViewport();

  await page.goto('chapters/fitting/');
  await page.locator('.opens-search').click();
  await page.locator('#search input').fill('absolutely stable');
  await page.locator('#search a[href$="#sec-stiffness"]').click();
  await expect(third.figure).toBeVisible();
  await expect(first.figure).toBeHidden();

  await page.goto('embed/fig-methods-factor/');
  await expect(page.locator('#fig-methods-factor [data-awake]')).toBeVisible();
  // Laying out the whole book takes a minute, so the other chapters are put out of sight.
  await page.addInitScript(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('.whole-book > section:not(#numerical-methods) { display: none }');
    document.adoptedStyleSheets = [sheet];
  });
  await page.goto('print/');
  await expect(third.figure).toBeVisible();
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });
  test('the question is followed by its result', async ({ page }) => {
    await page.goto(METHODS);
    const { root, button, figure } = prediction(page, 'fair-race');
    await expect(root.locator('.truth')).toBeVisible();
    await expect(figure).toBeVisible();
    await expect(button(/Skip|Compare|Predict again/)).toHaveCount(0);
  });
});
