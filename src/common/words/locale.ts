import type { Language } from '../languages.ts';

/** Which language these words are in. */
export const locale = {
  language: 'en' as Language,
};
