import { existsSync, readFileSync } from 'node:fs';
import { fileIn, filesIn } from '../../src/book/source/languages.ts';
import { allLanguages, ORIGINAL } from '../../src/common/languages.ts';

export const translations = allLanguages.filter((language) => language !== ORIGINAL);

/**
 * Whether something may lack a translation into `language`, because pages use it and none of them
 * is written in both languages. `uses` is asked of each page's source.
 */
export function isSpared(language, uses) {
  const both = [ORIGINAL, language];
  const users = allLanguages.flatMap(filesIn).filter((file) => uses(readFileSync(file, 'utf8')));
  const isTranslated = (file) => both.every((one) => existsSync(fileIn(one, file)));
  return users.length > 0 && !users.some(isTranslated);
}
