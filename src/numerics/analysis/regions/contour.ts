/** The zero set of a function on the unit square, by marching squares with exact crossings. */
import { bracketedZero } from '../../bracket.ts';
import { gap, mix, type Point } from './frame.ts';

/** A segment is split while the contour strays further than this from its middle. */
const SAG = 4e-4;

/** The outermost nodes lie just inside, since a rate often vanishes all along an axis. */
const inset = (s: number): number => Math.min(1 - 1e-9, Math.max(1e-9, s));

const nodeOf = (c: number, n: number): Point => [
  inset((c % (n + 1)) / n),
  inset(Math.floor(c / (n + 1)) / n),
];

/** `f` at the nodes of an n × n grid. */
export function onGrid(f: (point: Point) => number, n: number): Float64Array {
  const values = new Float64Array((n + 1) ** 2);
  for (let c = 0; c < values.length; c++) values[c] = f(nodeOf(c, n));
  return values;
}

/**
 * Lines of points at which `f` changes sign, to within `tolerance` of a cell of an n × n grid.
 * Cells with an undefined corner are left out, and so are changes of sign through a pole.
 */
export function contour(
  f: (point: Point) => number,
  n: number,
  tolerance: number = 1e-10,
  values: Float64Array = onGrid(f, n),
): Point[][] {
  const corner = (c: number): Point => nodeOf(c, n);

  function zeroBetween(a: Point, b: Point, fa: number, fb: number): Point | null {
    if (fa > 0 === fb > 0 || Number.isNaN(fa - fb)) return null;
    if (!fa || !fb) return fa ? b : a;
    const point = mix(
      a,
      b,
      bracketedZero((s) => f(mix(a, b, s)), fa, fb, tolerance),
    );
    return Math.abs(f(point)) <= Math.max(Math.abs(fa), Math.abs(fb)) ? point : null;
  }

  const crossings = new Map<number, { point: Point | null; links: number[] }>();
  function crossing(a: number, b: number): number[] {
    if (values[a] > 0 === values[b] > 0) return [];
    const key = 2 * a + (b === a + 1 ? 1 : 2);
    if (!crossings.has(key))
      crossings.set(key, {
        point: zeroBetween(corner(a), corner(b), values[a], values[b]),
        links: [],
      });
    return crossings.get(key)?.point ? [key] : [];
  }
  const at = (key: number): { point: Point; links: number[] } =>
    crossings.get(key) as { point: Point; links: number[] };

  for (let j = 0; j < n; j++)
    for (let i = 0; i < n; i++) {
      const a = j * (n + 1) + i;
      const above = values[a] > 0;
      const d = a + n + 1;
      if (values[a + 1] > 0 === above && values[d] > 0 === above && values[d + 1] > 0 === above)
        continue;
      const [b, c] = [a + 1, d + 1];
      const keys = [...crossing(a, b), ...crossing(b, c), ...crossing(d, c), ...crossing(a, d)];
      if (keys.length === 4 && f(mix(corner(a), corner(c), 0.5)) > 0 !== values[a] > 0)
        keys.push(...keys.splice(0, 1));
      for (let e = 1; e < keys.length; e += 2) {
        at(keys[e - 1]).links.push(keys[e]);
        at(keys[e]).links.push(keys[e - 1]);
      }
    }

  /** The points after `a` up to `b`, with more found across the middle wherever the line bends. */
  function smooth(a: Point, b: Point, depth: number): Point[] {
    const middle = mix(a, b, 0.5);
    const [left, right] = [0.5, -0.5].map((s): Point => [
      inset(middle[0] + s * (b[1] - a[1])),
      inset(middle[1] - s * (b[0] - a[0])),
    ]);
    const point = depth && gap(a, b) > 8 * SAG && zeroBetween(left, right, f(left), f(right));
    if (!point) return [b];
    return gap(point, middle) < 4 * SAG
      ? [point, b]
      : [...smooth(a, point, depth - 1), ...smooth(point, b, depth - 1)];
  }

  const lines: Point[][] = [];
  const starts = [...crossings.keys()].sort((a, b) => at(a).links.length - at(b).links.length);
  for (let key of starts) {
    if (!at(key).links.length) continue;
    const line = [at(key).point];
    for (let next; (next = at(key).links.pop()); key = next) {
      at(next).links.splice(at(next).links.indexOf(key), 1);
      line.push(...smooth(at(key).point, at(next).point, 4));
    }
    lines.push(
      line.map((point) => point.map((s) => (s <= 1e-9 ? 0 : s >= 1 - 1e-9 ? 1 : s)) as Point),
    );
  }
  return lines;
}
