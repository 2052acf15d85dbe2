import { test } from '@playwright/test';
import { violations } from './axe.ts';
import { openWithinBudgets } from './budgets.ts';
import { expect } from './expect.ts';
import { atRest } from './figure.ts';
import { chapters, readingRoutes, TRANSLATIONS } from './site.ts';
import { lighten, readThrough, watchFaults } from './whole-page.ts';
import { finished } from './workbench.ts';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const COLOUR = ['color-contrast', 'link-in-text-block'];
const PHONE = ['scrollable-region-focusable', 'target-size'];

for (const route of readingRoutes()) {
  test(`/${route} loads with no error, from its own origin, and passes axe in both themes and on a phone`, async ({
    page,
  }) => {
    const faults = watchFaults(page);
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

// A translation has the colours of its original and longer words, so each page is opened once.
for (const language of TRANSLATIONS) {
  const budgeted = [`${language}/`, ...chapters(language)];
  for (const route of readingRoutes(language)) {
    test(`/${route} loads on a phone with no error, within its budgets, and passes axe`, async ({
      page,
    }) => {
      const faults = watchFaults(page);
      await page.setViewportSize({ width: 360, height: 740 });
      await page.emulateMedia({ reducedMotion: 'reduce' });
      if (budgeted.includes(route)) await openWithinBudgets(page, route);
      else await page.goto(`./${route}`);
      if (route.endsWith('workbench/')) await finished(page);
      await readThrough(page);
      expect(faults).toEqual([]);
      await page.evaluate(lighten);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      const skipped = route.includes('chapters/') ? COLOUR : [];
      expect(await violations(page, { type: 'tag', values: WCAG }, skipped)).toEqual([]);
    });
  }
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
