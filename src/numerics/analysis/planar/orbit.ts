/** Follows an orbit of a plane until it settles, leaves or has turned often enough. */
import { integrate, type Solution } from '../../ode/integrate.ts';
import { nodeTime, nodeValue, valueInStep, type Path } from '../../ode/path.ts';
import { bracketedZero } from '../../bracket.ts';
import { gap, offLine, type Point } from '../regions/frame.ts';
import type { PlanarEquilibrium, Plane } from './plane.ts';

/** One whole turn about an equilibrium and no other, from and to the ray straight above it. */
export interface Turn {
  centre: number;
  /** The heights above the equilibrium at the start and at the end. */
  from: number;
  to: number;
  time: number;
}

export interface Orbit {
  run: Solution;
  /** The index of the equilibrium that it reached. */
  reached?: number;
  /** The turn that ended it. */
  turn?: Turn;
}

const MAX_STEPS = 6000;
/** An orbit has arrived this close to an equilibrium, and left this far away, in windows. */
const [NEAR, FAR] = [1e-6, 1e3];
/** How far a chord may stray from an orbit, as a share of the picture. */
const SAG = 2e-4;

export const windowOf = ({ view }: Plane): Point => [
  view.x.high - view.x.low,
  view.y.high - view.y.low,
];

/** `sign` is −1 to go back in time. The orbit ends at the first turn for which `enough` holds. */
export function orbitFrom(
  plane: Plane,
  equilibria: PlanarEquilibrium[],
  start: Point,
  sign: number,
  enough: (turn: Turn) => boolean,
): Orbit {
  const [width, height] = windowOf(plane);
  const rates = equilibria.flatMap(({ eigenvalues }) =>
    eigenvalues.map((z) => Math.hypot(...z) || Infinity),
  );
  const [u, v] = plane.velocity(plane.fromUnit([0.5, 0.5]));
  const slowest = Math.min(...rates, Math.hypot(u / width, v / height) || 1);
  const windings = equilibria.map(() => 0);
  // A start on a ray counts as a crossing of it.
  const marks = equilibria.map(({ at }) =>
    start[0] === at[0] && start[1] > at[1]
      ? { rise: start[1] - at[1], time: 0, windings: [...windings] }
      : undefined,
  );
  const found: Omit<Orbit, 'run'> = {};

  function cross(path: Path, e: number, before: number, after: number): void {
    const { at } = equilibria[e];
    const k = path.steps - 1;
    const s = bracketedZero((theta) => valueInStep(path, k, 0, theta) - at[0], before, after);
    const rise = valueInStep(path, k, 1, s) - at[1];
    if (!(rise > 0)) return;
    const time = (1 - s) * nodeTime(path, k) + s * nodeTime(path, k + 1);
    windings[e] += Math.sign(after);
    const mark = marks[e];
    if (mark && windings.every((w, i) => Math.abs(w - mark.windings[i]) === +(i === e))) {
      const turn = { centre: e, from: mark.rise, to: rise, time };
      if (enough(turn)) found.turn = turn;
    }
    marks[e] = { rise, time, windings: [...windings] };
  }

  const stop = (_: number, x: Float64Array, path: Path): boolean => {
    for (let e = 0; e < equilibria.length; e++) {
      const { at, eigenvalues } = equilibria[e];
      const [before, after] = [nodeValue(path, path.steps - 1, 0) - at[0], x[0] - at[0]];
      if (before * after < 0) cross(path, e, before, after);
      const away = Math.abs(after / width) + Math.abs((x[1] - at[1]) / height);
      if (away < NEAR && eigenvalues.every(([re]) => sign * re < 0)) found.reached = e;
    }
    const far = Math.abs((x[0] - start[0]) / width) + Math.abs((x[1] - start[1]) / height) > FAR;
    return far || !!found.turn || found.reached !== undefined || !plane.feasible([x[0], x[1]]);
  };
  const run = integrate(plane.ode, start, {
    until: (sign * 1e4) / slowest,
    tolerance: 1e-9,
    maxSteps: MAX_STEPS,
    stop,
  });
  return { ...found, run };
}

/** An orbit up to the time `until`, in the unit square, with as few points as keep it smooth. */
export function lineOf({ toUnit }: Plane, run: Path, until: number = Infinity): Point[] {
  const at = (k: number, s: number): Point =>
    toUnit([valueInStep(run, k, 0, s), valueInStep(run, k, 1, s)]);
  const line = [toUnit([nodeValue(run, 0, 0), nodeValue(run, 0, 1)])];
  for (let k = 0; k < run.steps; k++) {
    const [from, to] = [nodeTime(run, k), nodeTime(run, k + 1)].map(Math.abs);
    const share = Math.min(1, (until - from) / (to - from));
    if (share <= 0) break;
    const count =
      Math.min(16, Math.ceil(Math.sqrt(offLine(at(k, share / 2), at(k, 0), at(k, share)) / SAG))) ||
      1;
    for (let j = 1; j <= count; j++) {
      const point = at(k, (share * j) / count);
      const last = j === count && (share < 1 || k === run.steps - 1);
      if (last || gap(point, line[line.length - 1]) > 5 * SAG) line.push(point);
    }
  }
  return line;
}
