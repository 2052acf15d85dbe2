/** For `node --import`: the program then runs in the language that BOOK_LANGUAGE names. */
import { loadWordsIn } from '../src/cli/load-words.ts';
import { allLanguages, isLanguage, ORIGINAL } from '../src/common/languages.ts';

const language = process.env.BOOK_LANGUAGE || ORIGINAL;
if (!isLanguage(language)) {
  throw new Error(`BOOK_LANGUAGE must be ${allLanguages.join(' or ')}, not "${language}".`);
}
loadWordsIn(language);
