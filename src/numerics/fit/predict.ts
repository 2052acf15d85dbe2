/** What a model says that each column of data should hold. */
import { evaluate } from '../expression/evaluate.ts';
import { inflow } from '../ode/inflow.ts';
import { nodeValue } from '../ode/path.ts';
import { simulate, type Run, type RunSettings } from '../ode/simulate.ts';
import { compartmentIndex, parameterDirection, parameterIndex, type Problem } from '../problem.ts';
import type { SystemFacts } from '../system.ts';
import type { Data, Formula, Quantity } from './types.ts';

export interface Prediction {
  values: Float64Array;
  /** The derivative of `values` by each name. */
  slopes: Float64Array[];
}

export type Effort = Pick<RunSettings, 'tolerance' | 'maxSteps'>;

type AnyRun = Run & { names?: string[]; derivatives?: Float64Array[][] };

export const isIncidence = (of: string): boolean => of.startsWith('new:');

export const isTotal = (of: string): boolean => of.startsWith('total:');

/** The compartment, shorthand or formula that a quantity is about. */
export const subjectOf = (of: string): string => of.replace(/^(new|total):/, '');

/** A quantity with its formula, if the data have one for it. */
export const quantityIn = ({ observed }: Data, of: string): Quantity =>
  observed.find((one) => one.of === of) ?? { of };

/** Everything but a formula that a column may be matched to. */
export function observables(system: SystemFacts): string[] {
  const { compartments, shorthands, flows, events = [] } = system;
  const entered = compartments.filter((_, i) => [...flows, ...events].some(({ to }) => to === i));
  return [
    ...[...compartments, ...shorthands].map(({ name }) => name),
    ...[...entered, ...shorthands].map(({ name }) => `new:${name}`),
    ...entered.map(({ name }) => `total:${name}`),
  ];
}

/** Each quantity at `times`; `null` if the run does not get there. Slopes come only if `solve` gives them. */
export function predict(
  problem: Problem,
  quantities: (Quantity | string)[],
  times: ArrayLike<number>,
  effort: Effort = {},
  solve: (problem: Problem, settings: RunSettings) => AnyRun = simulate,
): Prediction[] | null {
  const wanted = quantities.map((one): Quantity => (typeof one === 'string' ? { of: one } : one));
  const countsEntries = ({ of, formula }: Quantity): boolean =>
    formula?.ofEntries ?? compartmentIndex(problem.system, subjectOf(of)) >= 0;
  // A total and a rise begin with the state at t = 0.
  const needsStart = wanted.some(
    (one) => isTotal(one.of) || (isIncidence(one.of) && !countsEntries(one)),
  );
  const added = needsStart && times[0] > 0;
  const all = added ? [0, ...Array.from(times)] : times;
  const until = times[times.length - 1];
  const run = solve(problem, { ...effort, times: all, until, quiet: true });
  if (run.failure) return null;

  return wanted.map((quantity) => {
    const { of, formula } = quantity;
    const isCount = isIncidence(of) || isTotal(of);
    const inside = (formula?.names ?? []).map((name) => compartmentIndex(problem.system, name));
    const partOf = (name: string): Prediction => {
      const i = compartmentIndex(problem.system, name);
      return isCount && i >= 0 && countsEntries(quantity)
        ? entries(problem, run, i, inside, isTotal(of))
        : levelOf(problem, run, name);
    };
    let found = formula ? combined(formula, formula.names.map(partOf)) : partOf(subjectOf(of));
    if (isIncidence(of) && !countsEntries(quantity)) found = mapped(found, rises);
    // What an event brings at t = 0 belongs to the first interval of the data.
    else if (isIncidence(of) && added) found = mapped(found, (row) => row.with(1, row[0] + row[1]));
    return added ? mapped(found, (values) => values.subarray(1)) : found;
  });
}

const mapped = (
  { values, slopes }: Prediction,
  change: (values: Float64Array) => Float64Array,
): Prediction => ({ values: change(values), slopes: slopes.map(change) });

const rises = (values: Float64Array): Float64Array =>
  values.map((value, j) => (j ? value - values[j - 1] : 0));

/** What enters a compartment from outside `inside`: in each interval, or in all with its start. */
function entries(
  problem: Problem,
  run: AnyRun,
  i: number,
  inside: number[],
  inAll: boolean,
): Prediction {
  const { amounts, derivatives } = inflow(problem, run, i, inside);
  if (!inAll) return { values: amounts, slopes: derivatives };
  const running = (start: number, steps: Float64Array): Float64Array =>
    steps.map((step) => (start += step));
  return {
    values: running(nodeValue(run, 0, i), amounts),
    slopes: derivatives.map((steps, k) =>
      running(nodeValue(run, 0, (k + 1) * problem.x0.length + i), steps),
    ),
  };
}

function levelOf(problem: Problem, run: AnyRun, name: string): Prediction {
  const { times, series, names = [], derivatives = [] } = run;
  const i = compartmentIndex(problem.system, name);
  if (i >= 0) return { values: series[i], slopes: derivatives.map((s) => s[i]) };
  const k = parameterIndex(problem.system, name);
  if (k < 0) return shorthand(problem, run, name);
  const steady = (value: number): Float64Array => new Float64Array(times.length).fill(value);
  return { values: steady(problem.p[k]), slopes: names.map((one) => steady(Number(one === name))) };
}

/** A formula of `parts`, which are in the order of its names, with slopes by the chain rule. */
function combined({ value, names, slopes: partials }: Formula, parts: Prediction[]): Prediction {
  const slopes = parts[0].slopes.map(({ length }) => new Float64Array(length));
  const values = parts[0].values.map((_, j) => {
    const lookup = (name: string): number => parts[names.indexOf(name)].values[j];
    parts.forEach((part, n) => {
      const partial = slopes.length && evaluate(partials[n], lookup);
      // What does not move adds nothing, even where the formula is infinitely steep in it.
      part.slopes.forEach((slope, k) => (slopes[k][j] += slope[j] && partial * slope[j]));
    });
    return evaluate(value, lookup);
  });
  return { values, slopes };
}

function shorthand(problem: Problem, run: AnyRun, name: string): Prediction {
  const { system, p, x0 } = problem;
  const { times, series, names = [], derivatives = [] } = run;
  const at = system.shorthands.findIndex((one) => one.name === name);
  const directions = names.map((one) => parameterDirection(problem, one));
  const [x, dx, out] = [x0.slice(), x0.slice(), new Float64Array(system.shorthands.length)];
  const slopes = names.map(() => new Float64Array(times.length));
  const values = times.map((t, j) => {
    for (let i = 0; i < x.length; i++) x[i] = series[i][j];
    derivatives.forEach((s, k) => {
      for (let i = 0; i < x.length; i++) dx[i] = s[i][j];
      system.kernel.shorthandsTangent(t, x, p, dx, directions[k], out);
      slopes[k][j] = out[at];
    });
    system.kernel.shorthands(t, x, p, out);
    return out[at];
  });
  return { values, slopes };
}
