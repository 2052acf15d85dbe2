/** The languages of the book. English is the original, and each of the others translates it. */
export const LANGUAGES = {
  en: { name: 'English', tag: 'en-GB' },
  id: { name: 'Bahasa Indonesia', tag: 'id' },
} as const;

export type Language = keyof typeof LANGUAGES;

export const ORIGINAL = 'en' satisfies Language;

export const allLanguages = Object.keys(LANGUAGES) as Language[];

export const isLanguage = (code: string): code is Language => Object.hasOwn(LANGUAGES, code);

/** What a language adds to a path: in the site, in content/ and in src/common/words/. */
export const folderOf = (language: Language): string =>
  language === ORIGINAL ? '' : `${language}/`;

const WORDS = '/src/common/words/';

/**
 * Where the translation of a file of words would be, given its path or URL with forward slashes.
 * Code imports the English words, and whatever loads it puts this file in their place.
 */
export function translatedWords(path: string, language: Language): string | undefined {
  const start = path.lastIndexOf(WORDS);
  const name = path.slice(start + WORDS.length);
  if (start < 0 || language === ORIGINAL || isLanguage(name.split('/')[0])) return undefined;
  return path.slice(0, start) + WORDS + folderOf(language) + name;
}
