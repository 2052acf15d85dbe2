import { test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { published } from '../numerics/model/published.ts';
import { violations, WCAG } from './axe.ts';
import { expect } from './expect.ts';
import { menuItem } from './figure.ts';
import { BASE, FOLDER } from './site.ts';
import { finished } from './workbench.ts';

const SIR =
  'S -> I : beta*S*I/1000\nI -> R : gamma*I\nbeta = 0.5\ngamma = 1/4\nS(0) = 990, I(0) = 10, R(0) = 0';
const linkTo = (text) => `./workbench/#model=${encodeURIComponent(text)}`;
const editor = (page) => page.getByRole('textbox', { name: 'Model' });
const r0 = (page) => page.locator('output[name=r0]');
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('published models, pasted as they were written, give their authors’ R₀', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('./workbench/');
  for (const { text, r0: theirs } of Object.values(published)) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await editor(page).press('ControlOrMeta+a');
    await editor(page).press('ControlOrMeta+v');
    const ratio = async () => {
      const boxes = page.locator('.values-panel [type=text]');
      const values = await boxes.evaluateAll((all) =>
        all.map(({ name, value }) => [name, Number(value)]),
      );
      return Number(await r0(page).textContent()) / theirs(Object.fromEntries(values));
    };
    await expect.poll(ratio).toBeCloseTo(1, 4);
  }
});

test('an error is marked and leaves the last report as stale, and a slip stands out', async ({
  page,
}) => {
  await page.goto(linkTo(SIR));
  await expect(r0(page)).toHaveText('2.0000');
  await editor(page).fill(SIR.replace('gamma*I', '(gamma*I'));
  await expect(page.locator('.editor .error')).toHaveText('(');
  await expect(page.getByText('This report is stale')).toBeVisible();
  await expect(r0(page)).toHaveText('2.0000');
  await editor(page).fill(SIR.replace('gamma*I', 'gama*I'));
  await expect(page.locator('.faults')).toContainText('Did you mean gamma?');
  await expect(r0(page)).toBeHidden();
  await editor(page).press('ControlOrMeta+z');
  await editor(page).press('ControlOrMeta+z');
  await expect(editor(page)).toHaveValue(SIR);
  await expect(r0(page)).toBeVisible();
});

test('one value drives the report, the figures and the text, and a link holds it all', async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(linkTo(SIR));
  const peak = page.locator('#fig-own-simulation output');
  await page.locator('input[name=beta]').fill('0,2');
  await expect(r0(page)).toHaveText('0.80000');
  await expect(page.locator('.abstract')).toContainText('a few cases die out');
  await expect(peak).toHaveText(/^10\b/);
  await expect(editor(page)).toHaveValue(SIR.replace('0.5', '0.2'));
  await page.locator('#fig-own-simulation').getByLabel('Log scale').check();
  await page.getByLabel('Third axis').selectOption('R');
  await button(page, 'Copy link').click();

  const other = await browser.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(r0(other)).toHaveText('0.80000');
  await expect(other.locator('#fig-own-simulation').getByLabel('Log scale')).toBeChecked();
  await expect(other.getByLabel('Third axis')).toHaveValue('R');
  await other.close();

  await button(page, 'Restore the values as typed').click();
  await expect(editor(page)).toHaveValue(SIR);
});

test('a draft survives a reload, a link, an example, a file and a second tab', async ({
  page,
  context,
}) => {
  const draft = `title: Mine\n${SIR}`;
  await page.goto(linkTo(SIR));
  await editor(page).fill(draft);
  await page.reload();
  await expect(editor(page)).toHaveValue(draft);

  const second = await context.newPage();
  await second.goto('./workbench/');
  await expect(editor(second)).toHaveValue(draft);
  await editor(second).fill(`title: Second tab\n${SIR}`);
  await second.close();
  await editor(page).fill(`${draft}\n# more`);

  await page.goto(linkTo("x' = -x"));
  await expect(editor(page)).toHaveValue("x' = -x");
  await page.goBack();
  await expect(editor(page)).toHaveValue(`${draft}\n# more`);
  await button(page, 'Examples').click();
  await page.getByRole('link', { name: 'Polio, with a stray factor' }).click();
  await expect(page.locator('[data-warning=unbalanced]')).toBeVisible();
  const buffer = Buffer.from(`\ufefftitle: Filed\r\n${SIR}`, 'utf16le');
  await page
    .getByLabel('Open a file')
    .setInputFiles({ name: 'a.model', mimeType: 'text/plain', buffer });
  await expect(editor(page)).toHaveValue(`title: Filed\n${SIR}`);

  await button(page, 'Drafts').click();
  await expect(page.locator('#drafts li')).toContainText([
    'empty page',
    'Filed',
    'Mine',
    'Second tab',
  ]);
  await page.getByRole('button', { name: /^Mine/ }).click();
  expect(await downloaded(page, button(page, 'Save'))).toBe(`${draft}\n# more`);
});

test('with storage blocked the reader is told, and a reload still shows the edit', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('blocked', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get });
  });
  await page.goto('./workbench/');
  await editor(page).fill(SIR);
  await expect(page.getByText('not keeping drafts')).toBeVisible();
  await expect(page).toHaveURL(/model=/);
  await page.reload();
  await expect(editor(page)).toHaveValue(SIR);
});

test('a damaged link gets a message, and a link’s text stays text', async ({ page }) => {
  await page.goto('./workbench/#model=S%20-%E2%8');
  await expect(page.getByText('This link is damaged')).toBeVisible();
  const markup = '<img src=x> $\\href{x}{y}$';
  await page.goto(linkTo(`title: ${markup}\n${SIR.replace('0.5', `0.5 @ "${markup}"`)}`));
  await expect(page.getByRole('heading', { name: markup })).toBeVisible();
  await finished(page);
  await expect(page.locator('main img, main a[href=x]')).toHaveCount(0);
});

test('slow work can be cancelled, and never blocks typing', async ({ page }) => {
  // Five hundred random runs, of millions of events each.
  await page.goto('./workbench/#example=seiv');
  await button(page, 'Compute the chance of extinction').click({ timeout: 90_000 });
  await button(page, 'Compute the random runs').click();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled.').first()).toBeAttached();
  await button(page, 'Run again').click();
  await expect(button(page, 'Cancel')).toBeVisible();
  await editor(page).fill(SIR);
  await expect(r0(page)).toHaveText('2.0000');
  await finished(page);
  await expect(page.getByText('Cancelled.')).toHaveCount(0);
});

test('Cancel holds when a slider has just moved, and the value still reaches the text', async ({
  page,
}) => {
  await page.goto(linkTo(SIR));
  await finished(page);
  // The second value waits behind the first, and Cancel comes before any worker can answer.
  const asked = await page.evaluate(async () => {
    const box = document.querySelector('input[name=beta]');
    for (const value of ['0.6', '0.75']) {
      box.value = value;
      box.dispatchEvent(new Event('input', { bubbles: true }));
      for (let turn = 0; turn < 50; turn++) await null;
    }
    document.querySelector('.activity .running button').click();
    const [questions, { postMessage }] = [[], Worker.prototype];
    Worker.prototype.postMessage = function (message) {
      questions.push(message.input[0]);
      postMessage.call(this, message);
    };
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return questions;
  });
  expect(asked.filter((question) => !['rewriteValues', 'read'].includes(question))).toEqual([]);
  await expect(editor(page)).toHaveValue(SIR.replace('0.5', '0.75'));
  await expect(button(page, 'Run again')).toBeVisible();
  await expect(page.getByText('This report is stale')).toHaveCount(0);

  await page.locator('input[name=beta]').fill('1');
  await expect(r0(page)).toHaveText('4.0000');
});

test('a first draft asks for lasting storage, and the reader is told to save a file', async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.requests = 0;
    navigator.storage.persist = async () => ++window.requests < 0;
  });
  await page.goto(linkTo(SIR));
  await expect(r0(page)).toHaveText('2.0000');
  await expect(button(page, 'Save a file')).toHaveCount(0);
  expect(await page.evaluate(() => window.requests)).toBe(0);
  await editor(page).fill(`${SIR}\n#`);
  await editor(page).fill(`${SIR}\n# mine`);
  await expect(page.getByText('may clear this draft')).toBeInViewport();
  expect(await downloaded(page, button(page, 'Save a file'))).toBe(`${SIR}\n# mine`);
  expect(await page.evaluate(() => window.requests)).toBe(1);
});

test('a book figure opens in the Workbench at its present values', async ({ page }) => {
  await page.goto('./');
  const figure = page.locator('[data-figure]').first();
  await figure.locator('[data-awake]').waitFor();
  await figure.locator('input[name=beta]').fill('0.77');
  const link = await menuItem(figure, 'Open in Workbench');
  await expect(link).toHaveAttribute('href', /0\.77/);
  const shown = Number(await figure.locator('output[name=r0]').textContent());
  await link.click();
  await expect(editor(page)).toHaveValue(/beta = 0.77/);
  expect(Number(await r0(page).textContent())).toBeCloseTo(shown, 2);
});

test('a model that is no count of events is told why it has no random runs', async ({ page }) => {
  await page.goto('./workbench/#example=seirz');
  await expect(page.locator('#sec-chance')).toContainText(/Z seems to be a level/);
});

for (const route of ['workbench/', 'id/workbench/']) {
  test(`the first report of /${route} keeps to its budget of script`, async ({ page, context }) => {
    const scripts = new Set();
    context.on('request', (request) => {
      const { pathname } = new URL(request.url());
      if (pathname.endsWith('.js')) scripts.add(pathname.slice(BASE.length));
    });
    // The derived working follows the first report, and has a budget of its own.
    await page.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      const released = new Promise((resolve) => (window.releaseWorking = resolve));
      Worker.prototype.postMessage = function (message) {
        const post = () => postMessage.call(this, message);
        if (message.input[0] === 'workingReport') released.then(post);
        else post();
      };
    });
    await page.goto(`./${route}#example=sirt`);
    await expect(page.locator('#fig-own-simulation canvas').first()).toBeAttached();
    await finished(page);
    expect([...scripts].join()).toContain('workbench.worker');
    const loaded = () =>
      [...scripts].reduce(
        (sum, path) => sum + gzipSync(readFileSync(`${FOLDER}/${path}`)).length,
        0,
      ) / 1000;
    const total = loaded();
    console.log(`/${route}: ${total} kB to the first report`);
    expect(total).toBeLessThanOrEqual(460);

    await page.evaluate(() => window.releaseWorking());
    await expect(page.locator('#sec-working-r0')).toBeAttached({ timeout: 90_000 });
    console.log(`/${route}: ${(loaded() - total).toFixed(1)} kB more for the working`);
    expect(loaded() - total).toBeLessThanOrEqual(60);
  });
}

test('the working is reached from the contents, stops and starts, follows a value and is saved', async ({
  page,
}) => {
  await page.goto(linkTo(SIR));
  const working = page.locator('#sec-working');
  const address = page.url();
  await page.getByRole('link', { name: 'The derived working' }).press('Enter');
  await expect(working.getByRole('heading', { level: 2 })).toBeFocused();
  expect(page.url()).toBe(address);
  const r0Step = page.locator('#sec-working-r0');
  await expect(r0Step.getByRole('link')).toHaveAttribute('href', new RegExp(`^${BASE}chapters/`), {
    timeout: 90_000,
  });

  // Stop is pressed as soon as it shows, so before any worker can answer.
  await page.evaluate(async () => {
    const box = document.querySelector('input[name=beta]');
    box.value = '0.925';
    box.dispatchEvent(new Event('input', { bubbles: true }));
    for (let turn = 0; turn < 50; turn++) await null;
    document.querySelector('#sec-working .progress button').click();
  });
  await expect(working).toContainText('Cancelled.');
  await expect(r0Step).toHaveCount(0);
  await button(page, 'Derive again').click();
  expect(await downloaded(page, button(page, 'LaTeX file'))).toMatch(
    /Working: the disease-free[^]*= 3\.7\b[^]*Working: local/,
  );
  await expect(r0Step).toContainText('3.7');
});

test('a table is matched, fitted and kept private, and every export works', async ({
  page,
  context,
}) => {
  const faults = [];
  context.on('request', (request) => request.method() !== 'GET' && faults.push(request.url()));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.goto('./workbench/#example=boarding-school');
  await page.getByLabel('Choose a CSV file').setInputFiles('content/data/influenza-1978.csv');
  await page.getByLabel('in_bed').selectOption('I');
  for (const name of ['beta', 'gamma']) await page.locator(`#sec-data [value=${name}]`).check();
  // The second click lands while the fit's worker is starting.
  await button(page, 'Fit').dblclick();
  await expect(page.locator('#sec-data')).toContainText('Cancelled.');
  await button(page, 'Fit').click();
  await expect(page.locator('.fitted table')).toContainText('1.669', { timeout: 90_000 });
  await expect(page.locator('#fig-own-fit .stage[aria-busy=false] svg').first()).toBeVisible();
  await button(page, 'Put these values in the model').click();
  await expect(editor(page)).toHaveValue(/gamma = 0.4434/);
  expect(await page.evaluate(() => JSON.stringify(localStorage) + location.href)).not.toContain(
    'in_bed',
  );
  await finished(page);

  expect(await downloaded(page, button(page, 'LaTeX file'))).toMatch(
    /R_0 & = \\frac[^]*Your own data/,
  );
  expect(await downloaded(page, button(page, 'Python script'))).toContain('gamma = 0.4434');
  const figure = page.locator('#fig-own-simulation');
  expect(await downloaded(page, await menuItem(figure, /SVG/))).toContain('<svg');
  expect(await downloaded(page, await menuItem(figure, /CSV/))).toContain('763');

  expect(await violations(page, { only: WCAG, exclude: ['.katex'] })).toEqual([]);
  expect(faults).toEqual([]);
});
