/** For the original's pages, which speak to the readers of each translation in their own words. */
import { ORIGINAL, type Language } from '../../common/languages.ts';
import type * as book from '../../common/words/book.ts';
import type * as languages from '../../common/words/languages.ts';
import { locale } from '../../common/words/locale.ts';
import { otherLanguages } from './versions.ts';

type Words = typeof book & typeof languages;

const files = import.meta.glob<Partial<Words>>('/src/common/words/*/{book,languages}.ts', {
  eager: true,
});

/** The built translations, each with its words. A translation's own pages get none. */
export function translations(): (Words & { language: Language })[] {
  return (locale.language === ORIGINAL ? otherLanguages() : []).flatMap((language) => {
    const { bookWords } = files[`/src/common/words/${language}/book.ts`] ?? {};
    const { languageWords } = files[`/src/common/words/${language}/languages.ts`] ?? {};
    return bookWords && languageWords ? [{ language, bookWords, languageWords }] : [];
  });
}
