import { memoryWords } from '../../common/words/engine/memory.ts';
import { solverWords } from '../../common/words/engine/solver.ts';
import type { Problem } from '../problem.ts';
import { integrate, type SolverSettings, type Solution } from './integrate.ts';
import { odeOf } from './ode.ts';
import { sample } from './path.ts';
import { warningsOf, type RunWarning } from './warnings.ts';

export interface RunSettings extends Omit<SolverSettings, 'keep'> {
  /** The times to report, in order and within the run. */
  times?: ArrayLike<number>;
  /** Otherwise this many, evenly spaced from start to end; 500 unless given. */
  samples?: number;
  /** Leaves `warnings` empty, and saves the search for them. `failure` is still set. */
  quiet?: boolean;
}

/** Plain data. `stateAt(run, t)` in `path.ts` gives the state at any other time. */
export interface Run extends Solution {
  /** The times asked for, as far as the run reached. */
  times: Float64Array;
  /** Each compartment at those times. */
  series: Float64Array[];
  /** A failure is among these too, with its cause as the code. */
  warnings: RunWarning[];
}

/** Runs a model from its start values. The defaults need no tuning. */
export function simulate(problem: Problem, settings: RunSettings): Run {
  const { memory } = problem.system;
  if (memory) throw new RangeError(memoryWords.withheld(memory));
  const solution = integrate(odeOf(problem), problem.x0, settings);
  const { size, steps, nodes, end, state, method, counts, stopped, failure } = solution;
  const { times, series } = sampleRun(solution, settings);
  const warnings = settings.quiet ? [] : warningsOf(problem, solution, settings);
  return {
    size,
    steps,
    nodes,
    end,
    state,
    method,
    counts,
    stopped,
    failure,
    ...(solution.slides && { slides: solution.slides }),
    ...(solution.events && { events: solution.events }),
    times,
    series,
    warnings,
  };
}

/** A solution at the times that `settings` asks for, as far as it reached. */
export function sampleRun(
  solution: Solution,
  settings: RunSettings,
): Pick<Run, 'times' | 'series'> {
  const { from = 0, until, times: asked, samples = 500 } = settings;
  if (!asked && !(Number.isInteger(samples) && samples >= 2 && samples <= 1e6)) {
    throw new RangeError(solverWords.badSamples);
  }
  let count = asked?.length ?? samples;
  const direction = until < from ? -1 : 1;
  // One allocation for all, since each costs as much as several steps.
  const table = new Float64Array((solution.size + 1) * count);
  if (asked) {
    for (let j = 0, last = from; j < count; last = table[j++]) {
      const t = (table[j] = asked[j]);
      const inOrder = direction * (t - last) >= 0 && direction * (until - t) >= 0;
      if (!inOrder) throw new RangeError(solverWords.badTimes);
    }
  } else {
    const gap = (until - from) / (count - 1);
    for (let j = 0; j < count; j++) table[j] = from + j * gap;
    table[count - 1] = until;
  }
  while (count > 0 && direction * (table[count - 1] - solution.end) > 0) count--;
  const times = table.subarray(0, count);
  return { times, series: sample(solution, times, table.subarray(count)) };
}
