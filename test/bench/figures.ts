/** In Chromium: how long each figure takes to answer its sliders, and a slow phone to show a chapter. */
import { chromium } from '@playwright/test';
import { findChromium } from '../../src/book/build/chromium.ts';
import { startServer } from '../../src/cli/serve/server.ts';
import { BASE, chapters, FOLDER, ORIGIN, PORT } from '../browser/site.ts';

const PHONE = {
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 2,
  serviceWorkers: 'block',
};
const SLOW_LINE = { offline: false, latency: 150, downloadThroughput: 2e5, uploadThroughput: 9e4 };
const AIMS = { 1: 16, 4: 50 };

/**
 * Runs in the page. Each slider in plain view is dragged across its range in 19 frames. A redraw lasts from the
 * event until the frame is painted, and the figure has settled when no worker owes it anything.
 * Gives the medians of the slowest slider.
 */
async function timeSliders(figure) {
  const shown = figure.querySelectorAll('.live > .sliders [type=range]');
  const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
  const move = (slider, value, type = 'input') => {
    slider.value = value;
    slider.dispatchEvent(new Event(type, { bubbles: true }));
  };
  const settled = async () => {
    do await new Promise(requestAnimationFrame);
    while (figure.querySelector('.stage[aria-busy=true]'));
  };
  let [redraw, settle] = [0, 0];
  for (const slider of shown.length ? shown : [figure.querySelector('[type=range]')]) {
    const { value } = slider;
    const times = [];
    for (let k = 1; k <= 19; k++) {
      // A browser hands over a moving pointer's events as a frame begins.
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      move(slider, Math.round((slider.max * k) / 20));
      await scheduler.postTask(() => {}, { priority: 'user-blocking' });
      times.push(performance.now() - start);
    }
    const start = performance.now();
    if (figure.querySelector('.stage[aria-busy=true]')) await settled();
    settle = Math.max(settle, performance.now() - start);
    redraw = Math.max(redraw, median(times));
    move(slider, value);
    move(slider, value, 'change');
    await settled();
  }
  return { redraw, settle };
}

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
      row[rate] = await figure.evaluate(timeSliders);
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
    const late = row[1].redraw > AIMS[1] || row[4].redraw > AIMS[4] ? '  over its aim' : '';
    const [quick, slowed] = [1, 4].map((rate) => row[rate].redraw.toFixed(1));
    const worker = row[1].settle > 1 ? `, worker ${row[1].settle.toFixed(0)} ms` : '';
    console.log(`  ${row.figure.padEnd(40)}${quick} ms, slowed ${slowed} ms${worker}${late}`);
    all.push(row);
  }
}
for (const rate of [1, 4]) {
  const times = all.map((row) => row[rate].redraw).sort((a, b) => a - b);
  const within = times.filter((time) => time <= AIMS[rate]).length;
  const [median, worst] = [times[times.length >> 1], times.at(-1)].map((time) => time.toFixed(1));
  console.log(
    `\n×${rate}: median ${median} ms, worst ${worst} ms; ${within} of ${all.length} within ${AIMS[rate]} ms`,
  );
}
await browser.close();
server.close();
