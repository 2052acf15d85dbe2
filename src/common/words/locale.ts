import type { Language } from '../languages.ts';

/** Which language these words are in, and how it writes numbers. */
export const locale = {
  language: 'en' as Language,
  decimalMark: '.',
  /** What people put between thousands. The book puts a thin space there, in every language. */
  groupMark: ',',
  /** Parts the items of a tuple or a list that holds a decimal. */
  separator: ',',
  notANumber: 'undefined',
};

/** What tells a decimal in a sentence from the number of an equation, and a list from a clause. */
export const wordsByNumbers = {
  /** Besides the book's own kinds (Theorem, Table, …), the words that `3.1` follows as a name. */
  naming: ['equations', 'sections', 'figures', 'tables', 'page', 'version', 'CC BY', 'Attribution'],
  /** Before the last item of a list. */
  last: ['and', 'or'],
  /** Between the ends of a range. */
  range: ['to'],
};
