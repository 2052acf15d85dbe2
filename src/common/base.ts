/** The one module that knows where the site lives. The bundler fills in `BASE_URL`. */
import { folderOf, type Language } from './languages.ts';
import { locale } from './words/locale.ts';

/** The base path of this language's pages, with a slash at each end. */
export const basePath = (): string => import.meta.env?.BASE_URL ?? '/';

/** The base path of the whole book, which is that of its English pages. */
export function rootPath(): string {
  const [base, folder] = [basePath(), folderOf(locale.language)];
  return base.endsWith(`/${folder}`) ? base.slice(0, base.length - folder.length) : base;
}

/** The address of a route or file of the site, such as `chapters/polio/`. */
export const withBase = (path: string): string => basePath() + path.replace(/^\//, '');

/** The address of that route in another language. */
export const inLanguage = (language: Language, path: string): string =>
  rootPath() + folderOf(language) + path.replace(/^\//, '');

/**
 * One owner's Pages sites share an origin, and so their storage: a key names its site. The
 * languages of one book share their keys.
 */
export const storageKey = (name: string): string => `threshold:${rootPath()}:${name}`;
