import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from './expect.ts';
import { atRest, raiseUntil, unveilAll } from './figure.ts';
import { BASE, FOLDER, htmlOf } from './site.ts';

/** Counts the gzipped kilobytes of every script that a page and its workers fetch or hold. */
function countScripts(context, route) {
  const inline = [...htmlOf(route).matchAll(/<script[^>]*>([^]*?)<\/script>/g)].map(
    ([, code]) => code,
  );
  const sizes = new Map([['inline', gzipSync(inline.join('')).length]]);
  context.on('response', (response) => {
    const path = new URL(response.url()).pathname.slice(BASE.length);
    if (path.endsWith('.js')) sizes.set(path, gzipSync(readFileSync(`${FOLDER}/${path}`)).length);
  });
  return (most) => {
    const total = [...sizes.values()].reduce((sum, size) => sum + size) / 1000;
    expect.soft(total, JSON.stringify(Object.fromEntries(sizes))).toBeLessThanOrEqual(most);
    return total;
  };
}

function sumShifts() {
  Object.assign(window, { shift: 0, shifted: [], asked: [] });
  new PerformanceObserver((list) => {
    for (const { value, sources, startTime } of list.getEntries()) {
      if (startTime >= window.asked[0] && startTime <= window.asked[1]) continue;
      window.shift += value;
      window.shifted.push(`${value} in ${sources[0]?.node?.parentElement?.closest('[id]')?.id}`);
    }
  }).observe({ type: 'layout-shift', buffered: true });
}

/** Opening a prediction moves the text because the reader asks, so those frames are not counted. */
async function skipUncounted(page) {
  const settle = async () => {
    await document.fonts.ready;
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  };
  await page.evaluate(settle);
  await page.evaluate(() => (window.asked = [performance.now(), Infinity]));
  await unveilAll(page);
  await page.evaluate(settle);
  await page.evaluate(() => (window.asked[1] = performance.now()));
}

/** Scrolls down to a figure as a reader does. A leap would land among blocks of guessed height. */
async function readDownTo(id) {
  const figure = document.getElementById(id);
  for (let last = -1; scrollY !== last && figure.getBoundingClientRect().top > innerHeight / 2;) {
    last = scrollY;
    scrollBy(0, innerHeight / 2);
    await new Promise(requestAnimationFrame);
  }
}

async function reach(page, id, selector) {
  await page.evaluate(readDownTo, id);
  await raiseUntil(page, id, selector);
}

/** Reads a page on a phone, and asserts its budgets of script and layout shift. */
export async function openWithinBudgets(page, route) {
  const atMost = countScripts(page.context(), route);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.addInitScript(sumShifts);
  // A figure asks for uPlot or the worker as it goes live, so they are no part of that wait.
  const { promise: live, resolve: isLive } = Promise.withResolvers();
  await page.route(/(series-canvas|figure\.worker).*\.js$/, (script) =>
    live.then(() => script.continue()),
  );
  await page.goto(`./${route}`);
  if (await page.locator('[data-predict]').count()) await skipUncounted(page);

  const ids = await page.locator('[data-figure]').evaluateAll((all) => all.map(({ id }) => id));
  await reach(page, ids[0], '[data-awake]');
  const first = atMost(140);
  isLive();
  for (const id of ids) await reach(page, id, '[data-awake] > .stage[aria-busy=false]');
  expect(await page.locator('.stage .fault').allTextContents()).toEqual([]);

  const [shift, shifted] = await page.evaluate(() => [window.shift, window.shifted]);
  await page.locator('[data-exercise], footer').first().scrollIntoViewIfNeeded();
  await atRest(page);
  const whole = atMost(320);
  console.log(`/${route}: ${first} kB to the first figure, ${whole} kB in all, shift ${shift}`);
  expect(shift, shifted.join(', ')).toBeLessThan(0.02);
}
