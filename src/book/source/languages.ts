/** Where each language's pages are, and which of them an edition shows. */
import { globSync } from 'node:fs';
import { allLanguages, folderOf, ORIGINAL, type Language } from '../../common/languages.ts';

const START = new RegExp(`^(content/|src/common/words/)(?:(${allLanguages.join('|')})/)?`);

/** The language of a file of content/ or src/common/words/. */
export const languageOf = (file: string): Language =>
  (START.exec(file)?.[2] as Language | undefined) ?? ORIGINAL;

/** The place that such a file has, or would have, in `language`. */
export const fileIn = (language: Language, file: string): string =>
  file.replace(START, `$1${folderOf(language)}`);

/** The pages that are written in `language`. */
export const filesIn = (language: Language): string[] =>
  globSync(`content/${folderOf(language)}{chapters,pages}/*.mdx`)
    .map((file) => file.replace(/\\/g, '/'))
    .sort();

/** Every page of the book: in `language` if it is written in it, or else in the first that has it. */
export function filesShownIn(language: Language): string[] {
  const files = [language, ...allLanguages].flatMap(filesIn);
  return [...Map.groupBy(files, (file) => fileIn(ORIGINAL, file)).values()].map(([first]) => first);
}
