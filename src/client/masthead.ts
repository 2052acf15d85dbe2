/** In pixels: how far the reader must scroll back. */
const PULL = 40;

/**
 * Where the masthead scrolls away, it returns when the reader scrolls back, so that its buttons
 * can be reached without losing the place. A link that leads up the page does not bring it.
 */
export function recallOnScrollingBack(masthead: HTMLElement): void {
  let [last, lowest, isByHand] = [scrollY, scrollY, false];
  const recall = (on: boolean): void => void masthead.classList.toggle('recalled', on);

  for (const type of ['wheel', 'touchmove', 'keydown'])
    addEventListener(type, () => (isByHand = true), { passive: true });
  for (const type of ['click', 'input']) {
    addEventListener(type, ({ target }) => {
      isByHand = false;
      if (!masthead.contains(target as Node)) recall(false);
    });
  }
  addEventListener('scroll', () => {
    if (scrollY > last || !isByHand) lowest = scrollY;
    if (scrollY > last) recall(false);
    else if (lowest - scrollY > PULL && scrollY > masthead.offsetHeight) recall(true);
    last = scrollY;
  });
}
