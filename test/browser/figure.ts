import { expect } from './expect.ts';

export const CHAPTER = 'chapters/diarrhoea/';

/** Presses Skip in the prediction that hides an element, or in all. It runs in the page. */
export function skipPredictions(id) {
  for (const root of document.querySelectorAll('[data-predict][data-state=veiled]')) {
    if (!id || root.contains(document.getElementById(id)))
      root.querySelector('[data-skip]').click();
  }
}

export const unveilAll = (page) => page.evaluate(skipPredictions);

/** Scrolls to a figure, past any prediction that hides it, and waits for it to wake. */
export async function wake(page, id) {
  const figure = page.locator(`#${id}`);
  await figure.waitFor({ state: 'attached' });
  await page.evaluate(skipPredictions, id);
  await raiseUntil(page, id, '[data-awake]');
  return figure;
}

/**
 * Puts a figure at the top, as a link does, until it shows what `selector` names. Once is not enough:
 * a page that is still settling goes back to where it opened, unless a hand has scrolled it.
 */
export async function raiseUntil(page, id, selector) {
  // In the page, since each of Playwright's locators would walk the whole chapter.
  const raise = ([id, selector]) => {
    const figure = document.getElementById(id);
    figure.scrollIntoView();
    return figure.querySelector(selector)?.checkVisibility();
  };
  await expect
    .poll(() => page.evaluate(raise, [id, selector]), { message: id, intervals: [50] })
    .toBe(true);
}

/** A figure that is not yet awake, is being worked out, or waits for uPlot; or a busy Workbench. */
const UNFINISHED = [
  '.live:not([data-awake]) > .stage',
  '.stage[aria-busy=true]',
  '.series > .canvas:empty',
  '.activity[data-busy=true]',
].join();

/**
 * Waits until all figures have their scripts and their pictures. Playwright's 'networkidle' is no
 * such state: it comes once in a page's life, before any script that is fetched on scrolling. And
 * if it comes during a slow first layout, the next request has it withdrawn for good.
 */
export async function atRest(page) {
  const unfinished = async (selector) => {
    await document.fonts.ready;
    // A plot is measured in one frame, and drawn at that size in the next.
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
    return [...document.querySelectorAll(selector)].map(
      (part) => `${part.className} in ${part.closest('[id]')?.id}`,
    );
  };
  await expect.poll(() => page.evaluate(unfinished, UNFINISHED), { timeout: 120_000 }).toEqual([]);
}

/** An item of a figure's menu, which is opened if it is shut. */
export async function menuItem(figure, name) {
  const menu = figure.getByRole('group', { name: 'Share and download' });
  if (await menu.isHidden())
    await figure.getByRole('button', { name: 'Share and download' }).click();
  return menu.getByRole('button', { name }).or(menu.getByRole('link', { name }));
}

export async function open(page, id, query = '') {
  await page.goto(`${CHAPTER}${query}#${id}`);
  const figure = await wake(page, id);
  const box = (name) => figure.locator(`input[name="${name}"]`);
  const button = (name) => figure.getByRole('button', { name });
  return {
    figure,
    box,
    button,
    menuItem: (name) => menuItem(figure, name),
    r0: figure.locator('output[name="r0"]'),
  };
}
