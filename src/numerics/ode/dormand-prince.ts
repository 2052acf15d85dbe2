import type { Field, Step } from '../system.ts';
import { DENSE, ERROR, NEXT, NEXT_SLOPE } from './step.ts';
import { tableaux } from './tableaux.ts';

const { a, c, error: e, bump: d = [] } = tableaux['dormand-prince'];
const [a1, a2, a3, a4, a5, a6] = a;

/**
 * What `explicitStep` gives for Dormand and Prince's tableau, in two thirds of the time: each stage
 * has a loop of its own. Fits and phase planes spend much of their time here. The slope of stage s
 * waits in row s of `work` until the last loop writes the results over it.
 */
export function dormandPrinceStep(rhs: Field, n: number): Step {
  const point = new Float64Array(n);
  const slope = new Float64Array(n);

  return (t, h, x, p, work) => {
    for (let i = 0; i < n; i++) point[i] = x[i] + h * (a1[0] * work[i]);
    rhs(t + c[0] * h, point, p, slope);
    for (let i = 0; i < n; i++) {
      work[n + i] = slope[i];
      point[i] = x[i] + h * (a2[0] * work[i] + a2[1] * slope[i]);
    }
    rhs(t + c[1] * h, point, p, slope);
    for (let i = 0; i < n; i++) {
      work[2 * n + i] = slope[i];
      point[i] = x[i] + h * (a3[0] * work[i] + a3[1] * work[n + i] + a3[2] * slope[i]);
    }
    rhs(t + c[2] * h, point, p, slope);
    for (let i = 0; i < n; i++) {
      work[3 * n + i] = slope[i];
      const early = a4[0] * work[i] + a4[1] * work[n + i] + a4[2] * work[2 * n + i];
      point[i] = x[i] + h * (early + a4[3] * slope[i]);
    }
    rhs(t + c[3] * h, point, p, slope);
    for (let i = 0; i < n; i++) {
      work[4 * n + i] = slope[i];
      const early = a5[0] * work[i] + a5[1] * work[n + i] + a5[2] * work[2 * n + i];
      point[i] = x[i] + h * (early + a5[3] * work[3 * n + i] + a5[4] * slope[i]);
    }
    rhs(t + c[4] * h, point, p, slope);
    for (let i = 0; i < n; i++) {
      work[5 * n + i] = slope[i];
      const early = a6[0] * work[i] + a6[1] * work[n + i] + a6[2] * work[2 * n + i];
      point[i] =
        x[i] + h * (early + a6[3] * work[3 * n + i] + a6[4] * work[4 * n + i] + a6[5] * slope[i]);
    }
    rhs(t + c[5] * h, point, p, slope);
    for (let i = 0; i < n; i++) {
      const k0 = work[i];
      const k1 = work[n + i];
      const k2 = work[2 * n + i];
      const k3 = work[3 * n + i];
      const k4 = work[4 * n + i];
      const k5 = work[5 * n + i];
      const k6 = slope[i];
      const rise = point[i] - x[i];
      const first = h * k0 - rise;
      const third =
        -h * (d[0] * k0 + d[1] * k1 + d[2] * k2 + d[3] * k3 + d[4] * k4 + d[5] * k5 + d[6] * k6);
      work[NEXT * n + i] = point[i];
      work[NEXT_SLOPE * n + i] = k6;
      work[ERROR * n + i] =
        h * (e[0] * k0 + e[1] * k1 + e[2] * k2 + e[3] * k3 + e[4] * k4 + e[5] * k5 + e[6] * k6);
      work[DENSE * n + i] = first;
      work[(DENSE + 1) * n + i] = rise - h * k6 - first - third;
      work[(DENSE + 2) * n + i] = third;
    }
  };
}
