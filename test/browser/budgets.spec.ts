import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { wake } from './figure.ts';
import { BASE, chapters, FOLDER, htmlOf } from './site.ts';

/** Counts the gzipped kilobytes of every script that a page and its workers fetch or hold. */
function countScripts(context, route) {
  const inline = [...htmlOf(route).matchAll(/<script[^>]*>([^]*?)<\/script>/g)].map(
    ([, code]) => code,
  );
  const sizes = new Map([['inline', gzipSync(inline.join('')).length]]);
  context.on('request', (request) => {
    const path = new URL(request.url()).pathname.slice(BASE.length);
    if (path.endsWith('.js')) sizes.set(path, gzipSync(readFileSync(`${FOLDER}/${path}`)).length);
  });
  return (most) => {
    const total = [...sizes.values()].reduce((sum, size) => sum + size) / 1000;
    expect.soft(total, JSON.stringify(Object.fromEntries(sizes))).toBeLessThanOrEqual(most);
    return total;
  };
}

function sumShifts() {
  Object.assign(window, { shift: 0, shifted: [] });
  new PerformanceObserver((list) => {
    for (const { value, sources } of list.getEntries()) {
      window.shift += value;
      window.shifted.push(`${value} in ${sources[0]?.node?.parentElement?.closest('[id]')?.id}`);
    }
  }).observe({ type: 'layout-shift', buffered: true });
}

for (const route of ['', ...chapters()]) {
  test(`/${route} keeps to its budgets of script and layout shift`, async ({ page, context }) => {
    const atMost = countScripts(context, route);
    await page.setViewportSize({ width: 360, height: 740 });
    await page.addInitScript(sumShifts);
    // This test is about figures waking, so the preloaded fonts are in before the first paint.
    const fonts = [...htmlOf(route).matchAll(/rel="preload" href="([^"]+)"/g)].map(([, path]) =>
      page.waitForEvent('requestfinished', (request) => request.url().endsWith(path)),
    );
    await page.route('**/*.css', (sheet) => Promise.all(fonts).then(() => sheet.continue()));
    await page.goto(`./${route}`);

    const ids = await page.locator('[data-figure]').evaluateAll((all) => all.map(({ id }) => id));
    await wake(page, ids[0]);
    const first = atMost(60);
    for (const id of ids) {
      const stage = (await wake(page, id)).locator('.stage');
      await expect(stage).toHaveAttribute('aria-busy', 'false');
      await expect(stage.locator('.fault'), id).toHaveCount(0);
      // Using a figure may fetch more, such as uPlot.
      await stage.dispatchEvent('pointermove');
    }

    await page.locator('[data-exercise], footer').first().scrollIntoViewIfNeeded();
    await page.waitForLoadState('networkidle');
    // A chapter that goes over can save 19 kB with `series: svg` in its frontmatter.
    const whole = atMost(100);
    const [shift, shifted] = await page.evaluate(() => [window.shift, window.shifted]);
    console.log(`/${route}: ${first} kB to the first figure, ${whole} kB in all, shift ${shift}`);
    expect(shift, shifted.join(', ')).toBeLessThan(0.02);
  });
}
