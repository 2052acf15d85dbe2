import { existsSync } from 'node:fs';
import { parse } from 'yaml';
import { allLanguages, isLanguage, type Language } from '../../common/languages.ts';
import { locale } from '../../common/words/locale.ts';
import { located } from '../source/fault.ts';
import { readCached } from '../source/files.ts';
import { fileIn } from '../source/languages.ts';

/** What content/book.yaml says of the book as a whole. */
export interface Settings {
  title: string;
  subtitle: string;
  authors: string;
  year: number;
  parts: string[];
  /** Routes with no .mdx file that the contents should list. */
  tools?: { title: string; description: string; path: string }[];
}

const FILE = 'content/book.yaml';

const read = <T>(file: string): T => readCached(file, (text) => located(file, () => parse(text)));

/** A translation gives only words. Its parts and tools replace the English ones by position. */
export function settings(language: Language = locale.language): Settings {
  const english = read<Settings>(FILE);
  const file = fileIn(language, FILE);
  if (file === FILE || !existsSync(file)) return english;
  const own = read<Partial<Settings> | null>(file) ?? {};
  return {
    ...english,
    ...own,
    parts: english.parts.map((part, i) => own.parts?.[i] ?? part),
    tools: english.tools?.map((tool, i) => ({ ...tool, ...own.tools?.[i] })),
  };
}

export const version = (): string => readCached('package.json', (text) => JSON.parse(text).version);

/** `PAGES=polio,home` builds those pages alone; unset, everything is built. */
export function isBuilt(slug: string): boolean {
  return namedPages()?.includes(slug) ?? true;
}

export const namedPages = (): string[] | undefined =>
  process.env.PAGES?.match(/[^\s,]+/g) ?? undefined;

/** `LANGUAGES=id` builds that language alone; unset, all are built. */
export function builtLanguages(): Language[] {
  const named = process.env.LANGUAGES?.match(/[^\s,]+/g) ?? allLanguages;
  const unknown = named.find((code) => !isLanguage(code));
  if (unknown) throw new Error(`LANGUAGES may name ${allLanguages.join(', ')}, not "${unknown}".`);
  return allLanguages.filter((language) => named.includes(language));
}

export const outputFolder = (): string => process.env.OUT_DIR || 'dist';

/** `SOLUTIONS=off` leaves the worked solutions out of the site. */
export function showsSolutions(): boolean {
  const setting = process.env.SOLUTIONS || 'on';
  if (setting === 'on' || setting === 'off') return setting === 'on';
  throw new Error(`SOLUTIONS must be on or off, not "${setting}".`);
}

/** What `npm run pdf` writes beside the home page. */
export const PDF_FILE = 'threshold.pdf';
