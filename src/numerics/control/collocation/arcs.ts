/** The switches and singular arcs of the controls that are constant in each interval. */
import { split, type Interval, type Mesh } from './mesh.ts';
import { C } from './radau.ts';

export interface Switch {
  control: string;
  t: number;
  from: number;
  to: number;
}

export interface SingularArc {
  control: string;
  from: number;
  to: number;
}

/** Shares of the horizon. A shorter stay between the bounds is a switch that fell inside an interval. */
const SHORTEST_ARC = 2e-3;
const RIPPLE = 0.012;
/** The share of the cost's scale below which nothing is gained by being on a bound. */
const NO_GAIN = 1e-8;

/** The first and the last of some intervals. */
type Run = [first: number, last: number];

const isBetween = ({ task }: Mesh, { now: { controls } }: Interval, c: number): boolean =>
  controls[c] !== task.lower[c] && controls[c] !== task.upper[c];

/** Each stay of control c between its bounds. */
function stays(mesh: Mesh, c: number): Run[] {
  const found: Run[] = [];
  mesh.intervals.forEach((interval, k) => {
    if (!isBetween(mesh, interval, c)) return;
    if (found.at(-1)?.[1] === k - 1) found.at(-1)![1] = k;
    else found.push([k, k]);
  });
  return found;
}

const isLong = ({ task, intervals }: Mesh, [first, last]: Run, share = SHORTEST_ARC): boolean =>
  intervals[last].to - intervals[first].from > share * task.horizon;

function hold({ now: { controls } }: Interval, c: number, value: number): void {
  for (let k = c; k < controls.length; k += controls.length / 3) controls[k] = value;
}

const meanOf = (run: Interval[], c: number): number =>
  run.reduce((sum, { from, to, now }) => sum + (to - from) * now.controls[c], 0) /
  (run.at(-1)!.to - run[0].from);

/** The stays of control c, on one bound or between the two, that are too long to be part of a ripple. */
function lastingStays(mesh: Mesh, c: number): Run[] {
  const { task, intervals } = mesh;
  const sides = intervals.map(({ now }) => [task.lower[c], task.upper[c]].indexOf(now.controls[c]));
  const runs: Run[] = [];
  sides.forEach((side, k) => {
    if (side === sides[k - 1]) runs.at(-1)![1] = k;
    else runs.push([k, k]);
  });
  return runs.filter((run) => isLong(mesh, run, sides[run[0]] < 0 ? SHORTEST_ARC : RIPPLE));
}

/**
 * Whether the visits to a bound among some intervals are due to the mesh. A true arc on a bound,
 * however short, has a cause: the model jumps there, or the switching function leaves zero by more
 * than its error, which shows on the singular arc nearby.
 */
function isRipple(mesh: Mesh, c: number, [first, last]: Run): boolean {
  const { task, intervals, unknowns, costScale } = mesh;
  if (isLong(mesh, [first, last], RIPPLE)) return false;
  if (intervals.slice(first, last + 2).some(({ afterJump }) => afterJump)) return false;
  const entry = task.n + unknowns.findIndex(({ control }) => control === c);
  const gainOf = (some: Interval[]): number =>
    (task.upper[c] - task.lower[c]) *
    some.reduce((sum, { gradient }) => sum + Math.abs(gradient[entry]), 0);
  const reach = RIPPLE * task.horizon;
  const nearby = intervals.filter(
    ({ from, to }) => from > intervals[first].from - reach && to < intervals[last].to + reach,
  );
  const error = gainOf(nearby.filter((one) => isBetween(mesh, one, c)));
  const visits = intervals.slice(first, last + 1).filter((one) => !isBetween(mesh, one, c));
  return gainOf(visits) < error + NO_GAIN * costScale;
}

/**
 * A ripple that reaches a bound cuts pieces off its singular arc, which would pass for switches. This
 * levels them, with the same integral, so that they are part of the arc again.
 */
function levelRipples(mesh: Mesh, c: number): void {
  const { intervals } = mesh;
  const lasting = lastingStays(mesh, c);
  lasting.slice(1).forEach(([after], k) => {
    const before = lasting[k][1];
    const [followsArc, leadsToArc] = [before, after].map((j) => isBetween(mesh, intervals[j], c));
    if (after === before + 1 || !(followsArc || leadsToArc)) return;
    if (!isRipple(mesh, c, [before + 1, after - 1])) return;
    // With an interval of the arc itself, the mean is off the bounds.
    const run = intervals.slice(followsArc ? before : before + 1, leadsToArc ? after + 1 : after);
    const mean = meanOf(run, c);
    for (const interval of run) hold(interval, c, mean);
  });
}

/** Puts one jump from `before` to `after` in place of some intervals' values, with the same integral. */
function makeJump(mesh: Mesh, c: number, [first, last]: Run, before: number, after: number): void {
  const run = mesh.intervals.slice(first, last + 1);
  const [from, to] = [run[0].from, run.at(-1)!.to];
  const mean = meanOf(run, c);
  const share = (after - mean) / (after - before);
  if (!(share >= 0 && share <= 1)) return run.forEach((interval) => hold(interval, c, mean));
  const t = from + share * (to - from);
  const parts = run.flatMap((interval) => {
    const cut = (t - interval.from) / (interval.to - interval.from);
    return cut > 1e-4 && cut < 1 - 1e-4 ? split(mesh, interval, [cut]) : [interval];
  });
  for (const part of parts) hold(part, c, (part.from + part.to) / 2 < t ? before : after);
  mesh.intervals.splice(first, run.length, ...parts);
}

/**
 * Turns into a jump each short passage from one bound to the other, and the ripple at each end of a
 * singular arc, which is due to the mesh and has next to no effect on the cost.
 */
export function sharpenSwitches(mesh: Mesh): void {
  const { intervals, linear, task } = mesh;
  // For all the controls first, since an interval that is cut loses its derivatives.
  linear.forEach((isLinear, c) => isLinear && levelRipples(mesh, c));
  linear.forEach((isLinear, c) => {
    const sharpen = (first: number, last: number): void => {
      const [before, after] = [first - 1, last + 1].map((k) => intervals[k]?.now.controls[c]);
      if (first >= 0 && first <= last && Math.abs(after - before) > 0)
        makeJump(mesh, c, [first, last], before, after);
    };
    // From the end, so that the intervals that are added move none that are still to come.
    for (const [first, last] of isLinear ? stays(mesh, c).reverse() : []) {
      if (!isLong(mesh, [first, last])) {
        sharpen(first, last);
        continue;
      }
      const [from, to] = [intervals[first].from, intervals[last].to];
      const ripple = Math.min(RIPPLE * task.horizon, (to - from) / 10);
      sharpen(
        intervals.findIndex((interval) => interval.from > to - ripple),
        last,
      );
      sharpen(
        first,
        intervals.findLastIndex((interval) => interval.to < from + ripple),
      );
    }
  });
}

/** The jumps from one bound to the other. */
export function switchesOf({ task, intervals }: Mesh): Switch[] {
  return intervals.slice(1).flatMap(({ from: t, now }, k) =>
    task.names.flatMap((control, c) => {
      const [from, to] = [intervals[k].now.controls[2 * task.m + c], now.controls[c]];
      const range = task.upper[c] - task.lower[c];
      return range > 0 && Math.abs(to - from) === range ? [{ control, t, from, to }] : [];
    }),
  );
}

/** A control may also rest on a corner of the cost, or stay a trace away from its bound. */
function isSingular({ task, intervals, costScale }: Mesh, c: number, [first, last]: Run): boolean {
  const [low, high] = [task.lower[c], task.upper[c]];
  const effort = intervals.reduce((most, { now }) => Math.max(most, now.controls[c] - low), 0);
  const free = intervals.slice(first, last + 1).filter(({ now, curvatures }) => {
    const isBent = curvatures[c] * (high - low) ** 2 * task.horizon > costScale;
    return !isBent && Math.min(now.controls[c] - low, high - now.controls[c]) > 0.01 * effort;
  });
  return free.reduce((sum, { from, to }) => sum + to - from, 0) > SHORTEST_ARC * task.horizon;
}

export function singularArcsOf(mesh: Mesh): SingularArc[] {
  const { task, intervals, linear } = mesh;
  return task.names.flatMap((control, c) => {
    const joined: Run[] = [];
    for (const stay of linear[c] ? stays(mesh, c) : []) {
      const before = joined.at(-1);
      // A ripple may touch a bound in the middle of an arc.
      if (before && !isLong(mesh, [before[1] + 1, stay[0] - 1])) before[1] = stay[1];
      else joined.push(stay);
    }
    return joined
      .filter((stay) => isLong(mesh, stay) && isSingular(mesh, c, stay))
      .map(([first, last]) => ({ control, from: intervals[first].from, to: intervals[last].to }));
  });
}

/**
 * Tilts each interval of a singular arc about its mean, by the lesser of the slopes to its two
 * neighbours, so that the steps become a curve.
 */
export function smoothArcs({ task: { m }, intervals, linear }: Mesh): void {
  linear.forEach((isLinear, c) => {
    if (!isLinear) return;
    const means = intervals.map(({ now }) => now.controls[c]);
    const middles = intervals.map(({ from, to }) => (from + to) / 2);
    for (let k = 1; k < intervals.length - 1; k++) {
      const { from, to, now } = intervals[k];
      const [left, right] = [k - 1, k + 1].map(
        (j) => (means[j] - means[k]) / (middles[j] - middles[k]),
      );
      if (!(left * right > 0)) continue;
      const slope = Math.abs(left) < Math.abs(right) ? left : right;
      for (let j = 0; j < 3; j++) now.controls[j * m + c] += slope * (C[j] - 0.5) * (to - from);
    }
  });
}
