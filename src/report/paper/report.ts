/** A report as it is taken away, in LaTeX or in Word. */
import { folderOf } from '../../common/languages.ts';
import { locale } from '../../common/words/locale.ts';
import type { Inline, WrittenSection } from '../document.ts';

export interface Drawing {
  png: Uint8Array;
  /** In CSS pixels. The PNG has several of its own to each. */
  width: number;
  height: number;
  /** What it shows, for a reader who cannot see it. */
  summary: string;
}

export interface PaperFigure {
  /** The name of its PNG. */
  file: string;
  caption: Inline;
  drawing?: Drawing;
}

export interface PaperSection extends WrittenSection {
  figures?: PaperFigure[];
}

export interface PaperReport {
  title: string;
  /** The model as it was typed. */
  source: string;
  sections: PaperSection[];
  /** The address of the book, which the routes of links follow. */
  book?: string;
}

export const filledSections = ({ sections }: PaperReport): PaperSection[] =>
  sections.filter(({ blocks, figures }) => blocks.length || figures?.length);

/** Where a link leads, as far as that is known. */
export const addressOf = (route: string, book?: string): string =>
  book ? new URL(route, book).href : folderOf(locale.language) + route;

export const sourceLines = ({ source }: PaperReport): string[] =>
  source.trimEnd().split(/\r\n|[\n\r\u2028\u2029]/);
