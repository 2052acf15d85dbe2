import { test } from '@playwright/test';
import { parse } from 'node-html-parser';
import { globSync, readFileSync } from 'node:fs';
import { violations, WCAG } from './axe.ts';
import { expect } from './expect.ts';
import { open, wake } from './figure.ts';
import { BASE, FOLDER, htmlOf, ORIGIN, REPOSITORY, routes } from './site.ts';

const HOME = ORIGIN + BASE;
const toIndonesian = (page) => page.getByRole('link', { name: 'Bahasa Indonesia (ID)' });
const toEnglish = (page) => page.getByRole('link', { name: 'English (EN)' });
const isIn = (page, tag) => expect(page.locator(`html[lang=${tag}]`)).toBeAttached();

function blockStorage() {
  for (const name of ['localStorage', 'sessionStorage']) {
    Object.defineProperty(window, name, {
      get() {
        throw new Error('blocked');
      },
    });
  }
}

/** Types into boxes and follows the switch within one task, before anything can be saved. */
function typeAndSwitch(typed) {
  for (const [selector, value] of Object.entries(typed)) {
    const box = Object.assign(document.querySelector(selector), { value });
    box.dispatchEvent(new InputEvent('input', { bubbles: true }));
  }
  document.querySelector('.languages a').click();
}

test('on a phone with no storage, the switch keeps the place and every figure', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.addInitScript(blockStorage);
  const first = await open(page, 'fig-sirt-first-look');
  await first.box('beta').fill('0.003');
  const second = await wake(page, 'fig-sirt-runs');
  await second.locator('input[name=beta]').fill('0.06');

  const paragraph = page.locator('.blocks > h2 ~ p:not(.translation-note)').nth(12);
  await paragraph.evaluate((block) => block.scrollIntoView());
  // The first turn of the wheel may reach the page in one event with that leap, and count for less.
  const masthead = page.locator('.masthead');
  await expect
    .poll(async () => {
      await page.mouse.wheel(0, -60);
      return masthead.evaluate((bar) => bar.getBoundingClientRect().bottom > 0 && scrollY > 1000);
    })
    .toBe(true);
  await expect(toIndonesian(page)).toBeInViewport({ ratio: 1 });
  await paragraph.evaluate((block) => {
    scrollBy(0, block.getBoundingClientRect().top + block.clientHeight / 2);
  });
  await page.evaluate(typeAndSwitch, { '#fig-sirt-runs input[name=beta]': '0.07' });

  await isIn(page, 'id');
  const shareAbove = (block) => -block.getBoundingClientRect().top / block.clientHeight;
  await expect.poll(() => paragraph.evaluate(shareAbove)).toBeCloseTo(0.5, 1);
  expect(new URL(page.url()).search).toBe(
    '?fig-sirt-first-look.beta=0.003&fig-sirt-runs.beta=0.07',
  );
  await expect((await wake(page, 'fig-sirt-runs')).locator('input[name=beta]')).toHaveValue('0,07');
});

test('with scripts off the switch is a link to the same route', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  for (const route of ['about/', 'embed/fig-home/']) {
    await page.goto(HOME + route);
    await toIndonesian(page).click();
    await expect(page).toHaveURL(`${HOME}id/${route}`);
    await toEnglish(page).click();
    await expect(page).toHaveURL(HOME + route);
  }
  await page.close();
});

for (const isBlocked of [false, true]) {
  test(`the Workbench keeps what was just typed, ${isBlocked ? 'without' : 'with'} storage`, async ({
    page,
  }) => {
    if (isBlocked) await page.addInitScript(blockStorage);
    const model = (beta) => `I' = beta*I*(1 - I) - I\nbeta = ${beta}\nI(0) = 0.1`;
    const [text, statements] = ['.editor-pane textarea', '.checking textarea'];
    await page.goto(`./workbench/#model=${encodeURIComponent(model(2))}&statements=R0%3D2`);
    await expect(page.locator('output[name=r0]')).toHaveText('2.0000');
    await expect(page.locator(statements)).toHaveValue('R0=2');
    await page.evaluate(typeAndSwitch, { 'input[name=beta]': '2.5', [statements]: 'R0 = beta' });

    await isIn(page, 'id');
    await expect(page.locator('output[name=r0]')).toHaveText('2,5000');
    await expect(page.locator(text)).toHaveValue(model(2.5));
    await page.evaluate(typeAndSwitch, { [text]: model(3) });

    await isIn(page, 'en-GB');
    await expect(page.locator(text)).toHaveValue(model(3));
    await expect(page.locator(statements)).toHaveValue('R0 = beta');
    const drafts = () => Object.keys(localStorage).filter((key) => key.includes('workbench'));
    if (!isBlocked) expect(await page.evaluate(drafts)).toHaveLength(1);
  });
}

test('the Workbench keeps a pasted table and its choices, in the tab alone', async ({ page }) => {
  const model = "I' = beta*I*(1 - I) - I\nbeta = 2\nI(0) = 0.1";
  const table = '0\t0.1\n1.125\t0.2171\n2\t0.3\n3\t0.4';
  await page.goto(`./workbench/#model=${encodeURIComponent(model)}`);
  const section = page.locator('#sec-data');
  await section.locator('textarea').fill(table);
  await section.locator('th select').nth(1).selectOption('I');
  await section.getByLabel('From', { exact: true }).fill('1.125');
  await section.getByLabel('From', { exact: true }).press('Enter');
  await section.locator('[type=checkbox][value=beta]').check();
  await toIndonesian(page).click();

  await isIn(page, 'id');
  await expect(section.locator('textarea')).toHaveValue(table);
  await expect(section.locator('th select').nth(1)).toHaveValue('I');
  await expect(section.getByLabel('Dari', { exact: true })).toHaveValue('1,125');
  await expect(section.locator('[type=checkbox][value=beta]')).toBeChecked();
  const kept = () => JSON.stringify([location.href, history.state, localStorage, sessionStorage]);
  expect(await page.evaluate(kept)).not.toContain('0.2171');

  await page.evaluate(blockStorage);
  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog));
  await toEnglish(page).click();
  expect((await asked).message()).toContain('Tetap ganti bahasa?');
  await expect(section.locator('textarea')).toHaveValue(table);
});

test('a browser that prefers Indonesian is offered it, until it declines', async ({ browser }) => {
  const offer = (page) => page.getByRole('link', { name: 'Baca buku ini dalam bahasa Indonesia' });
  const page = await browser.newPage({ locale: 'id-ID', serviceWorkers: 'block' });
  await page.goto(`${HOME}about/`);
  await expect(offer(page)).toHaveAttribute('href', `${BASE}id/about/`);
  expect(await violations(page, { only: WCAG })).toEqual([]);
  await page.emulateMedia({ media: 'print' });
  await expect(offer(page)).toBeHidden();
  await page.emulateMedia({ media: 'screen' });
  const layout = () => page.locator('main').boundingBox();
  const before = await layout();
  await page.getByRole('button', { name: 'Tidak, terima kasih' }).click();
  expect(await layout()).toEqual(before);
  await page.reload();
  await expect(offer(page)).toBeHidden();
  await expect(page).toHaveURL(`${HOME}about/`);
  await page.close();

  const english = await browser.newPage({ locale: 'en-US', serviceWorkers: 'block' });
  await english.goto(`${HOME}about/`);
  await expect(offer(english)).toBeHidden();
  await english.close();
  expect(htmlOf('embed/fig-home/')).not.toContain('data-offer');
});

test('a wrong address gets both languages, and one under id/ the Indonesian book', async ({
  page,
}) => {
  await page.goto('./no-such/');
  await expect(page.locator('main [lang=id] a[hreflang]')).toHaveAttribute('href', `${BASE}id/`);
  await page.goto('./id/no-such/?a=1', { waitUntil: 'commit' });
  await isIn(page, 'id');
  await expect(page).toHaveURL(`${HOME}id/no-such/?a=1`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Halaman tidak ditemukan');
  await page.goto('./id/chapters/gone/?fig-home.beta=1#fig-home', { waitUntil: 'commit' });
  await expect(page).toHaveURL(`${HOME}id/?fig-home.beta=1#fig-home`);
});

test('the Indonesian first page says who translated it, and where corrections go', () => {
  const note = (route) =>
    parse(htmlOf(route))
      .querySelectorAll('.translation-note')
      .find(({ text }) => /model bahasa|language model/.test(text));
  expect(note('id/').querySelector('a').getAttribute('href')).toContain(`${REPOSITORY}/issues/new`);
  expect(note('')).toBeUndefined();
});

test('a figure takes the same links in both languages', () => {
  /** Astro writes each value of an island as [type, value]. */
  const revived = (_, value) =>
    Array.isArray(value) && [0, 1].includes(value[0]) ? value[1] : value;
  function stateOf(route) {
    const props = parse(htmlOf(route)).querySelector('astro-island').getAttribute('props');
    const { controls, presets } = JSON.parse(props, revived).spec;
    return {
      controls: controls.map(({ name, initial, pattern, choices }) => [
        name,
        initial,
        pattern,
        choices?.map(({ value }) => value),
      ]),
      presets: presets.map(({ state }) => state),
    };
  }
  const embeds = routes().filter((route) => route.startsWith('embed/'));
  expect(embeds).not.toEqual([]);
  for (const route of embeds) expect(stateOf(`id/${route}`), route).toEqual(stateOf(route));
});

test('no script holds the words of another language', () => {
  const textOf = (files) => files.map((file) => readFileSync(file, 'utf8')).join();
  const [english, indonesian] = ['', 'id/'].map((folder) => {
    const exclude = folder ? [] : ['src/common/words/id/**'];
    const words = textOf(globSync(`src/common/words/${folder}**/*.ts`, { exclude }));
    return {
      scripts: textOf(globSync(`${FOLDER}/${folder}_astro/*.js`)),
      sentences: words.match(/(?<=: ')[\w ,.]{25,}(?=')/g),
    };
  });
  for (const [own, other] of [
    [english, indonesian],
    [indonesian, english],
  ]) {
    const isHeld = (sentence) => own.scripts.includes(sentence);
    expect(own.sentences.some(isHeld)).toBe(true);
    expect(other.sentences.filter((one) => !own.sentences.includes(one) && isHeld(one))).toEqual(
      [],
    );
  }
});
