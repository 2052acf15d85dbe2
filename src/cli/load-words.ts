import { existsSync } from 'node:fs';
import nodeModule from 'node:module';
import { ORIGINAL, translatedWords, type Language } from '../common/languages.ts';

/** Makes Node load the words of `language` from here on. A file with no translation stays English. */
export function loadWordsIn(language: Language): void {
  if (language === ORIGINAL) return;
  nodeModule.registerHooks({
    resolve(specifier, context, next) {
      const found = next(specifier, context);
      const url = translatedWords(found.url, language);
      return url && existsSync(new URL(url)) ? { ...found, url } : found;
    },
  });
}
