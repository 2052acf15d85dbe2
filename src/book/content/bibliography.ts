import { cached } from '../../common/cached.ts';
import { ORIGINAL, type Language } from '../../common/languages.ts';
import { bookWords as words } from '../../common/words/book.ts';
import { locale } from '../../common/words/locale.ts';
import { fail, type Place } from '../source/fault.ts';
import { readCached } from '../source/files.ts';
import { readRecords } from './records.ts';
import { tableOf, translator } from './tables.ts';

export interface Work {
  key: string;
  /** Each as `Family name, Initials`. */
  authors: string[];
  year?: number;
  title: string;
  /** The code of the language that it is written in, if that is not English. */
  language?: string;
  journal?: string;
  volume?: string;
  pages?: string;
  /** Its number, in a journal that has no pages. */
  article?: string;
  /** Such as "Master’s thesis" or "Second edition". */
  kind?: string;
  /** For a book or thesis: who published or examined it. */
  publisher?: string;
  doi?: string;
  url?: string;
  note?: string;
}

const FILE = 'content/bibliography.yaml';

const { compare } = new Intl.Collator('en');

const originals = (): Work[] =>
  readCached(FILE, (text) => readRecords<Work>(text, FILE, ['authors', 'title']));

/** By the works and the table that they were made from: every citation asks for them. */
const known = new WeakMap<Work[], WeakMap<object, Work[]>>();

/** Every work, by author and year. Kinds, notes and such authors as "Anonymous" are translated. */
export function bibliography(language: Language = locale.language): Work[] {
  const works = originals();
  const byTable = cached(known, works, () => new WeakMap<object, Work[]>());
  return cached(byTable, tableOf('bibliography', language), () => translated(works, language));
}

function translated(works: Work[], language: Language): Work[] {
  const translate = translator('bibliography', language);
  return works
    .map((work) => ({
      ...work,
      authors: work.authors.map(translate),
      kind: work.kind && translate(work.kind),
      note: work.note && translate(work.note),
    }))
    .sort((a, b) => compare(a.authors[0], b.authors[0]) || (a.year ?? 0) - (b.year ?? 0));
}

export const languageOfWork = (work: Work): string => work.language ?? ORIGINAL;

export const findWork = (key: string): Work | undefined =>
  bibliography().find((work) => work.key === key);

export const workAt = (place: Place, key: string): Work =>
  findWork(key) ?? fail(place, `unknown citation "${key}": it is not in ${FILE}`);

/** Works that would be cited alike are told apart by a letter: 2020a, or n.d.-a. */
export function yearOf(work: Work, works: Work[] = bibliography()): string {
  const alike = works.filter((one) => one.year === work.year && namesOf(one) === namesOf(work));
  const place = alike.findIndex(({ key }) => key === work.key);
  const letter = alike.length > 1 ? String.fromCharCode('a'.charCodeAt(0) + place) : '';
  return work.year ? `${work.year}${letter}` : `${words.noDate}${letter && `-${letter}`}`;
}

/** The authors as running text names them: one, both, or the first "et al." */
export function namesOf(work: Work): string {
  const names = work.authors.map((author) => author.split(',')[0]);
  return names.length > 2 ? `${names[0]} ${words.others}` : names.join(` ${words.and} `);
}

/** Reads `@a, p. 3; @b`. */
export function citationsAt(place: Place, keys: string): { work: Work; locator: string }[] {
  return keys.split(';').map((citation) => {
    const [, key, locator] = /^\s*@?([^\s,]*)(.*)$/s.exec(citation)!;
    return { work: workAt(place, key), locator: locator.trimEnd() };
  });
}
