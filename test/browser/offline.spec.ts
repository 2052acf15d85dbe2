import { test as base } from '@playwright/test';
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeServiceWorker } from '../../src/book/build/service-worker.ts';
import { startServer } from '../../src/cli/serve/server.ts';
import { expect } from './expect.ts';
import { CHAPTER, wake } from './figure.ts';
import { BASE, FOLDER, readingRoutes } from './site.ts';

/** A copy of the site on a server of its own, which a test can edit, or stop to go offline. */
const test = base.extend({
  serviceWorkers: 'allow',
  site: async ({ browserName }, use, info) => {
    const root = info.outputPath(browserName);
    cpSync(FOLDER, root, { recursive: true });
    const server = await startServer({ root, base: BASE, port: 0 });
    const stop = () => server.close().closeAllConnections();
    const requested = [];
    server.on('request', ({ url }) => requested.push(url.slice(BASE.length)));
    const { port } = server.address();
    async function whileStopped(act) {
      stop();
      await act();
      await new Promise((listening) => server.listen(port, '127.0.0.1', listening));
    }
    await use({ root, stop, whileStopped, requested, url: `http://127.0.0.1:${port}${BASE}` });
    stop();
    rmSync(root, { recursive: true });
  },
});

/**
 * Leaves two short pages and the files that they lead to. Storing the whole book takes most of a
 * test's time, so only the tests of what is stored have all of it.
 */
async function shorten({ root }) {
  const unused = new Set(globSync('**/*.*', { cwd: root }).map((file) => join(root, file)));
  const keep = (file) => {
    if (!unused.delete(file)) return;
    for (const [name] of readFileSync(file, 'utf8').matchAll(/[\w.-]+\.(js|css|woff2)\b/g))
      keep(join(root, '_astro', name));
  };
  for (const file of ['references/index.html', 'glossary/index.html', 'edition.json', 'icon.svg'])
    keep(join(root, file));
  for (const file of unused) rmSync(file, { recursive: true, force: true });
  await writeServiceWorker(root);
}

const stored = (page) =>
  expect(page.getByText('Stored for reading offline')).toBeVisible({ timeout: 120_000 });
const storedAddresses = (page) =>
  page.evaluate(async () => {
    const [name] = await caches.keys();
    return name ? (await (await caches.open(name)).keys()).map(({ url }) => url.split('?')[0]) : [];
  });

const heading = (page) => page.getByRole('heading', { level: 1 });

function revise(site, route) {
  const file = `${site.root}/${route}index.html`;
  writeFileSync(file, readFileSync(file, 'utf8').replace('</h1>', ', revised</h1>'));
}

const updateWorker = (page) =>
  page.evaluate(async () => {
    const replaced = new Promise(
      (resolve) => (navigator.serviceWorker.oncontrollerchange = resolve),
    );
    await (await navigator.serviceWorker.ready).update();
    await replaced;
  });

/** Otherwise the browser's own cache would answer for ten minutes, and hide a fault of the worker. */
async function goOffline(page, site) {
  site.stop();
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
}

/** Playwright cannot set Save-Data for a service worker, so its script begins by doing so. */
function saveData(site) {
  const file = `${site.root}/sw.js`;
  const setting = "Object.defineProperty(navigator.connection, 'saveData', { value: true });";
  writeFileSync(file, setting + readFileSync(file, 'utf8'));
}

/** Longer than the worker waits before it deletes an older version's files. */
const TIDYING = 3500;

test('a corrected page is seen at once, although the browser may cache it', async ({
  page,
  site,
}) => {
  await shorten(site);
  await page.goto(`${site.url}references/`);
  await stored(page);
  revise(site, 'glossary/');
  await page.goto(`${site.url}glossary/`);
  await expect(heading(page)).toHaveText('Glossary, revised');
});

test('an address without its last slash opens, online and offline', async ({ page, site }) => {
  await shorten(site);
  await page.goto(`${site.url}references/`);
  await stored(page);
  await page.goto(`${site.url}glossary`);
  await expect(page).toHaveURL(`${site.url}glossary/`);
  await goOffline(page, site);
  await page.goto(`${site.url}references?a=1#b`);
  await expect(page).toHaveURL(`${site.url}references/?a=1#b`);
  await expect(heading(page)).toHaveText('References');
});

test('with Save-Data only what was read is stored, and it outlasts its version', async ({
  page,
  site,
}) => {
  saveData(site);
  await page.goto(`${site.url}${CHAPTER}`);
  await wake(page, 'fig-sirt-first-look');
  await expect.poll(() => storedAddresses(page)).toContain(`${site.url}${CHAPTER}`);

  revise(site, CHAPTER);
  await writeServiceWorker(site.root);
  saveData(site);
  await page.goto(`${site.url}references/`);
  await updateWorker(page);
  await page.goto(`${site.url}glossary/`);
  await page.waitForTimeout(TIDYING);
  const pages = new Set(site.requested.filter((path) => /(^|\/)$/.test(path)));
  expect([...pages]).toEqual([CHAPTER, 'references/', 'glossary/']);
  await expect(page.getByText('Stored for reading offline')).toBeHidden();

  await goOffline(page, site);
  await page.reload();
  await expect(heading(page)).toHaveText('Glossary');
  await page.goto(`${site.url}${CHAPTER}`);
  const figure = await wake(page, 'fig-sirt-first-look');
  await figure.locator('input[name="beta"]').fill('0.003');
  await expect(figure.locator('output[name="r0"]')).toHaveText('0.5618');
});

test('after one visit every page, a link with a query, and search work offline', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}references/`);
  await stored(page);
  expect(await page.evaluate(() => caches.keys())).toEqual([expect.stringContaining(BASE)]);
  await goOffline(page, site);

  const failed = [];
  page.on('requestfailed', (request) => {
    if (request.failure().errorText !== 'net::ERR_ABORTED') failed.push(request.url());
  });
  for (const route of readingRoutes()) {
    const response = await page.goto(`${site.url}${route}?a.b=1`);
    expect(response.status(), route).toBe(200);
  }
  await page.getByRole('button', { name: 'Search', exact: true }).click();
  await page.keyboard.type('Kermack');
  await expect(page.locator('#search a').first()).toBeVisible();
  expect(failed).toEqual([]);
});

test('a language is stored only once it is opened, and then beside the other', async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}references/`);
  await stored(page);
  expect(site.requested.filter((path) => path.startsWith('id/'))).toEqual([]);
  await site.whileStopped(async () => {
    await page.getByRole('link', { name: 'Bahasa Indonesia' }).click();
    await expect(page.getByRole('alert')).toContainText('has not been stored in Indonesian');
    await expect(heading(page)).toHaveText('References');
  });

  await page.getByRole('link', { name: 'Bahasa Indonesia' }).click();
  await expect(page.getByText('Tersimpan untuk dibaca luring')).toBeVisible({ timeout: 120_000 });
  expect(await page.evaluate(() => caches.keys())).toEqual([
    `threshold:${BASE}:files:1`,
    `threshold:${BASE}id/:files:1`,
  ]);
  await goOffline(page, site);
  const statuses = await page.evaluate(
    (addresses) => Promise.all(addresses.map(async (address) => (await fetch(address)).status)),
    readingRoutes('id').map((route) => site.url + route),
  );
  expect(new Set(statuses)).toEqual(new Set([200]));

  await page.goto(`${site.url}id/${CHAPTER}?fig-sirt-first-look.beta=0.003`);
  const r0 = async () => (await wake(page, 'fig-sirt-first-look')).locator('output[name="r0"]');
  await expect(await r0()).toHaveText('0,5618');
  await page.keyboard.press('/');
  await page.keyboard.type('Kermack');
  await expect(page.locator('#search a').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'English (EN)' }).click();
  await expect(page.locator('html')).toHaveAttribute('lang', 'en-GB');
  await expect(await r0()).toHaveText('0.5618');
});

test('a page that was seen is kept although the rest could not all be fetched', async ({
  page,
  site,
}) => {
  rmSync(`${site.root}/_astro`, { recursive: true });
  rmSync(`${site.root}/pagefind`, { recursive: true });
  await page.goto(`${site.url}references/`);
  await page.evaluate(async (worker) => {
    await navigator.serviceWorker.register(worker);
    (await navigator.serviceWorker.ready).active.postMessage({ seen: [location.href] });
  }, `${site.url}sw.js`);
  await expect.poll(() => storedAddresses(page)).toContain(`${site.url}references/`);
  await goOffline(page, site);
  await page.reload();
  await expect(heading(page)).toHaveText('References');
});

test('a new version replaces the old, whose files last while a page of it is open', async ({
  page,
  context,
  site,
}) => {
  await shorten(site);
  const oldFile = `${site.url}_astro/old.js`;
  writeFileSync(`${site.root}/_astro/old.js`, 'export default "old";');
  await writeServiceWorker(site.root);
  await page.goto(`${site.url}references/`);
  await stored(page);

  revise(site, 'glossary/');
  rmSync(`${site.root}/_astro/old.js`);
  await writeServiceWorker(site.root);
  await updateWorker(page);
  await goOffline(page, site);

  const second = await context.newPage();
  await second.goto(`${site.url}glossary/`);
  await expect(heading(second)).toHaveText('Glossary, revised');
  await second.waitForTimeout(TIDYING);
  expect(await page.evaluate(async (url) => (await import(url)).default, oldFile)).toBe('old');

  await page.close();
  await second.reload();
  await expect.poll(() => storedAddresses(second)).not.toContain(oldFile);
});
