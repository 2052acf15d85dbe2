/** The cycles that grow from the Hopf points of a diagram, by pseudo-arclength continuation. */
import { continuationWarning } from '../../../common/words/engine/continuation.ts';
import { eigenvector } from '../../linalg/eigenvector.ts';
import { dot } from '../../linalg/matrix.ts';
import type { Problem } from '../../problem.ts';
import { axisOf } from '../continuation/axis.ts';
import { chartOf, faceOf, familyOf } from '../continuation/chart.ts';
import { normalise, type Node } from '../continuation/curve.ts';
import { bifurcationDiagram } from '../continuation/diagram.ts';
import { zeros } from '../continuation/locate.ts';
import { advance, atBound, nextStep, stepAcross } from '../continuation/trace.ts';
import type { Diagram, Hopf, Sweep } from '../continuation/types.ts';
import { collocationOf, type Collocation } from './collocation.ts';
import { cycleOf, floquetExponent } from './describe.ts';
import { remesh } from './mesh.ts';
import type { Cycle, CycleBranch, CycleFamily } from './types.ts';

const MAX_STEPS = 400;
/** The period has blown up once a doubling of it moves the parameter by less than about this. */
const SETTLED = 5e-6;

/** An interval costs the cube of the dimension, so small systems can afford more. */
const intervalsFor = (k: number): number => (k <= 2 ? 200 : k <= 12 ? 128 : 64);

/** The Hopf point as a cycle of no size, with the linear oscillation as its tangent. */
function birth(
  { chart, k, m, weight }: Collocation,
  { state, value, frequency }: Hopf,
): Node | null {
  const centre = chart.coordinates(state, [value]);
  const q = eigenvector(chart.linearise(centre), [0, frequency]);
  if (!q) return null;
  const [u, tangent] = [new Float64Array(m * k + 2), new Float64Array(m * k + 2)];
  for (let i = 0; i < m * k; i++) {
    const angle = (2 * Math.PI * Math.floor(i / k)) / m;
    u[i] = weight * centre[i % k];
    tangent[i] = q.re[i % k] * Math.cos(angle) - q.im[i % k] * Math.sin(angle);
  }
  u.set([Math.log((2 * Math.PI) / frequency), centre[k]], m * k);
  return { u, tangent: normalise(tangent), orientation: 1 };
}

function restingCycle({ value, state, frequency }: Hopf): Cycle {
  const period = (2 * Math.PI) / frequency;
  return {
    value,
    period,
    multiplier: 1,
    min: state,
    max: state,
    times: [0, period],
    states: [state, state],
  };
}

/** The orbit less its mean. */
function swing({ k, m }: Collocation, u: Float64Array): Float64Array {
  const mean = new Float64Array(k);
  for (let i = 0; i < m * k; i++) mean[i % k] += u[i] / m;
  return u.map((y, i) => (i < m * k ? y - mean[i % k] : 0));
}

/**
 * The parameter's coordinate at infinite period, once that is in sight; the period has `grown` by
 * some factor since the Hopf point. By a saddle the parameter settles exponentially in the period.
 * By a saddle-node it settles only as a power, and the rest of the way is extrapolated.
 */
function limitOf(before: Node, now: Node, grown: number): number | null {
  const [time, parameter] = [now.u.length - 2, now.u.length - 1];
  if (grown < 3 || now.tangent[time] <= 0) return null;
  const [earlier, slope] = [before, now].map(({ tangent }) => tangent[parameter] / tangent[time]);
  if (Math.abs(slope) < SETTLED) return now.u[parameter];
  const power = Math.log(earlier / slope) / (now.u[time] - before.u[time]);
  const close = grown > 20 && power > 0.5 && power < 2.5 && Math.abs(slope / power) < 2e-3;
  return close ? now.u[parameter] + slope / power : null;
}

function follow(
  grid: Collocation,
  hopf: Hopf,
): Pick<CycleFamily, 'branches' | 'folds'> & { type: CycleFamily['end']['type']; value?: number } {
  const { chart, curve, k, m } = grid;
  const [time, parameter] = [m * k, m * k + 1];
  const bounds = [{ ...chart.bounds[0], index: parameter }];
  const [axis] = chart.family.axes;
  const branches: CycleBranch[] = [
    {
      stability: hopf.criticality === 'subcritical' ? 'unstable' : 'stable',
      cycles: [restingCycle(hopf)],
    },
  ];
  const folds: number[] = [];

  /** Adds the step's end, after any change of stability and any cycle at the problem's own value. */
  function record(from: Node, to: Node, first: boolean): void {
    const cycle = cycleOf(grid, to.u);
    const stability = cycle.multiplier < 1 ? 'stable' : 'unstable';
    if (first) branches[0].stability = stability;
    const changed = stability !== branches[branches.length - 1].stability;
    const turns = changed ? zeros(curve, [from, to], ({ tangent }) => tangent[parameter]) : [];
    const changes = !changed
      ? []
      : turns.length
        ? turns
        : zeros(curve, [from, to], ({ u }) => floquetExponent(grid, u));
    folds.push(...turns.map(({ node }) => axis.value(node.u[parameter])));
    const stops = [from, ...changes.map(({ node }) => node), to];
    stops.slice(1).forEach((stop, i) => {
      const { cycles } = branches[branches.length - 1];
      for (const { node } of zeros(
        curve,
        [stops[i], stop],
        ({ u }) => u[parameter] - axis.coordinate(axis.current),
      ))
        cycles.push({ ...cycleOf(grid, node.u), value: axis.current });
      cycles.push(stop === to ? cycle : cycleOf(grid, stop.u));
      if (changed && i === 0) branches.push({ stability, cycles: cycles.slice(-1) });
    });
  }

  let from = birth(grid, hopf);
  let before = from;
  const born = Math.log((2 * Math.PI) / hopf.frequency);
  for (
    let steps = 0, h = 0.02, largest = 0;
    from && before && steps < MAX_STEPS && h > 1e-7;
    steps++
  ) {
    if (atBound(bounds, from)) return { branches, folds, type: 'range' };
    const { u, tangent } = from;
    const limit = limitOf(before, from, Math.exp(u[time] - born));
    if (limit !== null) return { branches, folds, type: 'homoclinic', value: axis.value(limit) };
    // In logarithms a compartment's zero lies at infinity, reached once all else has stopped moving.
    const still = Math.hypot(tangent[time], tangent[parameter]) < 1e-5;
    if (still && u.some((y, i) => i < time && y < -15 * grid.weight))
      return { branches, folds, type: 'boundary' };
    const away = swing(grid, u);
    const size = Math.sqrt(dot(away, away));
    const shrinking = largest > 0 ? -dot(away, tangent) / size : 0;
    if (shrinking > 0.5 && size < 0.02 * Math.min(1, largest))
      return { branches, folds, type: 'hopf' };
    // A longer step could pass through a Hopf point and out along the same cycles.
    h = Math.min(
      h,
      stepAcross(bounds, from),
      0.15 * Math.max(1, size),
      shrinking > 0 ? (0.6 * size) / shrinking : h,
    );
    const to = advance(curve, bounds, from, h);
    if (!to) {
      h /= 2;
      continue;
    }
    record(from, to, branches[0].cycles.length === 1);
    largest = Math.max(largest, size, 1e-9);
    h = nextStep(from, to, h);
    before = from;
    from = atBound(bounds, to) ? to : remesh(grid, to);
  }
  return { branches, folds, type: 'stalled' };
}

/** One family for each Hopf point, or for each pair of them that cycles join. */
export function cycleFamilies(problem: Problem, diagram: Diagram): CycleFamily[] {
  const axis = axisOf(problem, diagram);
  const family = familyOf(
    problem,
    [axis],
    diagram.branches.flatMap(({ points }) => [points[0], points[points.length - 1]]),
  );
  const waiting = diagram.bifurcations.filter((point) => point.type === 'hopf');
  const families: CycleFamily[] = [];
  for (let hopf; (hopf = waiting.shift());) {
    const support = faceOf(family, hopf.state);
    if (!support) continue;
    const chart = chartOf(family, support);
    const { branches, folds, type, value } = follow(
      collocationOf(chart, intervalsFor(support.length)),
      hopf,
    );
    const { cycles } = branches[branches.length - 1];
    const last = cycles[cycles.length - 1];
    const inside = ({ state }: Hopf): boolean =>
      state.every(
        (x, i) =>
          Math.abs(2 * x - last.min[i] - last.max[i]) <=
          2 * (last.max[i] - last.min[i]) + 1e-2 * Math.abs(x),
      );
    const gap = ({ value }: Hopf): number => Math.abs(value - last.value);
    const [met] = type === 'hopf' ? waiting.filter(inside).sort((a, b) => gap(a) - gap(b)) : [];
    if (met) cycles.push(restingCycle(waiting.splice(waiting.indexOf(met), 1)[0]));
    const warnings = type === 'stalled' ? [continuationWarning('cycles-stalled')] : [];
    families.push({
      hopf,
      branches,
      folds,
      end: { type, value: value ?? (met ?? last).value },
      warnings,
    });
  }
  return families;
}

/** The cycles at the problem's own values that are joined to a Hopf point within the sweep. */
export function cyclesAt(
  problem: Problem,
  sweep: Sweep,
  families: CycleFamily[] = cycleFamilies(problem, bifurcationDiagram(problem, sweep)),
): Cycle[] {
  const { current } = axisOf(problem, sweep);
  return families
    .flatMap(({ branches }) => branches.flatMap(({ cycles }) => cycles))
    .filter(({ value, states }) => value === current && states.length > 2);
}
