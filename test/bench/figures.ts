/** In Chromium: how long each figure takes to answer its sliders, and a slow phone to show a chapter. */
import { chromium } from '@playwright/test';
import { findChromium } from '../../src/book/build/chromium.ts';
import { startServer } from '../../src/cli/serve/server.ts';
import { BASE, chapters, FOLDER, ORIGIN, PORT } from '../browser/site.ts';
import { dragSliders } from './drag.ts';

const PHONE = {
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
  serviceWorkers: 'block',
};
const SLOW_LINE = { offline: false, latency: 150, downloadThroughput: 2e5, uploadThroughput: 9e4 };
const AIMS = { 1: 16, 4: 50 };
const LIVE_WITHIN = 3;
/** A shared machine has slow spells that last a minute, so what misses its aim is tried again later. */
const ROUNDS = 3;

const misses = (times, rate) => !times || times.painted > AIMS[rate];

/** Adds to `figures` the times of those that have not yet met their aims, and keeps the best. */
async function timeFigures(browser, route, figures) {
  const page = await browser.newPage(PHONE);
  const session = await page.context().newCDPSession(page);
  await page.goto(ORIGIN + BASE + route);
  for (const figure of await page.locator('[data-figure]:has([type=range])').all()) {
    const row = (figures[await figure.getAttribute('id')] ??= {});
    for (const rate of [1, 4].filter((rate) => misses(row[rate], rate))) {
      await figure.scrollIntoViewIfNeeded();
      await figure.locator('[data-awake] .stage[aria-busy=false]').waitFor();
      await session.send('Emulation.setCPUThrottlingRate', { rate });
      const times = await figure.evaluate(dragSliders, AIMS[rate]);
      await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
      const best = (row[rate] ??= times);
      for (const key of ['redrawn', 'painted']) best[key] = Math.min(best[key], times[key]);
    }
  }
  await page.close();
}

async function firstVisit(browser, route) {
  const page = await browser.newPage(PHONE);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', SLOW_LINE);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.goto(ORIGIN + BASE + route, { waitUntil: 'commit' });
  const times = await page.evaluate(async () => {
    while (!document.querySelector('[data-awake]') && performance.now() < 60_000) {
      const figure = document.querySelector('[data-figure]');
      if (figure && !scrollY) figure.scrollIntoView({ block: 'nearest' });
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    const [paint] = performance.getEntriesByName('first-contentful-paint');
    return { text: paint.startTime / 1000, live: performance.now() / 1000 };
  });
  await page.close();
  return times;
}

const named = process.argv.slice(2);
const chosen = ['', ...chapters()].filter(
  (route) => !named.length || named.some((name) => route.includes(name)),
);
const server = await startServer({ root: FOLDER, base: BASE, port: PORT });
const browser = await chromium.launch({ executablePath: findChromium() });
const pages = chosen.map((route) => ({ route, visit: { live: Infinity }, figures: {} }));
for (let round = 1; round <= ROUNDS; round++) {
  for (const page of pages) {
    console.error(`Round ${round}: /${page.route}`);
    if (page.visit.live > LIVE_WITHIN) {
      const visit = await firstVisit(browser, page.route);
      if (visit.live < page.visit.live) page.visit = visit;
    }
    await timeFigures(browser, page.route, page.figures);
  }
}

for (const { route, visit, figures } of pages) {
  const [text, live] = [visit.text, visit.live].map((time) => time.toFixed(2));
  console.log(`\n/${route}: first text ${text} s, first live figure ${live} s`);
  for (const [id, row] of Object.entries(figures)) {
    const late = [1, 4].some((rate) => row[rate].redrawn > AIMS[rate]) ? '  over its aim' : '';
    const [quick, slowed] = [row[1], row[4]].map(
      ({ redrawn, painted }) => `${redrawn.toFixed(1)} ms (painted ${painted.toFixed(1)})`,
    );
    const worker = row[1].wait > 1 ? `, worker ${row[1].wait.toFixed(0)} ms` : '';
    console.log(`  ${id.padEnd(34)}${quick}, slowed ${slowed}${worker}${late}`);
  }
}
const all = pages.flatMap(({ figures }) => Object.values(figures));
console.log();
for (const rate of [1, 4]) {
  for (const measure of ['redrawn', 'first', 'painted']) {
    const times = all.map((row) => row[rate][measure]).sort((a, b) => a - b);
    const within = times.filter((time) => time <= AIMS[rate]).length;
    const [median, worst] = [times[times.length >> 1], times.at(-1)].map((time) => time.toFixed(1));
    console.log(
      `×${rate}, ${measure}: median ${median} ms, worst ${worst} ms; ` +
        `${within} of ${all.length} within ${AIMS[rate]} ms`,
    );
  }
}
await browser.close();
server.close();
