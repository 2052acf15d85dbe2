import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'rolldown';
import { translatedWords, type Language } from '../../common/languages.ts';

/** Bundles the words of `language` and no others. A file with no translation stays English. */
export function wordsIn(language: Language): Plugin & { enforce: 'pre' } {
  return {
    name: 'words-in-language',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^\..*\.ts$/ },
      handler(source, importer) {
        if (!importer) return null;
        const english = resolve(dirname(importer), source).replace(/\\/g, '/');
        const path = translatedWords(english, language);
        return path && existsSync(path) ? path : null;
      },
    },
  };
}
