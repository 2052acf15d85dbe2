/**
 * Every number that a reader sees is written here, and every number typed in a box is read here.
 */
import { RAISED, raised } from './symbols.ts';
import { locale } from './words/locale.ts';

/** How a language writes numbers. Unless another is given, it is that of the reader's language. */
export type Notation = Pick<typeof locale, 'decimalMark' | 'groupMark' | 'separator'>;

/**
 * For what is the same in every language: links, model text, data, programs and authors' values.
 */
export const NEUTRAL: Notation = { decimalMark: '.', groupMark: ',', separator: ',' };

export interface NumberFormat {
  /** Significant digits; 4 unless given. */
  digits?: number;
  /** Keeps trailing zeros, so that a changing value holds its width. */
  zeros?: boolean;
  /** Writes + before a positive number. */
  sign?: boolean;
  /** `text` is 1.2×10⁻⁷, `tex` is for KaTeX, and `input` is 1.2e-7, which can be read back. */
  style?: 'text' | 'tex' | 'input';
  notation?: Notation;
}

export const formatNumber = (value: number, format: NumberFormat = {}): string =>
  withMark(withPoint(value, format), format);

/** A numeral such as `0.50`, digit for digit, with the language's decimal mark. */
export function withMark(numeral: string, format: NumberFormat = {}): string {
  const { decimalMark } = format.notation ?? locale;
  if (decimalMark === '.') return numeral;
  // TeX puts a space after a bare comma.
  return numeral.replace('.', format.style === 'tex' ? `{${decimalMark}}` : decimalMark);
}

function withPoint(value: number, format: NumberFormat): string {
  const { digits = 4, zeros = false, sign = false, style = 'text' } = format;
  if (Number.isNaN(value)) return locale.notANumber;
  const prefix = value < 0 ? (style === 'text' ? '−' : '-') : sign && value > 0 ? '+' : '';
  const size = Math.abs(value);
  if (size === Infinity) return prefix + (style === 'tex' ? '\\infty' : '∞');
  if (size === 0) return '0';

  const trim = (text: string): string =>
    zeros || !text.includes('.') ? text : text.replace(/\.?0+$/, '');
  const [mantissa, exponent] = size.toExponential(digits - 1).split('e');
  const power = Number(exponent);
  if (power >= -4 && power < 7) {
    const plain = trim(size.toFixed(Math.max(0, digits - 1 - power)));
    if (style === 'input' || power < 4) return prefix + plain;
    const space = style === 'tex' ? '\\,' : '\u202f';
    return prefix + plain.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, space));
  }
  const head = trim(mantissa);
  if (style === 'input') return `${prefix}${head}e${power}`;
  if (style === 'tex') return `${prefix}${head === '1' ? '' : `${head}\\times `}10^{${power}}`;
  return `${prefix}${head === '1' ? '' : `${head}×`}10${raised(String(power))}`;
}

/** What parts these items, in text or TeX: a comma, unless one of them holds a decimal comma. */
export const separatorOf = (items: string[], notation: Notation = locale): string =>
  items.some((item) => /\d(,|\{,\})\d/.test(item)) ? notation.separator : ',';

/**
 * The items of a tuple, an interval or a list, already written: `0.5, 1` or `0,5; 1`. Whole numbers
 * alone are parted as decimals are, since `(1, 0)` would look like one.
 */
export function joinItems(items: string[], space = ' '): string {
  const areWhole = items.every((item) => /^[−-]?\d+(?:(?:\u202f|\\,)\d{3})*$/.test(item));
  return items.join((areWhole ? locale.separator : separatorOf(items)) + space);
}

/**
 * A number, or why the text is none. `1,000` is ambiguous in English: a thousand, or one. So is
 * `1.000` where the decimal mark is a comma.
 */
export type Reading = { value: number } | { fault: 'empty' | 'unreadable' | 'ambiguous' };

const NUMBER = /^([+-]?)([\d., ]+)(?:(?:e|[×x*·]10\^?)([+-]?\d+))?(%)?$/i;
const PLAIN = /^(\d*)(?:[.,](\d*))?$/;
const GROUPED = /^([1-9]\d{0,2}([,. ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** `15.000`, `015.000` and `1 500.000`, but not a program's `1.500e3`. */
const POINT_BEFORE_THREE =
  /(?<![\d.]|\d,(?=\d{3}\.))(?!\d\.\d{3}e[+-]?\d)0*[1-9]\d*(?:\s\d{3})*\.\d{3}(?![.,]?\d)/gi;
/** `15*1000` and `3*10-2` are calculations, and no power of ten that has lost its raising. */
const PRODUCT = /[×x*·] *10\+?\d|\* *10-/i;

/** The numerals of a text whose point may part thousands or be a decimal's. */
export const ambiguousPointsIn = (text: string, notation: Notation = locale): string[] =>
  (notation.groupMark === '.' && text.match(POINT_BEFORE_THREE)) || [];

/** Reads `0.03`, `0,03`, `3e-2`, `3×10^-2`, `3%`, `1/7`, `1,000,000` and `1.000,5`. */
export function readNumber(typed: string, notation: Notation = locale): Reading {
  const text = typed
    .replace(RAISED, '^$&')
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .trim()
    .replace(/^([+-]?)10\^/, '$11×10^');
  if (!text) return { fault: 'empty' };
  const parts = text.split('/');
  if (parts.length === 2) {
    const [top, bottom] = parts.map((part) => readNumber(part, notation));
    if ('value' in top && 'value' in bottom) return finite(top.value / bottom.value);
    return { fault: [top, bottom].some(isAmbiguous) ? 'ambiguous' : 'unreadable' };
  }
  const match = NUMBER.exec(text.replace(/ *([×*·^%]) */g, '$1'));
  if (!match || PRODUCT.test(text)) return { fault: 'unreadable' };
  const [, sign, digits, exponent, percent] = match;
  const [plain, grouped] = [PLAIN.exec(digits), GROUPED.exec(digits)];
  if ((plain || grouped) && ambiguousPointsIn(text, notation).length) return { fault: 'ambiguous' };
  // One digit before the mark and a power of ten after it is scientific notation.
  const isScientific = exponent && plain?.[1].length === 1;
  if (plain && grouped?.[2] === notation.groupMark && !isScientific) return { fault: 'ambiguous' };
  const [whole, fraction = ''] = plain ? plain.slice(1) : [grouped?.[1] ?? '', grouped?.[3]];
  const power = Number(exponent ?? 0) - (percent ? 2 : 0);
  return finite(Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${power}`));
}

export const isAmbiguous = (reading: Reading): boolean =>
  'fault' in reading && reading.fault === 'ambiguous';

/** How to type each meaning of an ambiguous text: as a whole number, and as a decimal. */
export function meaningsOf(text: string, notation: Notation = locale): [string, string] {
  if (notation.groupMark === '.') {
    const withEach = (mark: string): string =>
      text
        .replace(/[０-９．]/g, (sign) => sign.normalize('NFKC'))
        .replace(POINT_BEFORE_THREE, (numeral) =>
          numeral.replace(/^0+|\s/g, '').replace('.', mark),
        );
    return [withEach(''), withEach(notation.decimalMark)];
  }
  const mark = /(?<=(?<![\d.,])[1-9]\d{0,2}),(?=\d{3}(?![\d.,]))/g;
  return [text.replace(mark, ''), text.replace(mark, notation.decimalMark)];
}

const finite = (value: number): Reading =>
  Number.isFinite(value) ? { value } : { fault: 'unreadable' };
