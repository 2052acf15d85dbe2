import { test } from '@playwright/test';
import { folderOf, ORIGINAL } from '../../src/common/languages.ts';
import { violations, WCAG } from './axe.ts';
import { openWithinBudgets } from './budgets.ts';
import { expect } from './expect.ts';
import { atRest } from './figure.ts';
import { chapters, readingRoutes, TRANSLATIONS } from './site.ts';
import { lighten, readThrough, watchFaults } from './whole-page.ts';
import { finished } from './workbench.ts';

const COLOUR = ['color-contrast', 'link-in-text-block'];
const BY_WIDTH = ['scrollable-region-focusable', 'target-size'];

/** One load serves the errors, the budgets and axe, since a chapter takes long to wake. */
async function readOnPhone(page, route, language) {
  const faults = watchFaults(page);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
  if ([folderOf(language), ...chapters(language)].includes(route))
    await openWithinBudgets(page, route);
  else await page.goto(`./${route}`);
  if (route.endsWith('workbench/')) await finished(page);
  await readThrough(page);
  expect(faults).toEqual([]);
  await page.evaluate(lighten);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  return faults;
}

for (const route of readingRoutes()) {
  test(`/${route} loads with no error, within its budgets, and passes axe in both themes and widths`, async ({
    page,
  }) => {
    const faults = await readOnPhone(page, route, ORIGINAL);
    expect(await violations(page, { only: WCAG })).toEqual([]);

    await page.setViewportSize({ width: 1280, height: 720 });
    await atRest(page);
    expect(faults).toEqual([]);
    // A wide window adds the sidebar, and a chapter's is that of the other pages.
    if (!route.startsWith('chapters/')) expect(await violations(page, { only: WCAG })).toEqual([]);

    // The themes differ in colour alone.
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await violations(page, { only: [...COLOUR, ...BY_WIDTH] })).toEqual([]);
  });
}

// A translation has the colours of its original and longer words, so a phone is enough.
for (const language of TRANSLATIONS) {
  for (const route of readingRoutes(language)) {
    test(`/${route} loads on a phone with no error, within its budgets, and passes axe`, async ({
      page,
    }) => {
      await readOnPhone(page, route, language);
      const skipped = route.includes('chapters/') ? COLOUR : [];
      expect(await violations(page, { only: WCAG, skipped })).toEqual([]);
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
    expect(await violations(page, { only: COLOUR })).toEqual([
      expect.stringContaining(`color-contrast: ${id} `),
    ]);
  }
});
