import { globSync, readFileSync } from 'node:fs';
import { allLanguages, folderOf, ORIGINAL } from '../../src/common/languages.ts';

// The tests have a build of their own, under a base path, and leave dist/ alone.
export const FOLDER = 'dist-test';
export const BASE = '/book/';
export const SITE = 'https://example.org';
export const REPOSITORY = 'example/book';
export const PORT = Number(process.env.TEST_PORT ?? 4390);
export const ORIGIN = `http://127.0.0.1:${PORT}`;

/** The routes that were built, in every language: `chapters/polio/`, `id/`; home is the empty one. */
export const routes = () =>
  globSync('**/index.html', { cwd: FOLDER })
    .map((file) => file.replaceAll('\\', '/').replace(/index\.html$/, ''))
    .sort();

export const TRANSLATIONS = allLanguages.filter((language) => language !== ORIGINAL);

export const languageAt = (route) =>
  TRANSLATIONS.find((language) => route.startsWith(folderOf(language))) ?? ORIGINAL;

const routesIn = (language) => routes().filter((route) => languageAt(route) === language);

export const chapters = (language = ORIGINAL) =>
  routesIn(language).filter((route) => route.includes('chapters/'));

/** The routes with the book's chrome; embeds and the print page repeat what these hold. */
export const readingRoutes = (language = ORIGINAL) =>
  routesIn(language).filter((route) => !/(^|\/)(embed|print)\//.test(route));

export const htmlOf = (route) => readFileSync(`${FOLDER}/${route}index.html`, 'utf8');
