import { statementWords as say } from '../../common/words/statements.ts';
import { justBefore, lastEventTime } from '../../numerics/events/schedule.ts';
import {
  crossings,
  levelCrossings,
  peakOf,
  troughOf,
  type Point,
} from '../../numerics/ode/events.ts';
import { distinctTimes, nodeState, stateAt, stepTimes } from '../../numerics/ode/path.ts';
import { simulate, type Run } from '../../numerics/ode/simulate.ts';
import { warningsOf } from '../../numerics/ode/warnings.ts';
import { compartmentIndex } from '../../numerics/problem.ts';
import { exact, within, type Approx } from '../approx.ts';
import {
  assign,
  atState,
  GIVEN,
  problemOf,
  type Scope,
  type Argument,
  type Probe,
  type Probes,
} from '../scope.ts';
import { Absent } from '../value.ts';
import { gapOf } from './roots.ts';
import { highest } from './search.ts';

type Options = Parameters<typeof simulate>[1];

/** The tolerance asked of the solver, and the relative error then allowed to its answer. */
const TOLERANCE = 1e-11;
const SIMULATED = 1e-8;

/** In a figure. `settled` is the change that counts as none, as a share of the largest level. */
const QUICK = { solver: { tolerance: 1e-8, maxSteps: 10_000 }, settled: 1e-6 };

const settingsOf = (scope: Scope, options: Options): Options => ({
  tolerance: TOLERANCE,
  samples: 2,
  quiet: true,
  ...(scope.quick && QUICK.solver),
  ...options,
});

const solve = (scope: Scope, options: Options): Run =>
  simulate(problemOf(scope), settingsOf(scope, options));

/** In a figure, a plain compartment is read straight off the solver's steps. Otherwise −1. */
const quickIndex = (scope: Scope, { quantity }: Argument): number =>
  scope.quick && quantity.type === 'name'
    ? compartmentIndex(problemOf(scope).system, quantity.name)
    : -1;

function runOf(scope: Scope, options: Options): Run {
  const run = solve(scope, options);
  if (!run.failure) return run;
  const warnings = warningsOf(problemOf(scope), run, settingsOf(scope, options));
  throw new Absent(warnings.at(-1)?.message ?? say.runStops(run.failure.t));
}

export const atTime = (
  scope: Scope,
  t: number,
  x: ArrayLike<number>,
  accuracy = SIMULATED,
): Scope => ({
  ...atState(scope, x, accuracy),
  time: t,
  variables: scope.variables.has('t') ? assign(scope, 't', exact(t)).variables : scope.variables,
});

const fixedStep = (method: Options['method']): Probe => ({
  takes: 'h, time, x',
  run(scope, h, time, x) {
    const until = time.number();
    const { state } = runOf(scope, { until, method, step: h.number() });
    return x.value(atTime(scope, until, state, GIVEN));
  },
});

/** The time and the scope at which `sign` times x is greatest. */
function extremeOf(scope: Scope, x: Argument, until: Argument, sign: number): [Approx, Scope] {
  const run = runOf(scope, { until: until.number() });
  const along = (t: number): Scope => atTime(scope, t, stateAt(run, t));
  // The greatest value may be the last before an event, which has no time of its own.
  const i = run.events?.[0]?.t === 0 ? -1 : quickIndex(scope, x);
  const sideOf = ({ t, value }: Point): number =>
    run.events?.some((event) => event.t === t) && stateAt(run, t)[i] !== value ? justBefore(t) : t;
  const time =
    i >= 0
      ? exact(sideOf((sign > 0 ? peakOf : troughOf)(run, i)))
      : highest((t) => sign * x.number(along(t)), distinctTimes(run));
  return [time, along(time.value)];
}

/** The value of x if it is the same at several uneven times of a run, as N/R₀ or I* is. */
function steadyValue(scope: Scope, x: Argument, run: Run): number | undefined {
  const [first, ...later] = [0, 0.03, 0.37, 1].map((share) =>
    x.number(atTime(scope, share * run.end, stateAt(run, share * run.end))),
  );
  const isSteady = later.every((value) => Math.abs(value - first) <= 1e-9 * Math.abs(first));
  return isSteady ? first : undefined;
}

export const runs: Probes = {
  at: {
    takes: 'time, x',
    run(scope, time, x) {
      const until = time.number();
      if (until === 0 && !problemOf(scope).system.events)
        return x.value(atTime(scope, 0, problemOf(scope).x0, GIVEN));
      return x.value(atTime(scope, until, runOf(scope, { until }).state));
    },
    tex: (time, x) => `\\left.${x}\\right|_{t=${time}}`,
  },
  euler: fixedStep('euler'),
  heun: fixedStep('heun'),
  rk4: fixedStep('rk4'),
  final: {
    takes: 'x',
    run(scope, x) {
      const last = lastEventTime(problemOf(scope));
      const first = Math.max(1e3, last < Infinity ? 2 * last : 0);
      // Steps cannot grow past the next event, so a run with events that recur is kept shorter.
      const longest = first * (last < Infinity ? 1e5 : 10);
      for (let until = first; until <= longest; until *= 10) {
        const run = runOf(scope, { until });
        const [end, before] = [[...run.state], stateAt(run, 0.6 * until)];
        const size = Math.max(...end.map(Math.abs));
        const [still, floor] = scope.quick ? [QUICK.settled, QUICK.settled] : [1e-10, SIMULATED];
        const moves = (from: Float64Array): boolean =>
          end.some((level, i) => Math.abs(level - from[i]) > still * size);
        if (moves(before)) continue;
        // A state that an event renews each period may be the same at both times, and is no limit.
        const event = run.events?.at(-1);
        if (last === Infinity && (!event || moves(nodeState(run, event.step)))) continue;
        const state = end.map((level) => within(level, SIMULATED, floor * size));
        return x.value({ ...scope, state });
      }
      throw new Absent(say.unsettled);
    },
    tex: (x) => `{${x}}_{\\infty}`,
  },
  peak: {
    takes: 'x, until',
    run: (scope, x, until) => x.value(extremeOf(scope, x, until, 1)[1]),
    tex: (x) => `{${x}}_{\\max}`,
  },
  trough: {
    takes: 'x, until',
    run: (scope, x, until) => x.value(extremeOf(scope, x, until, -1)[1]),
    tex: (x) => `{${x}}_{\\min}`,
  },
  peaktime: {
    takes: 'x, until',
    run: (scope, x, until) => extremeOf(scope, x, until, 1)[0],
    tex: () => 't_{\\max}',
  },
  crossing: {
    takes: 'equation, until, k?',
    run(scope, equation, until, k) {
      // A run that fails later may still hold the crossing.
      const run = solve(scope, { until: until.number() });
      const [left, right] = equation.sides() ?? [];
      const i = left && right ? quickIndex(scope, left) : -1;
      const level = i >= 0 ? steadyValue(scope, right!, run) : undefined;
      const wanted = k?.number() ?? 1;
      const all =
        level !== undefined
          ? levelCrossings(run, i, level)
          : crossings(run, (t, x) => gapOf(equation, atTime(scope, t, x)).value, 0, wanted);
      const found = all[wanted - 1];
      if (found) return within(found.t, 10 * SIMULATED);
      throw new Absent(say.fewCrossings(equation.quantity.text, all.length, run.end));
    },
  },
  integral: {
    takes: 'x, until',
    run(scope, x, until) {
      const run = runOf(scope, { until: until.number() });
      const times = stepTimes(run);
      let [sum, size] = [0, 0];
      // Gauss–Legendre with three points on each step.
      for (let k = 1; k < times.length; k++) {
        const half = (times[k] - times[k - 1]) / 2;
        for (const side of [-1, 0, 1]) {
          const t = times[k] - half + side * half * Math.sqrt(0.6);
          const piece = (half * (side ? 5 : 8) * x.number(atTime(scope, t, stateAt(run, t)))) / 9;
          [sum, size] = [sum + piece, size + Math.abs(piece)];
        }
      }
      return { value: sum, error: SIMULATED * size };
    },
    tex: (x, until) => `\\int_0^{${until}} ${x}\\,\\mathrm{d}t`,
  },
};
