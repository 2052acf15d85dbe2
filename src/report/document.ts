/** A report as plain data, which the Workbench paints and `text.ts` and the exports write. */
import { RAISED } from '../common/symbols.ts';
import { formatNumber, withMark } from '../common/numbers.ts';
import { locale } from '../common/words/locale.ts';
import type { Expr } from '../numerics/expression/expr.ts';
import { nameToTex, toTex, type TexOptions } from '../numerics/expression/tex.ts';
import { toText } from '../numerics/expression/text.ts';

/** A formula for a page, and for a terminal, where names are spelt as they are in the model. */
export interface Maths {
  tex: string;
  plain: string;
}

/** Running text. A string is only ever text, whoever wrote it. */
export type Inline = (string | Maths)[];

/** With + or −, a side goes on with a sum. */
export type Relation = '=' | '<' | '≤' | '>' | '≥' | '+' | '−';

/** The sides of a chain. Each but the first follows its `relation`, which is = unless given. */
export type Row = (Maths & { relation?: Relation })[];

export type Block =
  | { block: 'text' | 'heading' | 'note'; text: Inline }
  | { block: 'list'; items: Inline[] }
  | { block: 'formula'; rows: Row[] }
  /** `name` is written as for `maths`. `labels` name the rows, and the columns too. */
  | { block: 'matrix'; name: string; entries: Maths[][]; labels: string[] }
  /** The columns from `numbersFrom` on hold numbers. */
  | { block: 'table'; head: Inline[]; rows: Inline[][]; numbersFrom?: number }
  /** A line that points into the book, at a route such as `chapters/stability/#sec-lyapunov`. */
  | { block: 'link'; text: Inline; route: string }
  /** Working that a page folds away. */
  | { block: 'fold'; title: string; blocks: Block[] };

export interface WrittenSection {
  title: string;
  blocks: Block[];
}

const NAME = /\\name\{(.*?)\}/g;
const SIGNS: Record<string, string> = {
  '−': '-',
  '×': '\\times ',
  '±': '\\pm',
  '≤': '\\le',
  '≥': '\\ge',
  '₀': '_0',
  '∂': '\\partial ',
  Ω: '\\Omega ',
  λ: '\\lambda ',
  Δ: '\\Delta',
  Υ: '\\Upsilon',
  '\u202f': '\\,',
};

/** Our own formulas are typed with a point, and `formatNumber` gives the language's mark. */
const texMark = (mark: string): string =>
  mark === '.' || mark === locale.decimalMark ? withMark('.', { style: 'tex' }) : mark;

/** One of a model's names, for `maths`. */
export const named = (name: string): string => `\\name{${name}}`;
/** The same, for a sentence. */
export const symbol = (name: string): string => `$${named(name)}$`;
export const withNames = (source: string, write: (name: string) => string): string =>
  source.replace(NAME, (_, name) => write(name));

/**
 * A short formula of our own. It holds names from `named`, numbers from `formatNumber`, the signs
 * above, and TeX's scripts and fonts.
 */
export const maths = (source: string): Maths => ({
  tex: withNames(
    source
      .replace(RAISED, (power) => `^{${power.normalize('NFKC')}}`)
      .replace(/(?<=\d)[.,](?=\d)/g, texMark)
      .replace(/[^ -~]/g, (sign) => SIGNS[sign] ?? sign),
    // Braces let a starred name take a prime or another superscript.
    (name) => nameToTex(name).replace(/.*\^.*/, '{$&}'),
  ),
  plain: source
    .replace(/_\{(\d+)\}/g, (_, digits) => digits.replace(/./g, (d: number) => '₀₁₂₃₄₅₆₇₈₉'[d]))
    .replace(/\\,/g, ' ')
    .replace(/\\[a-z]+|[{}]/g, ''),
});

export const expression = (expr: Expr, options?: TexOptions): Maths => ({
  tex: toTex(expr, options),
  plain: toText(expr),
});

export const numeral = (value: number, digits = 4): Maths => maths(formatNumber(value, { digits }));

/** One of our own sentences, with `maths` between dollar signs. Never for what a user wrote. */
export const inline = (words: string): Inline =>
  words
    .split(/(\$.*?\$|R₀)/)
    .map((part, i) => (i % 2 ? maths(part.replaceAll('$', '')) : part))
    .filter(Boolean);

export const text = (words: string): Block => ({ block: 'text', text: inline(words) });
export const note = (words: string): Block => ({ block: 'note', text: inline(words) });
/** A message that may quote the user's text. */
export const message = (words: string): Block => ({ block: 'text', text: [words] });
export const link = (words: string, route: string): Block => ({
  block: 'link',
  text: inline(words),
  route,
});
export const formula = (...rows: Row[]): Block => ({ block: 'formula', rows });
export const list = (items: Inline[]): Block[] => (items.length ? [{ block: 'list', items }] : []);
export const fold = (title: string, ...blocks: Block[]): Block => ({
  block: 'fold',
  title,
  blocks,
});
export const table = (head: string[], rows: Inline[][], numbersFrom?: number): Block => ({
  block: 'table',
  head: head.map(inline),
  rows,
  numbersFrom,
});

/** A row's TeX before its first relation, and from it on. */
export const rowTex = ([left, ...sides]: Row): [left: string, right: string] => [
  left.tex,
  sides.map(({ tex, relation = '=' }) => ` ${SIGNS[relation] ?? relation} ${tex}`).join(''),
];
