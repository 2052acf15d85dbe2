import { allPages } from './catalogue.ts';
import type { Page } from './pages.ts';
import { settings } from '../content/settings.ts';

export type Listed = Pick<Page, 'title' | 'description' | 'path' | 'number' | 'letter'> &
  Partial<Pick<Page, 'language'>>;

/** A part of the book, or its front or back matter, which have no title. */
export interface Group {
  numeral?: string;
  title?: string;
  pages: Listed[];
}

const roman = (n: number): string =>
  'X'.repeat(Math.floor(n / 10)) +
  ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'][n % 10];

/** The table of contents. A part with no chapter is left out. */
export function contents(): Group[] {
  const pages = allPages();
  const { parts, tools = [] } = settings();
  return [
    { pages: pages.filter((page) => page.matter === 'front') },
    ...parts.map((title, i) => ({
      numeral: roman(i + 1),
      title,
      pages: pages.filter((page) => page.part === i + 1),
    })),
    { pages: [...tools, ...pages.filter((page) => page.matter === 'back')] },
  ].filter((group) => group.pages.length > 0);
}

/** The pages that one reads through, in order. */
export const readingOrder = (): Page[] => allPages().filter((page) => page.part ?? page.matter);
