/** Vectors and matrices are `Float64Array`s, and a matrix is stored by rows. */

export type Complex = [re: number, im: number];

/** The number of rows of a square matrix. */
export const orderOf = (a: Float64Array): number => Math.round(Math.sqrt(a.length));

export function dot(u: Float64Array, v: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i];
  return sum;
}

export const norm = (v: Float64Array): number => Math.sqrt(dot(v, v));

/** The largest absolute value of an entry; NaN if any entry is. */
export function maxAbs(v: Float64Array): number {
  let most = 0;
  for (let i = 0; i < v.length; i++) most = Math.max(most, Math.abs(v[i]));
  return most;
}

export const allFinite = (v: Float64Array): boolean => maxAbs(v) < Infinity;

/** AB, where A has `inner` columns and B has `inner` rows. B may be a vector. */
export function multiply(
  a: Float64Array,
  b: Float64Array,
  inner: number,
  out: Float64Array = new Float64Array(inner && (a.length / inner) * (b.length / inner)),
): Float64Array {
  const columns = b.length / inner;
  out.fill(0);
  for (let i = 0; i * inner < a.length; i++)
    for (let k = 0; k < inner; k++) {
      const factor = a[i * inner + k];
      if (factor === 0) continue;
      for (let j = 0; j < columns; j++) out[i * columns + j] += factor * b[k * columns + j];
    }
  return out;
}

export function transpose(a: Float64Array, columns: number = orderOf(a)): Float64Array {
  const rows = a.length / columns;
  return a.map((_, k) => a[(k % rows) * columns + Math.floor(k / rows)]);
}

/** The chosen rows and columns of a matrix that has `width` columns. */
export function submatrix(
  a: Float64Array,
  width: number,
  rows: number[],
  columns: number[] = rows,
): Float64Array {
  const out = new Float64Array(rows.length * columns.length);
  let k = 0;
  for (const i of rows) for (const j of columns) out[k++] = a[i * width + j];
  return out;
}

export const toRows = (a: Float64Array, columns: number = orderOf(a)): number[][] =>
  indices(columns && a.length / columns).map((i) =>
    indices(columns).map((j) => a[i * columns + j]),
  );

/** 0, 1, …, n − 1. */
export function indices(n: number): number[] {
  const all = [];
  for (let i = 0; i < n; i++) all.push(i);
  return all;
}
