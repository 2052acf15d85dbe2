/** Carries what a reader typed, a number or a formula, from one notation to another. */
import { closerOf, matchesOutside } from '../brackets.ts';
import { ambiguousPointsIn, isAmbiguous, meaningsOf, NEUTRAL } from '../numbers.ts';
import { readNumber, type Notation } from '../numbers.ts';
import { locale } from '../words/locale.ts';
import { typedWords as say } from '../words/typed.ts';

/**
 * A command of TeX, or a name, whose digits are no number; or else digits with marks among them,
 * and any power of ten.
 */
const NAME_OR_NUMERAL =
  /\\[a-z]+|\p{L}(?:[\p{L}\d]|_\{[^{}]*\}|_)*|(\d+(?:[.,]\d+)+)(e[+-]?\d+| ?[×x*·] ?10(?:\^[+−-]?\d+(?![.,]?\d)|⁻?[⁰¹²³⁴-⁹]+))?/giu;
/** The opening of a function that takes several arguments. */
const CALL = /(?:min|max|if|mod)\s*(?:\\left)?\\?[([{]/g;

/** What the brackets of each such function hold, and where that starts. */
const callsIn = (text: string): { start: number; inside: string }[] =>
  [...text.matchAll(CALL)].map(({ 0: opening, index }) => {
    const start = index + opening.length;
    const end = closerOf(text, start - 1);
    return { start, inside: text.slice(start, end < 0 ? undefined : end) };
  });

/** The places of the signs that part arguments. */
function separatorsIn(text: string, { decimalMark }: Notation): Set<number> {
  const places = callsIn(text).flatMap(({ start, inside }) => {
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

/** Without TeX's braces round a comma, and the wide digits and marks of some keyboards. */
const inPlainSigns = (typed: string): string =>
  typed.replaceAll('{,}', ',').replace(/[０-９．，；（）]/g, (sign) => sign.normalize('NFKC'));

function withArgumentsApart(typed: string, notation: Notation): string {
  const text = inPlainSigns(typed);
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

/** The inside of the first call whose commas can be read in several ways, as in `max(1,2,3)`. */
export function unclearArgumentsIn(text: string): string | undefined {
  return callsIn(text).find(({ inside }) => {
    const commas = matchesOutside(inside, /,/g);
    const isSettled = commas.length < 2 || inside.includes(';') || /\d\.\d/.test(inside);
    const maybeDecimal = matchesOutside(inside, /(?<=(?<![\p{L}\d_])\d+),(?=\d)/gu);
    const spaced = matchesOutside(inside, /,\s/g);
    // In min(0,5, 1) the space tells the two kinds of comma apart.
    const areToldApart = spaced.length > 0 && spaced.length + maybeDecimal.length === commas.length;
    return !isSettled && maybeDecimal.length > 0 && !areToldApart;
  })?.inside;
}

/** Why a formula with decimal commas has no certain meaning. */
function doubtAbout(typed: string): string | undefined {
  const text = withArgumentsApart(typed, locale);
  const [ambiguous] = text.split(BETWEEN).flatMap((part) => ambiguousPointsIn(part));
  if (ambiguous) return say.ambiguous(meaningsOf(ambiguous));
  const unclear = unclearArgumentsIn(inPlainSigns(typed));
  if (unclear) return say.unclearArguments(unclear);
  // Schools write 2×10³ as 2.10³.
  const [, factor] = /(\d+(?:,\d+)?)\.10(?=\s*\^|[⁻⁰¹²³⁴-⁹])/.exec(text) ?? [];
  if (factor) return say.pointAsTimes(factor);
  const unreadable = [...text.matchAll(NAME_OR_NUMERAL)].find(
    ([, digits]) => digits && 'fault' in readNumber(digits.replace(/^(\d+)\.(\d+)$/, '$1,$2')),
  );
  return unreadable && say.badNumeral(unreadable[1]);
}

/** A reader's formula in the neutral notation, which alone the parser knows, or why it has none. */
export function neutralFormula(typed: string): { text: string } | { fault: string } {
  const fault = locale.decimalMark === ',' && doubtAbout(typed);
  return fault ? { fault } : { text: retyped(typed, locale, NEUTRAL) };
}

/** The same for a time of a table, which may also be a date or a label, and then stays as it is. */
export function neutralTime(typed: string): { text: string } | { fault: string } {
  const reading = readNumber(typed);
  if ('value' in reading) return { text: retyped(typed, locale, NEUTRAL) };
  const isDoubted = locale.decimalMark === ',' && isAmbiguous(reading);
  return isDoubted ? { fault: say.ambiguous(meaningsOf(typed)) } : { text: typed };
}
