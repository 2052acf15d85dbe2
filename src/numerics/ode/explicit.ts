import type { Field, Step } from '../system.ts';
import { DENSE, ERROR, NEXT, NEXT_SLOPE } from './step.ts';
import type { Tableau } from './tableaux.ts';

/** A Runge–Kutta step by loops, for any field of dimension n. `unroll.ts` writes a faster one. */
export function explicitStep({ a, c, error, bump }: Tableau, rhs: Field, n: number): Step {
  // Seven places for the weights of each row, and for the slopes of each component.
  const rows = [...a, error, bump ?? []];
  const weights = new Float64Array(7 * rows.length);
  rows.forEach((row, r) => row.forEach((weight, s) => (weights[7 * r + s] = weight)));
  const slopes = new Float64Array(7 * n);
  const point = new Float64Array(n);
  const slope = new Float64Array(n);

  return (t, h, x, p, work) => {
    slopes.fill(0);
    for (let i = 0; i < n; i++) slopes[7 * i] = work[i];
    for (let s = 0; s < a.length; s++) {
      weigh(weights, s, h, slopes, point, 0);
      for (let i = 0; i < n; i++) point[i] += x[i];
      rhs(t + c[s] * h, point, p, slope);
      for (let i = 0; i < n; i++) slopes[7 * i + s + 1] = slope[i];
    }
    weigh(weights, a.length, h, slopes, work, ERROR * n);
    weigh(weights, a.length + 1, -h, slopes, work, (DENSE + 2) * n);
    for (let i = 0; i < n; i++) {
      work[NEXT * n + i] = point[i];
      work[NEXT_SLOPE * n + i] = slope[i];
      const rise = point[i] - x[i];
      const first = (work[DENSE * n + i] = bump ? h * work[i] - rise : 0);
      work[(DENSE + 1) * n + i] = bump
        ? rise - h * slope[i] - first - work[(DENSE + 2) * n + i]
        : 0;
    }
  };
}

/**
 * Writes h times the slopes, weighted by one row, from `out[at]` on. Slopes that are still to come
 * must be 0: a sum of all seven takes half the time of a loop over those that there are.
 */
function weigh(
  weights: Float64Array,
  row: number,
  h: number,
  slopes: Float64Array,
  out: Float64Array,
  at: number,
): void {
  const w0 = weights[7 * row];
  const w1 = weights[7 * row + 1];
  const w2 = weights[7 * row + 2];
  const w3 = weights[7 * row + 3];
  const w4 = weights[7 * row + 4];
  const w5 = weights[7 * row + 5];
  const w6 = weights[7 * row + 6];
  for (let k = 0; k < slopes.length; k += 7) {
    const early = w0 * slopes[k] + w1 * slopes[k + 1] + w2 * slopes[k + 2] + w3 * slopes[k + 3];
    out[at++] = h * (early + w4 * slopes[k + 4] + w5 * slopes[k + 5] + w6 * slopes[k + 6]);
  }
}
