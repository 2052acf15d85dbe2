/**
 * A static server has one page for every wrong address, the original's 404.html. At an address of
 * a translation it hands over to that translation's own, which puts the address back.
 */
import { basePath, inLanguage } from '../../common/base.ts';
import type { Language } from '../../common/languages.ts';

const FILE = '404.html';

/** Returns whether this page is being left. */
export function handOverWrongAddress(): boolean {
  const { pathname, search, hash } = location;
  if (pathname === basePath() + FILE && hash.startsWith(`#${basePath()}`)) {
    history.replaceState(null, '', location.origin + hash.slice(1));
  }
  const home = [...document.querySelectorAll<HTMLElement>('[data-not-found]')]
    .map(({ lang }) => inLanguage(lang as Language, ''))
    .find((path) => pathname.startsWith(path) && pathname !== path + FILE);
  if (home) location.replace(`${home}${FILE}#${pathname}${search}${hash}`);
  return !!home;
}
