import type { Language } from '../languages.ts';

/** Which language these words are in, and how it writes numbers. */
export const locale = {
  language: 'en' as Language,
  decimalMark: '.',
  /** What people put between thousands. The book puts a thin space there, in every language. */
  groupMark: ',',
  /** Parts the items of a tuple or a list that holds a decimal. */
  separator: ',',
};
