/** Where a page opens. Distant blocks have only guessed heights, so the browser's own aim is off. */
import { withBase } from '../common/base.ts';
import { takePlace } from './languages/place.ts';

function isReturn(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return visit?.type !== 'navigate';
}

/** Repeats a scroll until the page has settled, or the reader takes over. */
function hold(scroll: () => void): void {
  const settling = new ResizeObserver(scroll);
  let isHeld = true;
  function stop(): void {
    isHeld = false;
    settling.disconnect();
  }
  function finish(): void {
    if (isHeld) scroll();
    stop();
  }
  settling.observe(document.body);
  for (const type of ['wheel', 'touchstart', 'pointerdown', 'keydown']) {
    addEventListener(type, stop, { once: true, passive: true });
  }
  addEventListener('load', () => void document.fonts.ready.then(() => setTimeout(finish, 100)));
}

/** Goes to the place that another language has handed over, or to a link's figure. */
export function land(): void {
  const scroll = takePlace();
  if (scroll) hold(scroll);
  else landOnFigure();
}

/** Takes a link to its figure, wherever that is now. */
function landOnFigure(): void {
  const id = location.hash.slice(1);
  if (!/^fig-[a-z0-9-]+$/.test(id)) return;
  const figure = document.getElementById(id);
  if (!figure) void followMove(id);
  else if (!isReturn()) hold(() => figure.scrollIntoView({ behavior: 'instant' }));
}

async function followMove(id: string): Promise<void> {
  const response = await fetch(withBase('figures/addresses.json')).catch(() => undefined);
  const address: string | undefined = response?.ok ? (await response.json())[id] : undefined;
  if (address) location.replace(address.replace('#', () => `${location.search}#`));
}

/** Puts a reader who reloads, or comes back, at the block that was at the top of the window. */
export function keepPlace(): void {
  const blocks = [...document.querySelectorAll('.blocks > *')];
  const topOf = (block: Element): number => block.getBoundingClientRect().top;
  const key = `threshold:place:${location.pathname}`;
  try {
    const [index, top] = sessionStorage.getItem(key)?.split(' ').map(Number) ?? [];
    sessionStorage.removeItem(key);
    if (isReturn() && blocks[index])
      hold(() => scrollBy({ top: topOf(blocks[index]) - top, behavior: 'instant' }));
  } catch {
    // Where storage is blocked, the browser's aim has to do.
    return;
  }
  addEventListener('pagehide', () => {
    const index = blocks.findIndex((block) => block.getBoundingClientRect().bottom > 0);
    if (scrollY && index >= 0) sessionStorage.setItem(key, `${index} ${topOf(blocks[index])}`);
  });
}
