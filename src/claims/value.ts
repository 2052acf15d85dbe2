import { statementWords as say } from '../common/words/statements.ts';
import { formatNumber, NEUTRAL } from '../common/numbers.ts';
import { applied, over, plus, settled, times, total, type Approx } from './approx.ts';

/** By rows. A tuple is a matrix of one row. */
export type Matrix = Approx[][];
export type Value = Approx | Matrix | boolean;

/** Thrown for a quantity that does not exist at the values in hand, though it may at others. */
export class Absent extends Error {}

/** A mistake in a claim, but in a figure the sliders may close a range. */
export class EmptyRange extends Error {}

/** What `work` gives, or undefined where that does not exist. */
export function ifPresent<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Absent) return undefined;
    throw error;
  }
}

export function scalarOf(value: Value, text: string): Approx {
  // Nearly every value is one number already, and `flat` is slow.
  if (typeof value === 'object' && !Array.isArray(value)) return value;
  const entries = matrixOf(value, text).flat();
  if (entries.length === 1) return entries[0];
  throw new Error(say.notOneNumber(text, entries.length));
}

export function matrixOf(value: Value, text: string): Matrix {
  if (typeof value !== 'boolean') return Array.isArray(value) ? value : [[value]];
  throw new Error(say.notANumber(text));
}

export const mapped = (a: Matrix, f: (entry: Approx, i: number, j: number) => Approx): Matrix =>
  a.map((row, i) => row.map((entry, j) => f(entry, i, j)));

export const shapeOf = (a: Matrix): string => `${a.length} × ${a[0].length}`;

export const isScalar = (a: Matrix): boolean => a.length === 1 && a[0].length === 1;

const ARITHMETIC = {
  '+': plus,
  '*': times,
  '/': over,
  '^': (a: Approx, b: Approx) => applied(Math.pow, a, b),
};

export function operate(operator: keyof typeof ARITHMETIC, a: Matrix, b: Matrix): Value {
  const f = ARITHMETIC[operator];
  if (isScalar(a) && isScalar(b)) return f(a[0][0], b[0][0]);
  if (operator === '*' && isScalar(a)) return mapped(b, (entry) => f(a[0][0], entry));
  if ('*/'.includes(operator) && isScalar(b)) return mapped(a, (entry) => f(entry, b[0][0]));
  if (operator === '+' && shapeOf(a) === shapeOf(b)) {
    return mapped(a, (entry, i, j) => f(entry, b[i][j]));
  }
  if (operator === '*' && a[0].length === b.length) {
    return a.map((row) => b[0].map((_, j) => total(row.map((entry, k) => times(entry, b[k][j])))));
  }
  throw new Error(say.cannotJoin(operator, shapeOf(a), shapeOf(b)));
}

/** A value as it could be typed, with decimal points in every language. */
export function valueText(value: Value, digits = 10): string {
  if (typeof value === 'boolean') return String(value);
  if (!Array.isArray(value))
    return formatNumber(settled(value), { digits, style: 'input', notation: NEUTRAL });
  const rows = value.map((row) => row.map((entry) => valueText(entry, digits)).join(', '));
  return rows.length === 1 ? `(${rows[0]})` : `[[${rows.join('], [')}]]`;
}
