/** Eigenvalues of a real matrix, by Francis's double-shift QR iteration. */
import { irreducibleBlocks } from './blocks.ts';
import { balance, toHessenberg } from './hessenberg.ts';
import { allFinite, maxAbs, orderOf, submatrix, type Complex } from './matrix.ts';

const MAX_STEPS_PER_EIGENVALUE = 300;

/**
 * All eigenvalues, the largest real part first, and of a pair the positive imaginary part first.
 * `null` if an entry is not finite or the iteration reaches its cap. A is not changed.
 */
export function eigenvalues(a: Float64Array, n: number = orderOf(a)): Complex[] | null {
  if (!allFinite(a)) return null;
  const found: Complex[] = [];
  // Block by block, a slow rate keeps all its digits beside a fast one.
  for (const block of irreducibleBlocks(a, n)) {
    if (block.length === 1) {
      found.push([a[block[0] * (n + 1)] + 0, 0]);
      continue;
    }
    const h = submatrix(a, n, block);
    balance(h, block.length);
    toHessenberg(h, block.length);
    if (!deflate(h, block.length, found)) return null;
  }
  return found.sort((y, z) => z[0] - y[0] || z[1] - y[1]);
}

/** Splits eigenvalues off the foot of a Hessenberg matrix, one or two at a time. */
function deflate(h: Float64Array, n: number, found: Complex[]): boolean {
  const size = maxAbs(h);
  const unit = size ? 2 ** Math.floor(Math.log2(size)) : 1;
  for (let k = 0; k < h.length; k++) h[k] /= unit;
  for (let high = n - 1, steps = 0; high >= 0;) {
    let low = high;
    for (; low > 0; low--) {
      const at = low * n + low;
      // A cluster round zero never shrinks against its own diagonal, only against the matrix.
      const beside = steps > 30 ? steps / 30 : Math.abs(h[at]) + Math.abs(h[at - n - 1]) || 1;
      if (Math.abs(h[at - 1]) <= Number.EPSILON * beside) break;
    }
    if (low > 0) h[low * n + low - 1] = 0;
    const corner = high * n + high;
    if (low < high - 1) {
      if (++steps > MAX_STEPS_PER_EIGENVALUE) return false;
      francisStep(h, n, low, high, steps);
      continue;
    }
    const values: Complex[] =
      low === high
        ? [[h[corner], 0]]
        : pair(h[corner - n - 1], h[corner - n], h[corner - 1], h[corner]);
    for (const [re, im] of values) found.push([re * unit + 0, im * unit]);
    high = low - 1;
    steps = 0;
  }
  return true;
}

/** The eigenvalues of [[a, b], [c, d]], without cancellation. */
function pair(a: number, b: number, c: number, d: number): Complex[] {
  const half = (a - d) / 2;
  const discriminant = half * half + b * c;
  const root = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return [root, -root].map((im) => [(a + d) / 2, im]);
  const z = half + (half < 0 ? -root : root);
  const shift = z && (b * c) / z;
  return [a + shift, d - shift].map((re) => [re, 0]);
}

/** One implicit double shift on rows `low` to `high`: a bulge is made, then chased off the foot. */
function francisStep(h: Float64Array, n: number, low: number, high: number, step: number): void {
  const corner = high * n + high;
  // The shifts are the roots of (s − a)(s − d) = bc.
  let a = h[corner - n - 1];
  let d = h[corner];
  let bc = h[corner - n] * h[corner - 1];
  if (step % 10 === 0) {
    // The usual shifts can cycle for ever. An arbitrary pair breaks the cycle.
    const size = Math.abs(h[corner - 1]) + Math.abs(h[corner - n - 2]);
    a = d += size * Math.cos(step);
    bc = -0.4 * size * size;
  }
  const top = low * n + low;
  let x = (h[top] - a) * (h[top] - d) - bc + h[top + 1] * h[top + n];
  let y = h[top + n] * (h[top] - a + (h[top + n + 1] - d));
  let z = h[top + n] * h[top + 2 * n + 1];
  for (let k = low; k < high; k++) {
    const three = k < high - 1;
    if (k > low) {
      x = h[k * n + k - 1];
      y = h[(k + 1) * n + k - 1];
      z = three ? h[(k + 2) * n + k - 1] : 0;
    }
    // The Householder reflection I − τuuᵀ, with u = (1, v, w), takes (x, y, z) to (−length, 0, 0).
    const length = Math.sqrt(x * x + y * y + z * z) * (x < 0 ? -1 : 1);
    if (length === 0) continue;
    const v = y / (x + length);
    const w = z / (x + length);
    const tau = (x + length) / length;
    if (k > low) {
      h[k * n + k - 1] = -length;
      h[(k + 1) * n + k - 1] = 0;
      if (three) h[(k + 2) * n + k - 1] = 0;
    }
    for (let j = k; j <= high; j++) reflect(h, k * n + j, n, three, tau, v, w);
    for (let i = low; i <= Math.min(high, k + 3); i++) reflect(h, i * n + k, 1, three, tau, v, w);
  }
}

function reflect(
  h: Float64Array,
  at: number,
  stride: number,
  three: boolean,
  tau: number,
  v: number,
  w: number,
): void {
  const sum = tau * (h[at] + v * h[at + stride] + (three ? w * h[at + 2 * stride] : 0));
  h[at] -= sum;
  h[at + stride] -= sum * v;
  if (three) h[at + 2 * stride] -= sum * w;
}
