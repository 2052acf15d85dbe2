/** Two compartments whose equations close on themselves, seen through a window. */
import { eigenvalues } from '../../linalg/eigenvalues.ts';
import { indices } from '../../linalg/matrix.ts';
import type { Ode } from '../../ode/ode.ts';
import { compartmentIndex, type Problem } from '../../problem.ts';
import { findEquilibria, type Equilibrium } from '../equilibria.ts';
import { probe } from '../flows.ts';
import { lift, reduce, restrict, scalesOf, type Reduction } from '../reduction.ts';
import { frameOf, type Frame, type Point, type Span } from '../regions/frame.ts';
import { stabilityOf, typeOf } from '../stability.ts';
import { conservedTotals } from '../totals.ts';

export interface View {
  x: Span & { compartment: string };
  y: Span & { compartment: string };
}

/** Not plain data: make it where it is used. The results computed from it are plain. */
export interface Plane extends Frame {
  problem: Problem;
  view: View;
  /** The indices of the two compartments. */
  shown: [number, number];
  ode: Ode;
  velocity: (point: Point) => Point;
  /** The whole state. Compartments that follow from no total keep their start values. */
  stateAt: (point: Point) => number[];
  /** Whether no compartment that must be non-negative is negative there. */
  feasible: (point: Point) => boolean;
}

/** Stability, type and eigenvalues are those within the plane. */
export interface PlanarEquilibrium extends Equilibrium {
  at: Point;
}

/** The reduction in which the totals are made up by compartments other than the two shown. */
function reductionTo(problem: Problem, shown: number[]): Reduction {
  const { x0 } = problem;
  const scales = scalesOf(problem);
  const order = x0.map((x, i) => (shown.includes(i) ? -Infinity : x));
  const totals = conservedTotals(
    { ...problem, x0: order, system: { ...problem.system, infected: [] } },
    indices(x0.length),
    scales,
  );
  return {
    ...reduce(problem),
    free: shown,
    totals: totals.filter(({ dependent }) => !shown.includes(dependent)),
  };
}

/** `null` if the rates depend on time, or on a compartment that the two do not determine. */
export function planeOf(problem: Problem, view: View): Plane | null {
  const { system, p, x0 } = problem;
  const shown = [view.x, view.y].map(({ compartment }) => {
    const i = compartmentIndex(system, compartment);
    if (i < 0) throw new RangeError(`The model has no compartment called ${compartment}.`);
    return i;
  }) as [number, number];
  if (shown[0] === shown[1]) throw new RangeError('A plane needs two different compartments.');
  if (!system.autonomous) return null;
  const n = x0.length;
  const reduction = reductionTo(problem, shown);
  const { totals, scales } = reduction;
  const [x, f, whole] = [new Float64Array(n), new Float64Array(n), new Float64Array(n * n)];

  // Moving people between two hidden compartments of one total must change neither rate.
  const hidden = indices(n).filter(
    (j) => !shown.includes(j) && !totals.some(({ dependent }) => dependent === j),
  );
  for (let k = 0; k < 3; k++) {
    system.kernel.jacobian(0, probe(scales, indices(n), k), p, whole);
    const effects = restrict({ ...reduction, free: [...shown, ...hidden] }, whole);
    const matters = (j: number, c: number): boolean =>
      shown.some(
        (i, r) =>
          Math.abs(effects[r * (hidden.length + 2) + 2 + c]) > 1e-12 * Math.abs(whole[i * n + j]),
      );
    if (hidden.some(matters)) return null;
  }

  const ode: Ode = {
    p,
    rhs(t, y, values, out) {
      lift(reduction, y, x0, x);
      system.kernel.rhs(t, x, values, f);
      out[0] = f[shown[0]];
      out[1] = f[shown[1]];
    },
    jacobian(t, y, values, out) {
      lift(reduction, y, x0, x);
      system.kernel.jacobian(t, x, values, whole);
      restrict(reduction, whole, out);
    },
  };
  const [y, out] = [new Float64Array(2), new Float64Array(2)];
  const allowed = (i: number, level: number): boolean =>
    system.compartments[i].signed || level >= -1e-9 * scales[i];
  return {
    ...frameOf(view.x, view.y),
    problem,
    view,
    shown,
    ode,
    velocity(point) {
      y[0] = point[0];
      y[1] = point[1];
      ode.rhs(0, y, p, out);
      return [out[0], out[1]];
    },
    stateAt(point) {
      y.set(point);
      lift(reduction, y, x0, x);
      return Array.from(x);
    },
    feasible: (point) =>
      shown.every((i, c) => allowed(i, point[c])) &&
      totals.every(({ weights, dependent }) => {
        const total = x0.reduce((sum, level, i) => sum + weights[i] * level, 0);
        return (
          weights.some((w) => w < 0) ||
          allowed(dependent, total - weights[shown[0]] * point[0] - weights[shown[1]] * point[1])
        );
      }),
  };
}

export function jacobianAt({ ode }: Plane, point: Point): Float64Array {
  const a = new Float64Array(4);
  ode.jacobian?.(0, Float64Array.from(point), ode.p, a);
  return a;
}

/** All the equilibria, also those outside the window. */
export function planarEquilibria(
  plane: Plane,
  equilibria: readonly Equilibrium[] | null = findEquilibria(plane.problem).equilibria,
): PlanarEquilibrium[] {
  return (equilibria ?? []).map((one) => {
    const at = plane.shown.map((i) => one.state[i]) as Point;
    const spectrum = eigenvalues(jacobianAt(plane, at));
    if (!spectrum || one.type === 'degenerate') return { ...one, at };
    return {
      ...one,
      at,
      eigenvalues: spectrum,
      stability: stabilityOf(spectrum),
      type: typeOf(spectrum),
    };
  });
}
