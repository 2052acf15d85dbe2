/** Branch points inside a face, as in the normal forms and in models with a symmetry. */
import { bracketedZero } from '../../bracket.ts';
import { determinant, solve } from '../../linalg/lu.ts';
import { dot } from '../../linalg/matrix.ts';
import { arbitrary } from '../flows.ts';
import type { Chart } from './chart.ts';
import type { Curve, Node } from './curve.ts';
import { correct, hermite, moved, normalise } from './curve.ts';
import type { Zero } from './locate.ts';

/** How far from a branch point its four arms are picked up. */
const ARM = 2e-3;

function bordered(chart: Chart, u: Float64Array, tangent: Float64Array): Float64Array {
  const a = new Float64Array(u.length ** 2);
  chart.equations(u, u.slice(), a);
  a.set(tangent, u.length * (u.length - 1));
  return a;
}

/** Newton's method is singular at a branch point, so it is located on a cubic across it. */
export function crossingsOf(chart: Chart, curve: Curve, nodes: Node[]): Zero[] {
  return nodes.slice(1).flatMap((next, i) => {
    if (next.orientation === nodes[i].orientation) return [];
    const { tangent, orientation } = next;
    let [a, b] = [nodes[i], next];
    const test = (s: number): number => determinant(bordered(chart, hermite(a, b, s), tangent));
    const rough = bracketedZero(test, test(0), test(1));
    const centre = hermite(a, b, rough);
    const [before, after] = [-1, 1].map((side) =>
      correct(curve, moved(centre, side * 2e-4, tangent), tangent),
    );
    if (before && after && before.orientation !== after.orientation) [a, b] = [before, after];
    const u = hermite(a, b, bracketedZero(test, test(0), test(1))).map((c) =>
      Math.abs(c) < 1e-11 ? 0 : c,
    );
    const node = { u, tangent: normalise(moved(a.tangent, 1, b.tangent)), orientation };
    return [{ node, position: i + rough, rising: orientation > 0 }];
  });
}

/** A point on each arm: two on the curve that was followed, then two on the other. */
export function arms(chart: Chart, curve: Curve, { u, tangent }: Node): Node[] {
  // One step of inverse iteration, just off the branch point, gives the second null vector.
  const near = bordered(chart, moved(u, 1e-7, tangent), tangent);
  const across = solve(
    near,
    u.map((_, i) => (i < u.length - 1 ? arbitrary(i) : 0)),
  );
  if (!across) return [];
  const other = normalise(moved(across, -dot(across, tangent), tangent));
  return [tangent, other].flatMap((direction) =>
    [ARM, -ARM].flatMap((h) => correct(curve, moved(u, h, direction), direction) ?? []),
  );
}
