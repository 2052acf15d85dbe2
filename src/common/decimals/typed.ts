/** Carries what a reader typed, a number or a formula, from one notation to another. */
import { closerOf, matchesOutside } from '../brackets.ts';
import { isAmbiguous, readNumber, type Notation } from '../numbers.ts';

/**
 * A name, whose digits are no number, or else digits with marks among them, and any power of ten.
 */
const NAME_OR_NUMERAL =
  /\p{L}(?:[\p{L}\d]|_\{[^{}]*\}|_)*|(\d+(?:[.,]\d+)+)(e[+-]?\d+| ?[×x*·] ?10(?:\^[+−-]?\d+(?![.,]?\d)|⁻?[⁰¹²³⁴-⁹]+))?/giu;
/** The opening of a function that takes several arguments. */
const CALL = /(?:min|max|if|mod)\s*(?:\\left)?\\?[([{]/g;

/** The places of the signs that part arguments. */
function separatorsIn(text: string, { decimalMark }: Notation): Set<number> {
  const places = [...text.matchAll(CALL)].flatMap(({ 0: opening, index }) => {
    const start = index + opening.length;
    const end = closerOf(text, start - 1);
    const inside = text.slice(start, end < 0 ? undefined : end);
    const all = matchesOutside(inside, /[,;]/g);
    const clear = matchesOutside(inside, /;|(?<!(?<![\p{L}\d_])\d+),|,(?!\d)/gu);
    // min(1,2) has no other reading, and whoever types min(0.5,1,2) means no decimal comma.
    const isEach =
      decimalMark !== ',' ||
      (!clear.length && all.length === 1) ||
      /^[^;]*\d\.\d[^;]*$/.test(inside);
    return (isEach ? all : clear).map((found) => start + found.index);
  });
  return new Set(places);
}

function numeralIn(digits: string, power: string, from: Notation, to: Notation): string {
  const reading = readNumber(digits + power, from);
  // What is ambiguous or unreadable stays so.
  if ('fault' in reading)
    return digits.replace(/[.,]/g, isAmbiguous(reading) ? to.groupMark : to.decimalMark);
  const marks = digits.match(/[.,]/g)!;
  const isWhole = marks.length > 1 && marks[0] === marks.at(-1);
  return digits.replace(/[.,](\d+)/g, (_, after: string, index: number) => {
    const isLast = index + 1 + after.length === digits.length;
    return (isLast && !isWhole ? to.decimalMark : to.groupMark) + after;
  });
}

/** Stands for the sign between two arguments while the numerals are worked on. No box holds one. */
const BETWEEN = '\n';

function withArgumentsApart(typed: string, notation: Notation): string {
  const text = typed.replaceAll('{,}', ',');
  const separators = separatorsIn(text, notation);
  return text.replace(/[,;]/g, (sign, index: number) => (separators.has(index) ? BETWEEN : sign));
}

/** The same meaning in another notation: `min(0,5; x)` as `min(0.5, x)`, or the reverse. */
export function retyped(typed: string, from: Notation, to: Notation): string {
  if (from.decimalMark === to.decimalMark) return typed;
  return withArgumentsApart(typed, from)
    .replace(NAME_OR_NUMERAL, (whole, digits?: string, power = '') =>
      digits ? numeralIn(digits, power, from, to) + power : whole,
    )
    .replaceAll(BETWEEN, to.separator);
}

/** The first numeral of a formula whose point may part thousands, as that of `15.000` may. */
export function ambiguousPointIn(typed: string, notation: Notation): string | undefined {
  return withArgumentsApart(typed, notation)
    .match(NAME_OR_NUMERAL)
    ?.find((part) => part.includes('.') && isAmbiguous(readNumber(part, notation)));
}
