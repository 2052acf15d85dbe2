/** The page that is being built, as the book's other languages have it. */
import { existsSync } from 'node:fs';
import { basePath } from '../../common/base.ts';
import type { Language } from '../../common/languages.ts';
import { locale } from '../../common/words/locale.ts';
import { builtLanguages } from '../content/settings.ts';
import { fileIn } from '../source/languages.ts';
import type { Page } from '../source/pages.ts';

/** The route of an address in this language, such as `chapters/polio/`. */
export const routeOf = ({ pathname }: URL): string => pathname.slice(basePath().length);

export const otherLanguages = (): Language[] =>
  builtLanguages().filter((language) => language !== locale.language);

/** The built languages in which a page is written. One with no .mdx file is made of the words. */
export const writtenIn = (page?: Page): Language[] =>
  builtLanguages().filter((language) => !page || existsSync(fileIn(language, page.file)));

/** For the `lang` of text from a page that has no translation. */
export const foreignLanguage = ({ language }: { language?: Language }): Language | undefined =>
  language === locale.language ? undefined : language;

/** What the reader's language calls another. */
export const nameOf = (language: Language): string =>
  new Intl.DisplayNames(locale.language, { type: 'language' }).of(language)!;
