/** In Chromium: how long each figure takes to answer its sliders, and a slow phone to show a chapter. */
import { chromium } from '@playwright/test';
import { findChromium } from '../../src/book/build/chromium.ts';
import { startServer } from '../../src/cli/serve/server.ts';
import { BASE, chapters, FOLDER, ORIGIN, PORT } from '../browser/site.ts';
import { dragSliders } from './drag.ts';

const PHONE = {
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 2,
  serviceWorkers: 'block',
};
const SLOW_LINE = { offline: false, latency: 150, downloadThroughput: 2e5, uploadThroughput: 9e4 };
const AIMS = { 1: 16, 4: 50 };

async function sliders(browser, route) {
  const page = await browser.newPage(PHONE);
  const session = await page.context().newCDPSession(page);
  await page.goto(ORIGIN + BASE + route);
  const rows = [];
  for (const figure of await page.locator('[data-figure]:has([type=range])').all()) {
    const row = { figure: await figure.getAttribute('id') };
    await figure.scrollIntoViewIfNeeded();
    for (const rate of [1, 4]) {
      await figure.locator('[data-awake] .stage[aria-busy=false]').waitFor();
      await session.send('Emulation.setCPUThrottlingRate', { rate });
      row[rate] = await figure.evaluate(dragSliders, AIMS[rate]);
      await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    }
    rows.push(row);
  }
  await page.close();
  return rows;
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
const all = [];
for (const route of chosen) {
  const { text, live } = await firstVisit(browser, route);
  console.log(
    `\n/${route}: first text ${text.toFixed(2)} s, first live figure ${live.toFixed(2)} s`,
  );
  for (const row of await sliders(browser, route)) {
    const late = row[1].best > AIMS[1] || row[4].best > AIMS[4] ? '  over its aim' : '';
    const [quick, slowed] = [row[1], row[4]].map(
      ({ best, first }) => `${best.toFixed(1)} ms (first ${first.toFixed(1)})`,
    );
    const worker = row[1].wait > 1 ? `, worker ${row[1].wait.toFixed(0)} ms` : '';
    console.log(`  ${row.figure.padEnd(34)}${quick}, slowed ${slowed}${worker}${late}`);
    all.push(row);
  }
}
console.log();
for (const rate of [1, 4]) {
  for (const drag of ['best', 'first']) {
    const times = all.map((row) => row[rate][drag]).sort((a, b) => a - b);
    const within = times.filter((time) => time <= AIMS[rate]).length;
    const [median, worst] = [times[times.length >> 1], times.at(-1)].map((time) => time.toFixed(1));
    console.log(
      `×${rate}, ${drag} drag: median ${median} ms, worst ${worst} ms; ` +
        `${within} of ${all.length} within ${AIMS[rate]} ms`,
    );
  }
}
await browser.close();
server.close();
