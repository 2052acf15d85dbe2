/** Many starts, so that a poor first guess does not decide the fit. */
import { simulate } from '../ode/simulate.ts';
import { withValues } from '../problem.ts';
import { seededRandom } from '../random.ts';
import type { Values } from '../system.ts';
import { confine, guessOf, unwound, type Coordinate } from './coordinates.ts';
import { residuals } from './losses.ts';
import { descend, type Descent } from './marquardt.ts';
import { lossesAt, objectiveOf, type Local, type Task } from './objective.ts';
import { reaches } from './optimum.ts';
import type { Data, Loss } from './types.ts';

/** The search looks at about this many times. The fit is then refined on all of them. */
const MOST_TIMES = 300;
const STOPPING = { gain: 1e-6, steps: 60 };
/** Random points lie within so many decades of the first guess, each spread in turn. */
const SPREADS = [0.5, 1, 2, 4];

/** The end of each descent, that from the first guess first. */
export function search(
  whole: Task,
  loss: Loss,
  { starts, seed, near }: { starts: number; seed: number; near?: Values },
  report: (fraction: number) => void,
): Descent[] {
  const task = { ...whole, data: thinned(whole.data) };
  const { problem, coordinates, data } = task;
  const tolerance = 1e-6;
  const trial = simulate(problem, {
    until: data.times.at(-1)!,
    tolerance,
    samples: 2,
    maxSteps: 20_000,
  });
  // Wild values can make a run very long, and are not worth it.
  const effort = { tolerance, maxSteps: 3000 + 10 * trial.counts.accepted };
  const both = [residuals[loss], residuals.logarithmic];
  const [proper, rough] = both.map((residual) => objectiveOf(task, residual, effort));
  const from = (u: Float64Array): Descent | null => {
    const end = descend(proper, coordinates, u, STOPPING);
    if (!end) return null;
    // A phase that has moved by a whole turn may have stopped at the end of its span.
    const home = unwound(problem, coordinates, end.u);
    return home.every((place, k) => place === end.u[k])
      ? end
      : descend(proper, coordinates, home, STOPPING);
  };
  const roughly = (u: Float64Array): Descent | null =>
    from(descend(rough, coordinates, u, { gain: 1e-3, steps: 30 })?.u ?? u);

  const guess = guessOf(problem, coordinates);
  const ends = [from(guess)];
  if (starts === 1) return ends.filter((end) => end !== null);
  const [first] = ends;
  const second = near && from(guessOf(withValues(problem, near), coordinates));
  const agree = first && second && reaches(first, second.loss) && reaches(second, first.loss);
  if (agree && first.converged && second.converged) return [first, second];

  const random = seededRandom(seed);
  const scattered = Array.from({ length: 12 * starts * Math.min(guess.length, 4) }, (_, i) => {
    const spread = SPREADS[i % SPREADS.length] * Math.LN10;
    return guess.map((u, k) => {
      const [low, high] = [u - spread, u + spread].map((end) => confine(coordinates[k], end));
      return low + random() * (high - low);
    });
  });
  const points = [...scattered, ...alongAxes(coordinates, guess)];
  const [closest, roughlyClosest] = lossesAt(task, both, effort, points).map(ranked);
  for (let i = 1; i < starts; i++) {
    report(i / (starts + 1));
    const u = (i % 2 ? roughlyClosest : closest)[(i - 1) >> 1];
    if (u) ends.push(i % 2 ? roughly(u) : from(u));
  }

  // A value that has run off to where it no longer matters feels no pull back, so try it elsewhere.
  const found = ends.filter((end) => end !== null);
  for (let round = 0; round < 3 && found.length; round++) {
    const best = found.reduce((one, other) => (other.loss < one.loss ? other : one));
    const others = alongAxes(coordinates, best.u, guess);
    const [u] = ranked(lossesAt(task, [residuals[loss]], effort, others)[0]);
    const end = u && from(u);
    if (!end || end.loss >= 0.999 * best.loss) break;
    found.push(end);
  }
  return found;
}

/** Points that differ from `u` in one coordinate, which lies up to 10 decades from `centre`. */
const alongAxes = (coordinates: Coordinate[], u: Float64Array, centre = u): Float64Array[] =>
  coordinates.flatMap((one, k) => {
    const places = Array.from({ length: 41 }, (_, i) =>
      confine(one, centre[k] + ((i - 20) * Math.LN10) / 2),
    );
    return [...new Set(places)].map((place) => u.with(k, place));
  });

/** The best points first. Of those on one plateau, as where no epidemic starts, one is kept. */
function ranked(points: Local[]): Float64Array[] {
  const scored = points.toSorted((a, b) => a.loss - b.loss);
  let last = -1;
  return scored.filter(({ loss }) => loss > 1.02 * last && (last = loss) >= 0).map(({ u }) => u);
}

/** Every so many observations of each series, each with the time before it, for new cases. */
function thinned(data: Data): Data {
  if (data.times.length <= 2 * MOST_TIMES) return data;
  const chosen = data.observed.map(({ values }) => {
    const present = [...values.keys()].filter((j) => values[j] !== null);
    const stride = Math.ceil(present.length / MOST_TIMES);
    return new Set(present.filter((_, i) => (present.length - 1 - i) % stride === 0));
  });
  const needed = chosen.flatMap((rows) => [...rows].flatMap((j) => [Math.max(0, j - 1), j]));
  const rows = [...new Set(needed)].sort((a, b) => a - b);
  return {
    times: rows.map((j) => data.times[j]),
    observed: data.observed.map((one, s) => ({
      ...one,
      values: rows.map((j) => (chosen[s].has(j) ? one.values[j] : null)),
    })),
  };
}
