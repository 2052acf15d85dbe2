import { test } from '@playwright/test';
import { expect } from './expect.ts';
import { CHAPTER, open, wake } from './figure.ts';
import { readingRoutes } from './site.ts';

const layer = (figure, name) =>
  figure.getByRole('group', { name: 'Layers' }).getByRole('button', { name });

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });
  test('every figure shows its picture', async ({ page }) => {
    let seen = 0;
    for (const route of readingRoutes()) {
      await page.goto(route);
      const figures = page.locator('figure[data-figure]');
      const picture = page.locator('.panel :is(svg, table):visible');
      const count = await figures.count();
      await expect(figures.filter({ has: picture }), route).toHaveCount(count);
      seen += count;
      await expect(page.locator('.live :is(button, select, [type=range]):visible')).toHaveCount(0);
    }
    expect(seen).toBeGreaterThan(0);
  });
});

test('a figure far down the page sleeps until it is near', async ({ page }) => {
  await open(page, 'fig-sirt-first-look');
  await expect(page.locator('#fig-sirt-bifurcation [data-awake]')).toHaveCount(0);
  await wake(page, 'fig-sirt-bifurcation');
});

test('a copied link restores its figure', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { figure, box, button, menuItem } = await open(page, 'fig-sirt-runs');
  await button('Pin this run').click();
  await box('beta').fill('0,06');
  await figure.getByLabel('Log scale').check();
  await button('Layers').click();
  await layer(figure, /recovered/).click();
  await (await menuItem('Copy link')).click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/\?fig-sirt-runs\.beta=0\.06&.*#fig-sirt-runs$/);
  await expect(page).toHaveURL(link);

  const other = await context.newPage();
  await other.goto(link);
  const restored = await wake(other, 'fig-sirt-runs');
  await expect(restored.locator('output[name="r0"]')).toHaveText('11.24');
  await expect(restored.getByLabel('Log scale')).toBeChecked();
  await restored.getByRole('button', { name: 'Layers' }).click();
  await expect(layer(restored, /recovered/)).toHaveAttribute('aria-pressed', 'false');
  await expect(restored.locator('.legend')).toContainText('pinned: β = 0.003');
});

test('a bad value gets a message, and the last good picture stays', async ({ page }) => {
  const { figure, box, button, r0 } = await open(page, 'fig-sirt-treatment');
  for (const [name, text, message] of [
    ['gamma', 'fast', 'Type a number'],
    ['gamma', '-1', 'cannot be negative'],
    ['p', '1.5', 'from 0 to 1'],
  ]) {
    await box(name).fill(text);
    await expect(box(name)).toHaveAccessibleDescription(new RegExp(message));
    await expect(r0).toHaveText('5.618');
  }
  await button('Reset').click();
  await expect(box('gamma')).toHaveValue('0.8');
  await expect(figure.getByRole('alert')).toHaveCount(0);
});

test('a box takes values beyond its slider', async ({ page }) => {
  const { box, r0 } = await open(page, 'fig-sirt-first-look');
  await box('beta').fill('3');
  await expect(r0).toHaveText('561.8');
});

test('a bad value in a link is ignored with a note, as text', async ({ page }) => {
  const query = '?fig-sirt-runs.beta=<b>x</b>&fig-sirt-runs.gamma=0.41';
  const { figure, r0 } = await open(page, 'fig-sirt-runs', query);
  await expect(figure.locator('.notes')).toContainText('“<b>x</b>”, which was ignored');
  await expect(r0).toHaveText('1.000');
});

test('presets and reset set the values and the address', async ({ page }) => {
  const { button, r0 } = await open(page, 'fig-sirt-runs');
  await button('Endemic').click();
  await expect(r0).toHaveText('5.618');
  await expect(page).toHaveURL(/\?fig-sirt-runs\.beta=0\.03#/);
  await button('Reset').click();
  await expect(r0).toHaveText('0.5618');
  await expect(page).toHaveURL(/diarrhoea\/#fig-sirt-runs$/);
});

test('the values under the cursor follow the mouse and the keys', async ({ page }) => {
  const { figure } = await open(page, 'fig-sirt-first-look');
  await figure.locator('.series').hover({ position: { x: 5, y: 5 } });
  await figure.locator('.u-over').hover();
  await expect(figure.locator('.values')).toHaveText(/^t30I13\.08$/);
  await page.mouse.move(0, 0);
  await figure.locator('.series').press('Home');
  await expect(figure.locator('.values')).toHaveText('t0I10.00');
});

test('uPlot paints a series where the SVG picture had it', async ({ page }) => {
  const { promise: measured, resolve } = Promise.withResolvers();
  await page.route('**/series-canvas.*.js', (script) => measured.then(() => script.continue()));
  const { figure } = await open(page, 'fig-sirt-first-look');
  const points = await figure.locator('.data-area path.line').evaluate((path) =>
    [0.1, 0.3, 0.5, 0.9].map((share) => {
      const point = path.getPointAtLength(share * path.getTotalLength());
      const { x, y } = point.matrixTransform(path.getScreenCTM());
      return [x + scrollX, y + scrollY];
    }),
  );
  resolve();
  await expect(figure.locator('.data-area path.line')).toHaveCount(0);
  const inked = (canvas, places) => {
    const { left, top } = canvas.getBoundingClientRect();
    const opacityAt = ([x, y]) =>
      canvas.getContext('2d').getImageData(x - scrollX - left, y - scrollY - top, 1, 1).data[3];
    return places.map((place) => opacityAt(place) > 100);
  };
  const aside = [points[3][0], points[3][1] - 8];
  await expect
    .poll(() => figure.locator('canvas').evaluate(inked, [...points, aside]))
    .toEqual([true, true, true, true, false]);
});

test('a drag zooms a time series, and a button or a double click zooms out', async ({ page }) => {
  const { figure, button } = await open(page, 'fig-sirt-first-look');
  const ticks = figure.locator('.ticks.x text');
  const whole = await ticks.allTextContents();
  async function dragOverSecondQuarter() {
    await figure.locator('.u-over').hover();
    const { x, y, width } = await figure.locator('.u-over').boundingBox();
    await page.mouse.move(x + 0.25 * width, y + 50);
    await page.mouse.down();
    await page.mouse.move(x + 0.5 * width, y + 50, { steps: 4 });
    await page.mouse.up();
    await expect(button('Zoom out')).toBeVisible();
  }

  await dragOverSecondQuarter();
  // The whole axis ends at t = 60.
  const values = figure.locator('.values dd').first();
  await figure.locator('.series').press('Home');
  expect(Number(await values.textContent())).toBeCloseTo(15, 0);
  await figure.locator('.series').press('End');
  expect(Number(await values.textContent())).toBeCloseTo(30, 0);
  await button('Zoom out').click();
  await expect(ticks).toHaveText(whole);

  await dragOverSecondQuarter();
  await figure.locator('.u-over').dblclick();
  await expect(ticks).toHaveText(whole);
});

test('the keys zoom a time series, and Reset zooms out', async ({ page }) => {
  const { figure, button } = await open(page, 'fig-sirt-first-look');
  for (const key of ['Home', '+', 'End']) await figure.locator('.series').press(key);
  await expect(figure.locator('.values')).toHaveText('t30I13.08');
  await button('Reset').click();
  await expect(button('Zoom out')).toHaveCount(0);
});

test('a diagram follows a second parameter', async ({ page }) => {
  const { figure, box, button } = await open(page, 'fig-sirt-bifurcation');
  await button('More values').click();
  for (const gamma of ['0.2', '0.3', '0.41']) await box('gamma').fill(gamma);
  // The threshold is at β = μ(μ + γ)/ω = 0.09 × 0.5/15.
  await expect(figure.locator('.status')).toContainText(/β\s=\s0\.003\./);
  await expect(figure.locator('.stage')).toHaveAttribute('aria-busy', 'false');
});

test('random runs are made in a worker', async ({ page }) => {
  await page.goto('./chapters/chance/');
  const figure = await wake(page, await page.locator('[data-figure]').first().getAttribute('id'));
  await expect(figure.locator('.stage')).toHaveAttribute('aria-busy', 'false');
  expect(page.workers()).toHaveLength(1);
});

test('dragging along a diagram moves the run beside it', async ({ page }) => {
  const { figure, box } = await open(page, 'fig-sirt-bifurcation');
  const plot = figure.locator('.gesture');
  const { width } = await plot.boundingBox();
  await plot.click({ position: { x: width / 10, y: 40 } });
  await expect(box('beta')).toHaveValue('0.004');
  await expect(figure.locator('.status')).toContainText('disease-free');
  await plot.press('Shift+ArrowRight');
  await expect(box('beta')).toHaveValue('0.008');
  await expect(figure.locator('.status')).toContainText('endemic state');
});

test('a value typed before the script arrives is kept', async ({ page }) => {
  const { promise: typed, resolve } = Promise.withResolvers();
  await page.route('**/BookFigure*.js', (route) => typed.then(() => route.continue()));
  await page.goto(`${CHAPTER}#fig-sirt-first-look`, { waitUntil: 'domcontentloaded' });
  await page.locator('#fig-sirt-first-look input[name="beta"]').fill('0.003');
  resolve();
  await expect(page.locator('#fig-sirt-first-look output[name="r0"]')).toHaveText('0.5618');
});

test('the menu opens by keyboard, and shuts on Escape, a click outside or leaving it', async ({
  page,
}) => {
  const { figure, button } = await open(page, 'fig-sirt-first-look');
  const [opener, first] = [button('Share and download'), button('Copy link')];
  await opener.press('Enter');
  await page.keyboard.press('Tab');
  await expect(first).toBeFocused();
  await expect(figure.locator('[popover]')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(first).toBeHidden();
  await expect(opener).toBeFocused();

  for (const leave of [() => page.mouse.click(2, 2), () => page.keyboard.press('Shift+Tab')]) {
    await opener.click();
    await expect(opener).toHaveAttribute('aria-expanded', 'true');
    await leave();
    await expect(first).toBeHidden();
  }
});

test('a still diagram has nothing to play, and nothing to reset until a value changes', async ({
  page,
}) => {
  await page.goto('embed/fig-atlas-sir/');
  const figure = await wake(page, 'fig-atlas-sir');
  await expect(figure.getByRole('button')).toHaveText(['More values', '']);
  await figure.getByRole('button', { name: 'More values' }).click();
  await figure.locator('input[name=beta]').fill('1');
  await figure.getByRole('button', { name: 'Reset' }).click();
  await expect(figure.locator('input[name=beta]')).toHaveValue('0.5');
});

test('one bar at a time is read in words, and nothing moves when another is chosen', async ({
  page,
}) => {
  await page.goto(
    'chapters/sensitivity/?fig-sensitivity-bars._of=endemic:I&fig-sensitivity-bars.beta=0.22#fig-sensitivity-bars',
  );
  await wake(page, 'fig-sensitivity-bars');
  const figure = page.locator('#fig-sensitivity-bars');
  const reading = figure.locator('.bar-reading');
  await expect(reading).toContainText('10% more γ ends the disease');
  const { height } = await figure.boundingBox();
  await figure.getByRole('radio', { name: /recovery rate/ }).press('ArrowDown');
  await expect(reading).toContainText('10% more β raises');
  await figure.locator('.bar-rows label', { hasText: 'rate of becoming infectious' }).click();
  await expect(reading).toContainText('10% more σ raises');
  expect((await figure.boundingBox()).height).toBe(height);
});
