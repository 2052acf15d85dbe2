/** Forward sensitivities: s = ∂x/∂v solves s′ = Js + ∂f/∂v, beside x and to the same accuracy. */
import { schedulesOf } from '../events/schedule.ts';
import { jumpWithDerivatives } from '../events/derivatives.ts';
import {
  parameterDirection,
  parameterIndex,
  valuesOf,
  withValues,
  type Problem,
} from '../problem.ts';
import type { Field } from '../system.ts';
import { integrate } from './integrate.ts';
import { denseLinearisation, type Linearisation } from './linearisation.ts';
import type { Ode } from './ode.ts';
import { sampleRun, type Run, type RunSettings } from './simulate.ts';
import { warningsOf } from './warnings.ts';

/** As a path it has the n compartments first, and then n derivatives for each name. */
export interface SensitivityRun extends Run {
  names: string[];
  /** `derivatives[k][i][j]` is ∂(compartment i)/∂(name k) at time j. */
  derivatives: Float64Array[][];
  jumps: Jump[];
}

/** A jump in the rates, which the path crosses in the step that starts at `t`. */
export interface Jump {
  t: number;
  /** The derivative of its time by each name. */
  delays: number[];
}

/** A run with its derivatives by each of `names`: parameters, or start values such as `I(0)`. */
export function simulateSensitivities(
  problem: Problem,
  names: string[],
  settings: RunSettings,
): SensitivityRun {
  const n = problem.x0.length;
  const start = new Float64Array(n * (names.length + 1));
  start.set(problem.x0);
  names.forEach((name, k) => start.set(startDerivative(problem, name), (k + 1) * n));
  const jumps: Jump[] = [];
  const ode = { ...variationalOde(problem, names), onJump: saltation(problem, names, jumps) };
  const solution = integrate(ode, start, settings);
  const { times, series } = sampleRun(solution, settings);
  return {
    ...solution,
    times,
    series: series.slice(0, n),
    warnings: settings.quiet ? [] : warningsOf(problem, solution, settings),
    names,
    derivatives: names.map((_, k) => series.slice((k + 1) * n, (k + 2) * n)),
    jumps,
  };
}

/**
 * Where the time τ of a jump moves with v, the derivative s jumps by (f⁻ − f⁺)·∂τ/∂v. The jump comes
 * when a gap g reaches its level, so ∂τ/∂v = −(∂g/∂v)/(dg/dt). Each is added to `jumps`.
 */
function saltation(problem: Problem, names: string[], jumps: Jump[]): Ode['onJump'] {
  const { system, p, x0 } = problem;
  const n = x0.length;
  const directions = names.map((name) => parameterDirection(problem, name));
  const [before, after] = [x0.slice(), x0.slice()];
  return (guards, k, { t, x }, far) => {
    const out = new Float64Array(guards.jumps);
    const along = (dx: Float64Array, dp: Float64Array): number => {
      guards.gapsTangent(t, x, p, dx, dp, out);
      return out[k];
    };
    system.kernel.rhs(t, x, p, before);
    system.kernel.rhs(far.t, far.x, p, after);
    guards.gapsDrift(t, x, p, out);
    const speed = out[k] + along(before, new Float64Array(p.length));
    const delays = directions.map((direction, name) => {
      const block = (name + 1) * n;
      const shift = along(x.subarray(block), direction);
      const delay = shift && -shift / speed;
      for (let i = 0; i < n; i++) far.x[block + i] += (before[i] - after[i]) * delay;
      return delay;
    });
    jumps.push({ t, delays });
  };
}

function startDerivative(problem: Problem, name: string): Float64Array {
  const { system, p, x0, given } = problem;
  const column = parameterIndex(system, name);
  if (column >= 0) {
    const all = new Float64Array(x0.length * p.length);
    system.kernel.startJacobian(p, given, x0, all);
    return x0.map((_, i) => all[i * p.length + column]);
  }
  // One start value may follow another, as in S(0) = N − I(0). A power of two as the difference
  // leaves such a sum exact.
  const value = valuesOf(problem)[name];
  const largest = Math.max(...x0.map(Math.abs));
  const reach = 2 ** Math.round(Math.log2(Math.max(1e-6 * Math.abs(value), 1e-12 * largest) || 1));
  const [low, high] = [value - reach, value + reach];
  const [below, above] = [low, high].map((moved) => withValues(problem, { [name]: moved }).x0);
  return above.map((x, i) => (x - below[i]) / (high - low));
}

function variationalOde(problem: Problem, names: string[]): Ode {
  const { system, x0, p } = problem;
  const { kernel } = system;
  const [n, m] = [x0.length, p.length];
  const columns = names.map((name) => parameterIndex(system, name));
  const sizes = names.map((name, k) =>
    Math.abs(columns[k] < 0 ? valuesOf(problem)[name] : p[columns[k]]),
  );
  const largest = Math.max(...x0.map(Math.abs)) || Infinity;
  const jacobian = new Float64Array(n * n);
  const byParameter = new Float64Array(n * m);
  const reached = new Float64Array(n * (names.length + 1));

  const rhs: Field = (t, y, at, out) => {
    kernel.rhs(t, y, at, out);
    kernel.jacobian(t, y, at, jacobian);
    kernel.parameterJacobian(t, y, at, byParameter);
    for (let k = 0, block = n; k < columns.length; k++, block += n) {
      for (let i = 0; i < n; i++) {
        let sum = columns[k] < 0 ? 0 : byParameter[i * m + columns[k]];
        // The test keeps an infinite slope, as of √x at 0, from spoiling a class that stays empty.
        for (let j = 0; j < n; j++)
          if (y[block + j] !== 0) sum += jacobian[i * n + j] * y[block + j];
        out[block + i] = sum;
      }
    }
  };
  // A derivative is accurate enough when the normalised index (v/x)·∂x/∂v is.
  const scale: Field = (_t, y, _p, out) => {
    out.fill(0, 0, n);
    for (let at = n; at < y.length; at++) {
      const k = Math.floor(at / n) - 1;
      const [size, level] = [sizes[k], Math.abs(y[at % n])];
      reached[at] = Math.max(reached[at], Math.abs(y[at]));
      // A derivative by an empty start may be all rounding, as where only a total matters.
      const least = columns[k] < 0 ? level / largest : 0;
      out[at] = size ? level / size : Math.max(1e-6 * reached[at], least);
    }
  };
  return {
    rhs,
    p,
    forced: !system.autonomous,
    scale,
    timeGuards: kernel.timeGuards,
    stateGuards: kernel.stateGuards,
    linearisation: blockLinearisation(problem, names),
    events: system.events && {
      schedules: schedulesOf(problem),
      jump: (occurrence, y) => jumpWithDerivatives(problem, names, occurrence, y),
    },
  };
}

/**
 * The Jacobian of the whole system has J in every block of its diagonal, and second derivatives in
 * its first column of blocks. So one factorisation of size n serves any number of names.
 */
function blockLinearisation(problem: Problem, names: string[]): Linearisation {
  const { kernel } = problem.system;
  const n = problem.x0.length;
  const base = denseLinearisation(kernel.jacobian, n);
  const directions = names.map((name) => parameterDirection(problem, name));
  const couplings = names.map(() => new Float64Array(n * n));
  let [time, state] = [0, problem.x0];
  return {
    ...base,
    moveTo(t, y, p) {
      base.moveTo(t, y, p);
      [time, state] = [t, y];
    },
    factor(shift) {
      base.factor(shift);
      couplings.forEach((coupling, k) => {
        const s = state.subarray((k + 1) * n, (k + 2) * n);
        kernel.jacobianTangent(time, state, problem.p, s, directions[k], coupling);
      });
    },
    solve(b, at) {
      base.solve(b, at);
      for (let k = 0, block = at + n; k < couplings.length; k++, block += n) {
        const coupling = couplings[k];
        for (let i = 0; i < n; i++) {
          for (let j = 0; j < n; j++) b[block + i] += coupling[i * n + j] * b[at + j];
        }
        base.solve(b, block);
      }
    },
  };
}
