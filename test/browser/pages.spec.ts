import { test } from '@playwright/test';
import { violations } from './axe.ts';
import { expect } from './expect.ts';
import { atRest, unveilAll } from './figure.ts';
import { ORIGIN, readingRoutes } from './site.ts';
import { finished } from './workbench.ts';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const COLOUR = ['color-contrast', 'link-in-text-block'];
const PHONE = ['scrollable-region-focusable', 'target-size'];

/** Unfolds all that is folded, and scrolls to every figure until it wakes. */
async function readThrough(page) {
  await unveilAll(page);
  await page.evaluate(async () => {
    for (const details of document.querySelectorAll('main details')) details.open = true;
    for (const island of document.querySelectorAll('astro-island')) {
      // Astro takes this attribute away when the island is live.
      do {
        (island.firstElementChild ?? island).scrollIntoView();
        await new Promise(requestAnimationFrame);
      } while (island.hasAttribute('ssr'));
    }
    // A live figure may have folds of its own.
    for (const details of document.querySelectorAll('main details')) details.open = true;
    scrollTo(0, 0);
  });
  await atRest(page);
}

/** Axe visits and measures every element, so it is spared what would take it minutes. */
function lighten() {
  // In a skipped block, each measurement is a layout of its own.
  document.querySelector('.blocks')?.classList.remove('blocks');
  // A formula is hundreds of hidden spans in the colour of its sentence, which is checked.
  const pieces = [...document.querySelectorAll('.katex-html > :not(:empty)')]
    .map((piece) => [piece, piece.getBoundingClientRect()])
    .filter(([, { width }]) => width);
  for (const [piece, { width, height }] of pieces) {
    Object.assign(piece.style, { width: `${width}px`, height: `${height}px` });
    piece.replaceChildren();
  }
  // Its text stays where it may be all that names a link, a field or a heading.
  const naming = 'a, label, button, summary, legend, th, dt, h1, h2, h3, h4';
  for (const spoken of document.querySelectorAll('.katex-mathml')) {
    if (spoken.closest(naming)) spoken.replaceChildren(spoken.textContent);
    else spoken.remove();
  }
}

for (const route of readingRoutes()) {
  test(`/${route} loads with no error, from its own origin, and passes axe in both themes and on a phone`, async ({
    page,
  }) => {
    const faults = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      const url = new URL(request.url());
      if (url.protocol !== 'data:' && url.origin !== ORIGIN) faults.push(`fetched ${url}`);
    });
    await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
    await page.goto(`./${route}`);
    if (route.endsWith('workbench/')) await finished(page);
    await readThrough(page);
    expect(faults).toEqual([]);
    await page.evaluate(lighten);
    expect(await violations(page, { type: 'tag', values: WCAG })).toEqual([]);

    // The themes differ in colour alone. A chapter's sidebar is that of the other pages, so its
    // dark colours are tested once, on the phone.
    await page.emulateMedia({ colorScheme: 'dark' });
    const isChapter = route.startsWith('chapters/');
    if (!isChapter) expect(await violations(page, { type: 'rule', values: COLOUR })).toEqual([]);

    await page.setViewportSize({ width: 360, height: 740 });
    await atRest(page);
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const values = [...PHONE, ...(isChapter ? COLOUR : [])];
    expect(await violations(page, { type: 'rule', values })).toEqual([]);
  });
}

test('an unknown address gets the contents, with status 404', async ({ page }) => {
  const response = await page.goto('./chapters/no-such/deep/');
  expect(response.status()).toBe(404);
  await page.getByRole('main').getByRole('link', { name: 'Glossary' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Glossary');
});

test('axe, as it is run here, finds faint text in the theme that has it', async ({ page }) => {
  await page.setContent(`<body style="color-scheme: light dark; background: Canvas">
    <p id="pale" style="color: #ccc">Pale</p><p id="dim" style="color: #333">Dim</p>`);
  for (const [colorScheme, id] of Object.entries({ light: '#pale', dark: '#dim' })) {
    await page.emulateMedia({ colorScheme });
    expect(await violations(page, { type: 'rule', values: COLOUR })).toEqual([
      expect.stringContaining(`color-contrast: ${id} `),
    ]);
  }
});
