/** The flag `--lang`. It is read before all others, since it decides which words are loaded. */
import { isLanguage, ORIGINAL, type Language } from '../common/languages.ts';

export interface LanguageChoice {
  /** The original, unless the flag names a language of the book. */
  language: Language;
  /** Each value that the flag was given. One that is missing is empty. */
  codes: string[];
  /** The other arguments. */
  rest: string[];
}

export function chooseLanguage(args: string[]): LanguageChoice {
  const [codes, rest]: string[][] = [[], []];
  let i = 0;
  // All that follows `--` is a file.
  for (; i < args.length && args[i] !== '--'; i++) {
    if (args[i].startsWith('--lang=')) codes.push(args[i].slice('--lang='.length));
    else if (args[i] === '--lang') codes.push(/^[^-]/.test(args[i + 1] ?? '') ? args[++i] : '');
    else rest.push(args[i]);
  }
  return { language: codes.find(isLanguage) ?? ORIGINAL, codes, rest: [...rest, ...args.slice(i)] };
}
