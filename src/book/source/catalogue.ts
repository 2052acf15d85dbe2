/** The book as it stands in content/: its pages, and the numbers of everything in them. */
import { locale } from '../../common/words/locale.ts';
import { fail, type Place } from './fault.ts';
import { readCached, sourcesMayChange } from './files.ts';
import { filesShownIn } from './languages.ts';
import type { Entry } from './numbering.ts';
import { assemblePages, type Page } from './pages.ts';
import { scan, type Scan } from './scan.ts';
import { settings } from '../content/settings.ts';

export type { Entry, Page };

let last: { scans: Scan[]; pages: Page[] } | undefined;

/** Every page in reading order; those that the contents do not list come last. */
export function allPages(): Page[] {
  if (last && !sourcesMayChange()) return last.pages;
  const files = filesShownIn(locale.language);
  const scans = files.map((file) => readCached(file, (text) => scan(text, file)));
  if (last?.scans.length !== scans.length || last.scans.some((old, i) => old !== scans[i])) {
    const byFile = Object.fromEntries(files.map((file, i) => [file, scans[i]]));
    last = { scans, pages: assemblePages(byFile, settings().parts.length) };
  }
  return last.pages;
}

/** The page that holds `place`, which may also be just its file. */
export function pageAt(place: Place): Page {
  const file = String(place).replace(/:\d+$/, '');
  return (
    allPages().find((page) => page.file === file) ?? fail(place, 'this is no page of the book')
  );
}

/** The number and label of the component written at `place`. */
export function entryAt(place: Place, id: string | undefined): Entry {
  if (!id) fail(place, 'this component needs an id, so that it can be numbered and linked to');
  return (
    pageAt(place).entries.find((entry) => entry.id === id) ??
    fail(place, `"${id}" has no number: its component is not listed in src/book/source/kinds.ts`)
  );
}
