/**
 * A page names a curve by its label, which a kind of figure or a model may have supplied. Where the
 * page is shown for want of a translation, those labels are in another language than its names.
 */
import { ORIGINAL, type Language } from '../../common/languages.ts';
import { locale } from '../../common/words/locale.ts';
import { tableOf, type Translate } from '../content/tables.ts';
import type { Place } from '../source/fault.ts';
import { fileIn, languageOf } from '../source/languages.ts';

// With a query, an English file is not replaced by its translation.
const kinds = import.meta.glob<object>('/src/common/words/**/kinds/*.ts', {
  query: '?as-written',
  eager: true,
});

/** The strings that stand at the same place in two trees of words. */
function pairsIn(one: unknown, other: unknown): [string, string][] {
  if (typeof one === 'string' && typeof other === 'string') return [[one, other]];
  if (typeof one !== 'object' || !other) return [];
  return Object.entries(one ?? {}).flatMap(([key, item]) => pairsIn(item, Reflect.get(other, key)));
}

/** Each English label, with its translation. */
function labelsIn(language: Language): [string, string][] {
  if (language === ORIGINAL) return [];
  const files = Object.keys(kinds).filter((path) => languageOf(path.slice(1)) === ORIGINAL);
  return [
    ...files.flatMap((path) => pairsIn(kinds[path], kinds[`/${fileIn(language, path.slice(1))}`])),
    ...tableOf('models', language),
  ];
}

/** What the reader's language calls a label of the page at `place`. Any other stays as it is. */
export function labelTranslator(place: Place): Translate {
  if (!place.includes('.mdx') || languageOf(place) === locale.language) return (label) => label;
  const toEnglish = new Map(labelsIn(languageOf(place)).map(([english, own]) => [own, english]));
  const fromEnglish = new Map(labelsIn(locale.language));
  return (label) => {
    const english = toEnglish.get(label) ?? label;
    return fromEnglish.get(english) ?? english;
  };
}
