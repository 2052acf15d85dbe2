import { nameLabel } from '../../../common/label.ts';
import { formatNumber, joinItems } from '../../../common/numbers.ts';
import { simulationWords as words } from '../../../common/words/kinds/simulation.ts';
import { justBefore } from '../../../numerics/events/schedule.ts';
import { distinctTimes, nodeTime, sample } from '../../../numerics/ode/path.ts';
import { simulate, type Run } from '../../../numerics/ode/simulate.ts';
import { compartmentIndex, setUp, valuesOf, withValues } from '../../../numerics/problem.ts';
import type { Problem } from '../../../numerics/problem.ts';
import type { Values } from '../../../numerics/system.ts';
import { valueOf } from '../../helpers/formula.ts';
import { keyOf, type ViewInput } from '../../kind.ts';
import { valuesIn } from '../../spec.ts';
import type { Options, OtherRun } from './setup.ts';

/** A run, sampled for drawing. */
export interface Drawn {
  problem: Problem;
  run: Run;
  times: Float64Array;
  /** A compartment or shorthand at those times, if this run's model has it. */
  seriesOf(name: string): Float64Array | undefined;
}

const SAMPLES = 400;
const MOST_STEPS_DRAWN = 3000;
/** Still far finer than the four digits that a figure shows, in two thirds of the default's steps. */
const TOLERANCE = 1e-7;
/** A figure must answer within a frame, whatever is typed in it. */
export const MAX_STEPS = 30_000;

export function draw(
  { state }: Pick<ViewInput<unknown>, 'state'>,
  problem: Problem,
  method?: Options['method'],
): Drawn {
  const fixed = method === 'euler' || method === 'heun' || method === 'rk4';
  const step = fixed ? Number(state._step) : undefined;
  const until = Number(state._until);
  const run = simulate(problem, {
    until,
    method,
    step,
    tolerance: TOLERANCE,
    samples: 2,
    maxSteps: MAX_STEPS,
  });
  const times = fixed && run.steps <= MOST_STEPS_DRAWN ? distinctTimes(run) : timesOf(run);
  return sampled(problem, run, times);
}

export function sampled(problem: Problem, run: Run, times: Float64Array): Drawn {
  const series = sample(run, times);
  const { system, p } = problem;

  function seriesOf(name: string): Float64Array | undefined {
    const j = system.shorthands.findIndex((shorthand) => shorthand.name === name);
    if (j < 0) return series[compartmentIndex(system, name)];
    const [x, out] = [new Float64Array(run.size), new Float64Array(system.shorthands.length)];
    return times.map((t, k) => {
      series.forEach((values, i) => (x[i] = values[k]));
      system.kernel.shorthands(t, x, p, out);
      return out[j];
    });
  }
  return { problem, run, times, seriesOf };
}

/** Even times, and the solver's own where it stepped more finely, so that no narrow peak is lost. */
function timesOf(run: Run): Float64Array {
  const gap = run.end / (SAMPLES - 1);
  const times: number[] = [];
  const stride = Math.ceil(run.steps / MOST_STEPS_DRAWN);
  for (let j = 0, k = 1; j < SAMPLES; j++) {
    const even = j < SAMPLES - 1 ? j * gap : run.end;
    for (; k < run.steps && nodeTime(run, k) < even; k += stride) {
      const t = nodeTime(run, k);
      if (nodeTime(run, k + 1) - t < gap && t > times[times.length - 1]) times.push(t);
    }
    if (!j || even > times[times.length - 1]) times.push(even);
  }
  // Both sides of each event are drawn, so that its jump is upright.
  const sides = run.events?.slice(0, MOST_STEPS_DRAWN).flatMap(({ t }) => [justBefore(t), t]);
  return sides ? Float64Array.from(new Set([...times, ...sides])).sort() : new Float64Array(times);
}

export function drawOther(view: ViewInput<Options>, { model, set, method }: OtherRun): Drawn {
  const values = valuesOf(view.problem);
  const base = model ? setUp(view.others[model]) : view.problem;
  const shared = model ? Object.keys(valuesOf(base)).filter((name) => name in values) : [];
  const problem = withValues(base, {
    ...Object.fromEntries(shared.map((name) => [name, values[name]])),
    ...Object.fromEntries(Object.entries(set).map(([name, is]) => [name, valueOf(is, values)])),
  });
  return draw(view, problem, method ?? view.options.method);
}

/** The setting that pins the present run: `beta:0.03,k:0`, for what the reader has changed. */
export const pinOf = ({ changes }: ViewInput<Options>): string =>
  Object.entries(valuesIn(changes))
    .map((pair) => pair.join(':'))
    .join() || 'default';

/** The pinned run, with how it differs from the present one; `null` if a link has damaged it. */
export function drawPinned(view: ViewInput<Options>): (Drawn & { label: string }) | null {
  const { state, memo, options } = view;
  const now = valuesOf(view.problem);
  const pairs = state._pin === 'default' ? [] : String(state._pin).split(',');
  const pinned: Values = {};
  for (const [name, text] of pairs.map((pair) => pair.split(':'))) {
    if (!Object.hasOwn(now, name) || !text || !Number.isFinite(Number(text))) return null;
    pinned[name] = Number(text);
  }
  const problem = withValues(view.original, pinned);
  const differences = Object.entries(valuesOf(problem))
    .filter(([name, value]) => value !== now[name])
    .map(([name, value]) => `${nameLabel(name)} = ${formatNumber(value)}`);
  const label = words.pinned(
    joinItems([...differences.slice(0, 2), ...(differences[2] ? ['…'] : [])]),
  );
  const key = [keyOf(problem), state._until, state._step].join();
  return { ...memo(key, () => draw(view, problem, options.method)), label };
}

/** What a series does, in words. */
export function courseOf(name: string, values: Float64Array): string {
  let top = -Infinity;
  for (let k = 0; k < values.length; k++) top = Math.max(top, values[k]);
  const [first, last] = [values[0], values[values.length - 1]];
  const [from, to, peak] = [first, last, top].map((value) => formatNumber(value, { digits: 3 }));
  return words.course(nameLabel(name), from, to, peak !== from && peak !== to ? peak : undefined);
}
