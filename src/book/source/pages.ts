import type { Language } from '../../common/languages.ts';
import { fail, type Place } from './fault.ts';
import { BOOK_WIDE } from './kinds.ts';
import { languageOf } from './languages.ts';
import { numberElements, type Entry } from './numbering.ts';
import type { Scan } from './scan.ts';

/** A chapter, or any other page that is written in MDX. */
export interface Page extends Scan {
  slug: string;
  file: string;
  /** What it is written in, which is not the edition's language if it has no translation. */
  language: Language;
  /** The route, without the base path: `chapters/polio/`, or empty for the home page. */
  path: string;
  title: string;
  description: string;
  /** A chapter's part, counted from 1. */
  part?: number;
  /** A chapter's number in the book. */
  number?: number;
  /** An appendix's letter, which stands in its numbers as a chapter's number does. */
  letter?: string;
  /** Where the contents list a page that is no chapter. */
  matter?: 'front' | 'back';
  order: number;
  entries: Entry[];
}

export const slugOf = (file: string): string => file.replace(/^.*\/|\.mdx$/g, '');

/** Puts scanned files in reading order and numbers them. The book has `parts` parts. */
export function assemblePages(scans: Record<string, Scan>, parts: number): Page[] {
  const rank = (page: Page): number =>
    page.part ?? (page.matter === 'front' ? 0 : page.matter ? parts + 1 : parts + 2);
  const pages = Object.entries(scans)
    .map(([file, scanned]) => pageOf(file, scanned, parts))
    .sort((a, b) => rank(a) - rank(b) || a.order - b.order || a.slug.localeCompare(b.slug, 'en'));

  const taken = new Map<string, Place>();
  let chapters = 0;
  for (const page of pages) {
    if (page.part) page.number = ++chapters;
    page.entries = numberElements(page.elements, page.path, page.number ?? page.letter);
    for (const { id, kind, place } of page.entries) {
      if (!BOOK_WIDE.includes(kind)) continue;
      if (taken.has(id)) fail(place, `duplicate id "${id}", already used at ${taken.get(id)}`);
      taken.set(id, place);
    }
  }
  return pages;
}

function pageOf(file: string, scanned: Scan, parts: number): Page {
  const place = `${file}:1`;
  const slug = slugOf(file);
  const { title, description, part, matter, order, appendix } = scanned.frontmatter;
  if (!/^[a-z][a-z0-9-]*$/.test(slug)) {
    fail(place, 'the file’s name is its address: use lower-case letters, digits and hyphens');
  }
  if (typeof title !== 'string') fail(place, 'the frontmatter needs a title');
  if (typeof description !== 'string') fail(place, 'the frontmatter needs a description');
  if (order !== undefined && typeof order !== 'number') fail(place, 'order must be a number');
  const language = languageOf(file);
  const page = {
    ...scanned,
    slug,
    file,
    language,
    title,
    description,
    order: order ?? 1e9,
    entries: [],
  };

  if (file.includes('/chapters/')) {
    if (typeof part !== 'number' || !Number.isInteger(part) || part < 1 || part > parts) {
      fail(place, `the frontmatter needs a part, from 1 to ${parts}`);
    }
    return { ...page, part, path: `chapters/${slug}/` };
  }
  if (matter !== undefined && matter !== 'front' && matter !== 'back') {
    fail(place, 'matter must be front or back');
  }
  if (appendix !== undefined && (typeof appendix !== 'string' || !/^[A-Z]$/.test(appendix))) {
    fail(place, 'appendix must be one capital letter');
  }
  return { ...page, matter, letter: appendix, path: slug === 'home' ? '' : `${slug}/` };
}
