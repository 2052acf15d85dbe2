import { allFinite } from '../linalg/matrix.ts';
import { withValues, type Problem } from '../problem.ts';
import { stretchAt, valuesAt, type Coordinate } from './coordinates.ts';
import type { Residual } from './losses.ts';
import { predict, type Effort, type Prediction } from './predict.ts';
import { predictSlopes } from './slopes.ts';
import type { Data } from './types.ts';

export interface Task {
  problem: Problem;
  data: Data;
  coordinates: Coordinate[];
  /** Told of each point at which the derivatives could not be had. */
  onNoSlopes?: (u: Float64Array) => void;
}

/** The loss near u, for a step d: about loss − 2·pullᵀd + dᵀ·normal·d. */
export interface Local {
  u: Float64Array;
  loss: number;
  /** Jᵀr, where J = −∂r/∂u. */
  pull: Float64Array;
  /** JᵀJ. */
  normal: Float64Array;
  /** How far the solver's error could move the loss. */
  noise: number;
}

/** `null` where the model cannot be run. With `quick`, only the loss is filled in. */
export type Objective = (u: Float64Array, quick?: boolean) => Local | null;

type Accuracy = Effort & { tolerance: number };

export function objectiveOf(task: Task, residual: Residual, effort: Accuracy): Objective {
  const { data, coordinates } = task;
  const names = coordinates.map(({ name }) => name);
  const compare = comparisonOf(task, residual, effort);
  return (u, quick = false) => {
    const moved = problemAt(task, u);
    if (!moved) return null;
    const predicted = quick
      ? predict(moved, data.observed, data.times, effort)
      : predictSlopes(moved, data.observed, data.times, names, effort);
    const local = predicted && compare(u, predicted);
    if (!local && !quick) task.onNoSlopes?.(u);
    return local;
  };
}

/** For each residual, the points that have a loss, with it. One run of a point serves them all. */
export function lossesAt(
  task: Task,
  residuals: Residual[],
  effort: Accuracy,
  points: Float64Array[],
): Local[][] {
  const comparisons = residuals.map((residual) => comparisonOf(task, residual, effort));
  const rows = points.map((u) => {
    const moved = problemAt(task, u);
    const predicted = moved && predict(moved, task.data.observed, task.data.times, effort);
    return comparisons.map((compare) => predicted && compare(u, predicted));
  });
  return residuals.map((_, k) => rows.flatMap((row) => row[k] ?? []));
}

/** `null` where u gives start values that no run can have. */
function problemAt({ problem, coordinates }: Task, u: Float64Array): Problem | null {
  const moved = withValues(problem, valuesAt(coordinates, u));
  const { compartments } = problem.system;
  const isNegative = moved.x0.some((x, i) => x < 0 && !compartments[i].signed);
  return allFinite(moved.x0) && !isNegative ? moved : null;
}

/** Sets what is predicted at u against the data. It gives `null` if a sum is not finite. */
function comparisonOf(
  { data, coordinates }: Task,
  residual: Residual,
  effort: Accuracy,
): (u: Float64Array, predicted: Prediction[]) => Local | null {
  const size = coordinates.length;
  const largest = data.observed.map(({ values }) =>
    values.reduce((most: number, y) => Math.max(most, Math.abs(y ?? 0)), 0),
  );
  const [out, row] = [new Float64Array(2), new Float64Array(size)];

  return (u, predicted) => {
    const stretches = coordinates.map((one, k) => stretchAt(one, u[k]));
    const [pull, normal] = [new Float64Array(size), new Float64Array(size * size)];
    let [loss, noise] = [0, 0];
    predicted.forEach(({ values, slopes }, s) => {
      const observed = data.observed[s].values;
      for (let j = 0; j < values.length; j++) {
        const y = observed[j];
        if (y === null) continue;
        residual(y, values[j], largest[s], out);
        loss += out[0] * out[0];
        const error = effort.tolerance * Math.abs(values[j]) * out[1];
        noise += error * (2 * Math.abs(out[0]) + error);
        for (let k = 0; k < slopes.length; k++) {
          row[k] = slopes[k][j] * stretches[k] * out[1];
          pull[k] += row[k] * out[0];
          for (let l = 0; l <= k; l++) normal[k * size + l] += row[k] * row[l];
        }
      }
    });
    for (let k = 0; k < size; k++)
      for (let l = 0; l < k; l++) normal[l * size + k] = normal[k * size + l];
    const finite = Number.isFinite(loss) && allFinite(normal) && allFinite(pull);
    return finite ? { u, loss, pull, normal, noise } : null;
  };
}
