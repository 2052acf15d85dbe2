import { justBefore } from '../events/schedule.ts';
import { DENSE, NEXT, NEXT_SLOPE } from './step.ts';

/**
 * A solution as a function of time. Between two nodes, with θ going from 0 to 1, each component is
 * x₀ + θ(x₁ − x₀ + (1 − θ)(a + θ(b + θc))). An event is a step of length zero, and the state
 * at its time is the one after it.
 */
export interface Path {
  /** The dimension n of the state. */
  size: number;
  /** There is one node more than this. */
  steps: number;
  /** For each node, t and then the rows x, a, b and c, each of length n. */
  nodes: Float64Array;
}

export const strideOf = (size: number): number => 4 * size + 1;

export const nodeTime = (path: Path, k: number): number => path.nodes[k * strideOf(path.size)];

export const nodeValue = (path: Path, k: number, i: number): number =>
  path.nodes[k * strideOf(path.size) + 1 + i];

/** A copy of the whole state at node k. */
export function nodeState({ size, nodes }: Path, k: number): Float64Array {
  const at = k * strideOf(size) + 1;
  return nodes.slice(at, at + size);
}

export const endTime = (path: Path): number => nodeTime(path, path.steps);

/** The times at which the steps start and end. */
export const stepTimes = (path: Path): Float64Array =>
  new Float64Array(path.steps + 1).map((_, k) => nodeTime(path, k));

/** The same, with an instant taken off the start of each jump, so that every node can be sampled. */
export function distinctTimes(path: Path): Float64Array {
  const times = stepTimes(path);
  const parted = times.map((t, k) => (t === times[k + 1] && t > times[0] ? justBefore(t) : t));
  return parted.filter((t, k) => t !== parted[k - 1]);
}

/** One component at the times of the nodes. */
export const stepValues = (path: Path, i: number): Float64Array =>
  new Float64Array(path.steps + 1).map((_, k) => nodeValue(path, k, i));

/** Component i, at the fraction θ of step k. */
export function valueInStep({ size: n, nodes }: Path, k: number, i: number, theta: number): number {
  const at = k * strideOf(n) + 1 + i;
  if (theta === 0) return nodes[at];
  const end = nodes[at + strideOf(n)];
  if (theta === 1) return end;
  const bow = nodes[at + n] + theta * (nodes[at + 2 * n] + theta * nodes[at + 3 * n]);
  return nodes[at] + theta * (end - nodes[at] + (1 - theta) * bow);
}

/** The state at time t, which is NaN outside the path. */
export function stateAt(
  path: Path,
  t: number,
  out: Float64Array = new Float64Array(path.size),
): Float64Array {
  const [first, last] = [nodeTime(path, 0), endTime(path)];
  if (!(t >= Math.min(first, last) && t <= Math.max(first, last))) return out.fill(NaN);
  let [low, high] = [0, path.steps];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (nodeTime(path, middle) <= t === first < last) low = middle;
    else high = middle;
  }
  const start = nodeTime(path, low);
  const theta =
    t === last && path.steps ? 1 : t === start ? 0 : (t - start) / (nodeTime(path, high) - start);
  for (let i = 0; i < path.size; i++) out[i] = valueInStep(path, low, i, theta);
  return out;
}

/**
 * Each component at `times`, which must lie on the path and in its order. The rows of `out`, one
 * for each component, are returned as views.
 */
export function sample(
  path: Path,
  times: Float64Array,
  out: Float64Array = new Float64Array(path.size * times.length),
): Float64Array[] {
  const { size: n, steps, nodes } = path;
  const stride = strideOf(n);
  const count = times.length;
  const direction = Math.sign(endTime(path) - nodes[0]);
  let from = 0;
  for (let at = 0; at < steps * stride && from < count; at += stride) {
    const start = nodes[at];
    const end = nodes[at + stride];
    let to = from;
    while (to < count && direction * (end - times[to]) > 0) to++;
    if (to === from) continue;
    const perStep = 1 / (end - start);
    for (let i = 0; i < n; i++) {
      const x = nodes[at + 1 + i];
      const rise = nodes[at + stride + 1 + i] - x;
      const a = nodes[at + 1 + n + i];
      const b = nodes[at + 1 + 2 * n + i];
      const c = nodes[at + 1 + 3 * n + i];
      const row = i * count;
      for (let j = from; j < to; j++) {
        const theta = (times[j] - start) * perStep;
        out[row + j] = x + theta * (rise + (1 - theta) * (a + theta * (b + theta * c)));
      }
    }
    from = to;
  }
  const series: Float64Array[] = [];
  for (let i = 0; i < n; i++) {
    for (let j = from; j < count; j++) out[i * count + j] = nodeValue(path, steps, i);
    series.push(out.subarray(i * count, (i + 1) * count));
  }
  return series;
}

/** Adds the step in `work`, which ends at time t, and moves `x` and its slope on to that end. */
export function extend(path: Path, t: number, x: Float64Array, work: Float64Array): void {
  const n = path.size;
  const stride = strideOf(n);
  const at = path.steps++ * stride + 1;
  if (at + 2 * stride > path.nodes.length) {
    const larger = new Float64Array(at < 1e5 ? 3 * (at + stride) : at + (at >> 1) + 2 * stride);
    larger.set(path.nodes);
    path.nodes = larger;
  }
  const { nodes } = path;
  nodes[at + stride - 1] = t;
  for (let i = 0; i < n; i++) {
    nodes[at + stride + i] = x[i] = work[NEXT * n + i];
    work[i] = work[NEXT_SLOPE * n + i];
    nodes[at + n + i] = work[DENSE * n + i];
    nodes[at + 2 * n + i] = work[(DENSE + 1) * n + i];
    nodes[at + 3 * n + i] = work[(DENSE + 2) * n + i];
  }
}

/** Forgets all but the last node. */
export function forget(path: Path): void {
  const at = path.steps * strideOf(path.size);
  for (let i = 0; i <= path.size; i++) path.nodes[i] = path.nodes[at + i];
  path.steps = 0;
}

/**
 * A path is built in a buffer that lasts from run to run, and then copied out. Growing a new one
 * each time doubled the cost of a long run, in page faults. A run inside a run gets its own.
 */
let spare: Float64Array | undefined;
const LARGEST_SPARE = 1e6;

export function borrowNodes(size: number): Float64Array {
  const least = 3 * strideOf(size);
  const nodes = spare && spare.length >= least ? spare : new Float64Array(least);
  spare = undefined;
  return nodes;
}

/** Gives a finished path a copy of its nodes. The last has no step, and so no coefficients. */
export function returnNodes(path: Path): void {
  const { nodes, size, steps } = path;
  const length = (steps + 1) * strideOf(size);
  path.nodes = nodes.slice(0, length).fill(0, length - 3 * size);
  if (nodes.length <= LARGEST_SPARE) spare = nodes;
}
