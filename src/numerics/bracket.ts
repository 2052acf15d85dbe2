/** Roots of one variable, between two points that are known to enclose one. */

const MAX_ITERATIONS = 80;

/**
 * A zero of g in [0, 1], given its values of opposite sign at the ends: regula falsi in the
 * Illinois form, with a bisection whenever that is slow. It ends early where g is NaN.
 */
export function bracketedZero(
  g: (s: number) => number,
  g0: number,
  g1: number,
  tolerance: number = 1e-14,
): number {
  let a = 0,
    b = 1,
    ga = g0,
    gb = g1;
  for (let k = 1, width = 1; k <= MAX_ITERATIONS; k++) {
    const slow = k % 4 === 0 && Math.abs(b - a) > width / 4;
    if (k % 4 === 0) width = Math.abs(b - a);
    const secant = (a * gb - b * ga) / (gb - ga);
    const s = slow || Number.isNaN(secant) ? (a + b) / 2 : secant;
    if (Math.abs(b - a) < tolerance) return s;
    const value = g(s);
    if (!(Math.abs(value) > tolerance * Math.min(Math.abs(g0), Math.abs(g1)))) return s;
    if (value > 0 === gb > 0) ga /= 2;
    else {
      a = b;
      ga = gb;
    }
    b = s;
    gb = value;
  }
  return b;
}

/** Where a condition that fails at `outside` starts to hold on the way to `inside`, to the last bit. */
export function bisect(holds: (x: number) => boolean, outside: number, inside: number): number {
  for (let k = 0; k < MAX_ITERATIONS; k++) {
    const middle = (outside + inside) / 2;
    if (middle === outside || middle === inside) break;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}

/**
 * Where f takes the sign that it has at `to`, as `bisect` finds it. Interpolation first narrows the
 * range, so that a smooth f is asked for less than half as many values.
 */
export function signChangeBetween(
  f: (x: number) => number,
  [from, to]: [number, number],
  [first, last]: [number, number],
): number {
  let [outside, inside] = [from, to];
  const narrow = (x: number): number => {
    const y = f(x);
    if (y * last > 0) inside = x;
    else outside = x;
    return y;
  };
  const at = (share: number): number => from + share * (to - from);
  const guess = at(bracketedZero((share) => narrow(at(share)), first, last));
  // One end may still be far from the guess.
  for (const x of [guess * (1 - 1e-14), guess * (1 + 1e-14)])
    if ((x - outside) * (inside - x) > 0) narrow(x);
  return bisect((x) => f(x) * last > 0, outside, inside);
}
