import { test } from '@playwright/test';
import { expect } from './expect.ts';
import { CHAPTER, wake } from './figure.ts';
import { htmlOf } from './site.ts';

// pages.spec.ts holds each chapter to its budgets of script and layout shift.

test('a first visit shows the book’s own fonts, however late they come', async ({ page }) => {
  const { promise: shown, resolve } = Promise.withResolvers();
  await page.route('**/*.woff2', (font) => shown.then(() => font.continue()));
  await page.goto(CHAPTER, { waitUntil: 'domcontentloaded' });
  const session = await page.context().newCDPSession(page);
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const { root } = await session.send('DOM.getDocument');
  const title = await session.send('DOM.querySelector', { nodeId: root.nodeId, selector: 'h1' });
  const fontInUse = async () =>
    (await session.send('CSS.getPlatformFontsForNode', title)).fonts[0]?.familyName ?? '';
  await expect.poll(fontInUse).toMatch(/^(?!Source)./);
  resolve();
  await expect.poll(fontInUse).toMatch(/^Source Serif 4/);
});

test('a page names every script of its first figure, so that none waits for another', async ({
  page,
}) => {
  const named = [...htmlOf('').matchAll(/rel="modulepreload" href="([^"]+)"/g)].map(
    ([, path]) => path,
  );
  // The figure needs none of the page's own scripts, and asks for the worker only once it is live.
  const isApart = (path) => htmlOf('').includes(`src="${path}"`) || path.includes('figure.worker');
  await page.setViewportSize({ width: 360, height: 640 });
  await page.route(
    ({ pathname }) => isApart(pathname),
    () => {},
  );
  const fetched = [];
  page.on('request', (request) => fetched.push(new URL(request.url()).pathname));
  await page.goto('./', { waitUntil: 'commit' });
  await wake(page, 'fig-home-crowd');
  const needed = fetched.filter((path) => path.endsWith('.js') && !isApart(path));
  expect(named).toEqual(expect.arrayContaining(needed));
  expect(needed.join()).toContain('BookFigure');
});
