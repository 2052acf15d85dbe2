import type { Page } from '../source/pages.ts';
import { staleSections } from '../translation/sources.ts';

// Every heading asks, and the answer takes a scan of the original.
const known = new WeakMap<Page, string[]>();

/**
 * Whether the original of a section has changed since it was translated. With no `section`, the
 * question is about the rest: the page's opening, and sections that the translation lacks.
 */
export function isStale(page: Page, section?: string): boolean {
  const stale = known.get(page) ?? staleSections(page.language, page.file);
  known.set(page, stale);
  if (section) return stale.includes(section);
  return stale.some((id) => !page.entries.some((entry) => entry.id === id));
}
