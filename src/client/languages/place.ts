/**
 * The reader's place, in terms that hold in every language: a translation has the ids and the
 * blocks of its original. An address gives it as `?at=N,SHARE#ID`: the top of the window is that
 * share of the way down the Nth block after the element with that id, or after the page's start.
 */
const AT = /[?&]at=(\d+),(-?[\d.]+)$/;

const blocksOfPage = (): Element[] => [
  ...document.querySelectorAll('main > article > :not(.translation-note)'),
];

const topOf = (part: Element): number => part.getBoundingClientRect().top;
const isShown = (part: Element): boolean => part.getBoundingClientRect().height > 0;

/** Such as an entry of the glossary, whose order differs from one language to the next. */
const namedPartAbove = (block: Element): Element | undefined =>
  [...block.querySelectorAll('[id]:not(astro-island *, svg *, details:not([open]) *)')].findLast(
    (part) => isShown(part) && topOf(part) <= 0,
  );

export function writePlaceInto(address: URL): void {
  const blocks = blocksOfPage();
  const index = blocks.findIndex((block) => block.getBoundingClientRect().bottom > 0);
  // At the top, where a narrow page has its switch, the address knows more than the window.
  if (!scrollY || index < 0) return;
  const inner = namedPartAbove(blocks[index]);
  const start = blocks.slice(0, index + 1).findLastIndex((block) => block.id);
  const { top, height } = (inner ?? blocks[index]).getBoundingClientRect();
  const count = inner ? 0 : index - Math.max(start, 0);
  address.search += `${address.search && '&'}at=${count},${(-top / height).toFixed(3)}`;
  address.hash = (inner ?? blocks[start])?.id ?? '';
}

/** Takes a place out of this page's address, and returns what scrolls there. */
export function takePlace(): (() => void) | undefined {
  const [, count, share] = AT.exec(location.search)?.map(Number) ?? [];
  if (count === undefined) return undefined;
  const { pathname, search, hash } = location;
  history.replaceState(history.state, '', pathname + search.replace(AT, '') + hash);

  const blocks = blocksOfPage();
  const start = hash ? document.getElementById(hash.slice(1)) : blocks[0];
  const part = start && count ? blocks[blocks.indexOf(start) + count] : start;
  if (!part) return undefined;
  return () => {
    const { top, height } = part.getBoundingClientRect();
    if (height) scrollBy({ top: top + share * height, behavior: 'instant' });
  };
}
