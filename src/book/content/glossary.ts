import { slug } from 'github-slugger';
import { existsSync } from 'node:fs';
import { allLanguages, ORIGINAL, type Language } from '../../common/languages.ts';
import { locale } from '../../common/words/locale.ts';
import { fail, type Place } from '../source/fault.ts';
import { readCached } from '../source/files.ts';
import { fileIn } from '../source/languages.ts';
import { readRecords } from './records.ts';

export interface Term {
  /** The English term. */
  key: string;
  indonesian: string;
  /** Plain words, with formulas between dollar signs. */
  definition: string;
  /** Other forms that `[[…]]` accepts, such as an irregular plural. */
  also?: string[];
  /** A reference to where the book treats it, such as `stability/def-stable`. */
  see?: string;
  place: Place;
}

/** What content/LANGUAGE/glossary.yaml says of the term with the same key. */
interface Translation extends Pick<Term, 'key' | 'definition' | 'place'> {
  term?: string;
}

/** Words, and the language that they are in. */
interface Words {
  text: string;
  language: Language;
  place: Place;
}

/** A term as the glossary of one language shows it. */
export interface GlossaryEntry {
  term: Term;
  name: Words;
  /** The English name, or in English the Indonesian one. */
  beside?: Words;
  definition: Words;
}

const FILE = 'content/glossary.yaml';

/** The language whose terms FILE gives, in its field `indonesian`. */
const SECOND: Language = 'id';

export const termId = (term: Term): string => `term-${slug(term.key.replace(/[–/]/g, '-'))}`;

export const terms = (): Term[] =>
  readCached(FILE, (text) => readRecords<Term>(text, FILE, ['indonesian', 'definition']));

/** By the English term. */
export function translatedTerms(language: Language): ReadonlyMap<string, Translation> {
  const file = fileIn(language, FILE);
  if (language === ORIGINAL || !existsSync(file)) return new Map();
  return readCached(file, (text) => {
    const records = readRecords<Translation>(text, file, ['definition']);
    return new Map(records.map((record) => [record.key, record]));
  });
}

/** What a translation calls a term, if it has a name for it. */
function nameIn(
  language: Language,
  term: Term,
  own = translatedTerms(language),
): string | undefined {
  return own.get(term.key)?.term ?? (language === SECOND ? term.indonesian : undefined);
}

/** A name may end with another in brackets, as "wilayah (patch)" does. */
const ASIDE = / \((.+)\)$/;

/** Every term, in the alphabetical order of `language`. What is not translated is in English. */
export function glossary(language: Language = locale.language): GlossaryEntry[] {
  const translated = translatedTerms(language);
  const entries = terms().map((term): GlossaryEntry => {
    const { key, place } = term;
    const english: Words = { text: key, language: ORIGINAL, place };
    const own = translated.get(key);
    const definition = own
      ? { text: own.definition, language, place: own.place }
      : { ...english, text: term.definition };
    if (language === ORIGINAL) {
      const beside = { text: term.indonesian, language: SECOND, place };
      return { term, name: english, beside, definition };
    }
    const text = nameIn(language, term, translated)?.replace(ASIDE, (whole, aside) =>
      key.includes(aside) ? '' : whole,
    );
    if (!text) return { term, name: english, definition };
    return { term, name: { text, language, place }, beside: english, definition };
  });
  return entries.sort((a, b) => a.name.text.localeCompare(b.name.text, language));
}

const folded = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s–-]+/g, ' ')
    .replace(/’/g, "'");

/** Which of a term's English forms `name` is, in any case, and with or without a plural s. */
function findEnglish(name: string): { term: Term; form: string } | undefined {
  for (const wanted of [folded(name), folded(name).replace(/s$/, '')]) {
    for (const term of terms()) {
      const form = [term.key, ...(term.also ?? [])].find((one) => folded(one) === wanted);
      if (form) return { term, form };
    }
  }
  return undefined;
}

function findTranslated(name: string): Term | undefined {
  for (const language of allLanguages) {
    const own = translatedTerms(language);
    const found = terms().find(
      (term) =>
        folded(nameIn(language, term, own)?.replace(ASIDE, '') ?? term.key) === folded(name),
    );
    if (found) return found;
  }
  return undefined;
}

/** The term written as `name`, in English or in a translation. */
export const termAt = (place: Place, name: string): Term =>
  findEnglish(name)?.term ??
  findTranslated(name) ??
  fail(place, `unknown term "${name}": it is not in ${FILE} (a link to a page begins with /)`);

/**
 * The English for the words that `[[name|shown]]` shows. Words that are not the term's own name
 * translate the form that was written: "determinan Hurwitz" is not "Routh–Hurwitz criterion".
 */
export function englishFor(place: Place, name: string, shown: string): string {
  const term = termAt(place, name);
  return findTranslated(shown) === term ? term.key : (findEnglish(name)?.form ?? term.key);
}
