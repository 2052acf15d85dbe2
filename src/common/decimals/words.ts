/**
 * Authors type decimal points in every language. This puts the language's mark into their words.
 */
import type { Notation } from '../numbers.ts';
import { bookWords } from '../words/book.ts';
import { locale, wordsByNumbers } from '../words/locale.ts';

/** Stands in a text for a number that is computed later, and is taken to be a decimal. */
export const COMPUTED = String.raw`$\num{}$`;

const anyOf = (words: string[]): string => `(?:${words.join('|').replaceAll('.', '\\.')})`;

const LAST = anyOf(wordsByNumbers.last);
const FORMULA = String.raw`\$[^$]+\$`;
const ADDRESS = String.raw`(?:\w+://|www\.|\b(?:doi|arxiv):|\b10\.\d{4,}/)\S+`;

/**
 * "Equations 3.1 and 3.3", or "(4.12)". No part of such a name begins with a zero, but "4.0" is
 * one.
 */
const NAME = String.raw`[1-9]\d*(?:\.\d+)+`;
const NAMING = anyOf([...Object.values(bookWords.kinds), ...wordsByNumbers.naming]);
const JOINT = String.raw`(?:,?\s+${LAST}\s+|\s+${anyOf(wordsByNumbers.range)}\s+|,\s+|[–-])`;
const NAMES = String.raw`\b${NAMING}\s+${NAME}(?:${JOINT}${NAME})*|\([1-9]\d?\.[1-9]\d?\)`;

/** Whatever keeps its points, or else a decimal that is no part of a word or of a version. */
const KEPT_OR_DECIMAL = new RegExp(
  String.raw`(${FORMULA}|${ADDRESS}|${NAMES})|(?<![\p{L}\d_.])\d+\.\d+(?!\.?\d)`,
  'giu',
);

const NUMERAL = String.raw`[+−-]?\d+(?:\.\d+)?%?(?!\.?\d)`;
/** A formula that is a number or a tuple, or that ends by giving one, as `h = 0.2` does. */
const VALUE = String.raw`\$(?:[^$]*=\s*)?(?:[-\d./\s]|\\%)*(?:\d(?:\\%)?|\\num[^$]*|\([-\d.,\s]+\))\$`;
const ITEM = String.raw`(?:${VALUE}|${NUMERAL}|…)`;
const KEPT_OR_LIST = new RegExp(
  String.raw`(?<![\p{L}\d_.])(${ITEM}(?:,\s+${ITEM})+)(,?\s+${LAST}\s+${ITEM})?|${FORMULA}|${ADDRESS}|${NAMES}`,
  'giu',
);
const FORMULA_OR_COMMA = new RegExp(`${FORMULA}|,`, 'g');

/** Two values with a comma between them may be the end of one clause and the start of the next. */
function partLists(text: string, separator: string): string {
  return text.replace(KEPT_OR_LIST, (whole, items?: string, last?: string, index = 0) => {
    if (!items) return whole;
    const isEnclosed =
      /[([]/.test(text[index - 1] ?? '') && /[)\]]/.test(text[index + whole.length]);
    const isWholeTuple = isEnclosed && /^[\d\s,+−-]+$/.test(whole);
    if (!isWholeTuple && !/\d\.\d|\\num/.test(whole)) return whole;
    const parts = items.replace(new RegExp(FORMULA, 'g'), (tex) =>
      /^[^[]*=/.test(tex) ? '=' : '0',
    );
    const [, ...later] = parts.split(',');
    const areBare = !later.some((part) => part.includes('='));
    const isList = isEnclosed || last?.startsWith(',') || (areBare && (last || later.length > 1));
    return isList
      ? whole.replace(FORMULA_OR_COMMA, (one) => (one === ',' ? separator : one))
      : whole;
  });
}

/**
 * `0.1, 0.2, and 0.3` as `0,1; 0,2; and 0,3`. Formulas between dollar signs count as items of a
 * list, but are left as they are. Each sign is changed for one other, so the length stays the same.
 */
export function decimalsInWords(text: string, notation: Notation = locale): string {
  if (notation.decimalMark === '.') return text;
  return partLists(text, notation.separator).replace(KEPT_OR_DECIMAL, (whole, kept?: string) =>
    kept ? whole : whole.replace('.', notation.decimalMark),
  );
}
