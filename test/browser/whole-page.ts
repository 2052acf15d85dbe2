import { atRest, unveilAll } from './figure.ts';
import { ORIGIN } from './site.ts';

/** A list that gathers the page's errors, and its requests to other sites. */
export function watchFaults(page) {
  const faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => {
    const url = new URL(request.url());
    if (url.protocol !== 'data:' && url.origin !== ORIGIN) faults.push(`fetched ${url}`);
  });
  return faults;
}

/** Unfolds all that is folded, and scrolls to every figure until it wakes. */
export async function readThrough(page) {
  await unveilAll(page);
  await page.evaluate(async () => {
    for (const details of document.querySelectorAll('main details')) details.open = true;
    for (const island of document.querySelectorAll('astro-island')) {
      // Astro takes this attribute away when the island is live.
      do {
        (island.firstElementChild ?? island).scrollIntoView();
        await new Promise(requestAnimationFrame);
      } while (island.hasAttribute('ssr'));
    }
    // A live figure may have folds of its own.
    for (const details of document.querySelectorAll('main details')) details.open = true;
    scrollTo(0, 0);
  });
  await atRest(page);
}

/** Axe visits and measures every element, so it is spared what would take it minutes. */
export function lighten() {
  // In a skipped block, each measurement is a layout of its own.
  document.querySelector('.blocks')?.classList.remove('blocks');
  // A formula is hundreds of hidden spans in the colour of its sentence, which is checked.
  const pieces = [...document.querySelectorAll('.katex-html > :not(:empty)')]
    .map((piece) => [piece, piece.getBoundingClientRect()])
    .filter(([, { width }]) => width);
  for (const [piece, { width, height }] of pieces) {
    Object.assign(piece.style, { width: `${width}px`, height: `${height}px` });
    piece.replaceChildren();
  }
  // Its text stays where it may be all that names a link, a field or a heading.
  const naming = 'a, label, button, summary, legend, th, dt, h1, h2, h3, h4';
  for (const spoken of document.querySelectorAll('.katex-mathml')) {
    if (spoken.closest(naming)) spoken.replaceChildren(spoken.textContent);
    else spoken.remove();
  }
}
