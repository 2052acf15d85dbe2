/**
 * The profile of a quantity g(u): the least loss at each value of g. A point that minimises
 * loss + w²(g − c)² has the least loss for its own g, whatever w is. So moving c traces the
 * profile exactly, for a fitted value and for R₀ alike, with no constrained optimiser.
 */
import { cached } from '../../common/cached.ts';
import type { Coordinate } from './coordinates.ts';
import { descend } from './marquardt.ts';
import type { Local, Objective } from './objective.ts';

/** On a scale where a change of 1 is large, such as a logarithm. `null` where it is undefined. */
export type Quantity = (u: Float64Array) => { value: number; gradient: Float64Array } | null;

export interface Setting {
  objective: Objective;
  coordinates: Coordinate[];
  best: Local;
  /** The loss at the ends of the interval, less the least. */
  rise: number;
}

export interface Station {
  g: number;
  u: Float64Array;
  loss: number;
  /** √((loss − least)/rise), which is nearly linear in g, and 1 at an end of the interval. */
  z: number;
}

/** Each descent of a walk begins where another ended, so what was found there is kept. */
export function remembering<Result>(f: (u: Float64Array) => Result): (u: Float64Array) => Result {
  const known = new WeakMap<Float64Array, Result>();
  return (u) => cached(known, u, () => f(u));
}

export interface Side {
  stations: Station[];
  /** `bound`: g can go no further. `far`: it went as far as was asked. `lost`: a cap, or a failed run. */
  end: number | 'bound' | 'far' | 'lost';
}

const MOST_STATIONS = 60;
/** The walk goes on past the end of the interval, to this z, so that a plot shows the crossing. */
const BEYOND = 1.3;

/** Walks from the best fit in one direction, by `reach` at most. `width` guesses where z = 1. */
export function walk(
  setting: Setting,
  quantity: Quantity,
  direction: 1 | -1,
  width: number,
  reach: number,
): Side {
  const { best } = setting;
  const home: Station = { g: quantity(best.u)!.value, u: best.u, loss: best.loss, z: 0 };
  const stations: Station[] = [];
  let [last, stride] = [home, 0.45 * width];
  let crossing: [Station, Station] | undefined;
  let end: Side['end'] = 'lost';
  for (let tries = 0; tries < MOST_STATIONS && last.z < BEYOND && stride > 1e-6 * width; tries++) {
    const next = hold(
      setting,
      quantity,
      last,
      last.g + direction * stride,
      Math.min(2 * stride, 1),
    );
    if (!next || (next.z > last.z + 1 && stride > 1e-3 * width)) {
      stride /= 4;
      continue;
    }
    const moved = direction * (next.g - last.g);
    if (moved < 1e-3 * stride) {
      end = 'bound';
      break;
    }
    if (next.z >= 1) crossing ??= [last, next];
    stride = Math.min(2 * stride, 2, (0.45 * moved) / Math.max(next.z - last.z, 1e-9));
    stations.push((last = next));
    if (Math.abs(last.g - home.g) > reach) {
      end = 'far';
      break;
    }
  }
  return { stations, end: crossing ? locate(setting, quantity, ...crossing) : end };
}

/** Where z = 1, by false position. */
function locate(setting: Setting, quantity: Quantity, inside: Station, outside: Station): number {
  const width = 2 * Math.abs(outside.g - inside.g);
  const between = (): number =>
    inside.g + ((1 - inside.z) / (outside.z - inside.z)) * (outside.g - inside.g);
  for (let tries = 0; tries < 8; tries++) {
    const next = hold(setting, quantity, inside, between(), width / 10);
    if (!next) break;
    if (next.z < 1) inside = next;
    else outside = next;
    if (Math.abs(next.z - 1) < 1e-4) break;
  }
  return between();
}

/** The best point with g held near `target`, by a spring far stiffer than a profile of this width. */
function hold(
  setting: Setting,
  quantity: Quantity,
  from: Station,
  target: number,
  width: number,
): Station | null {
  const { objective, coordinates, best, rise } = setting;
  const stiffness = (400 * rise) / width ** 2;
  const size = coordinates.length;
  const sprung: Objective = (u) => {
    const [local, g] = [objective(u), quantity(u)];
    if (!local || !g) return null;
    const { value, gradient } = g;
    return {
      ...local,
      loss: local.loss + stiffness * (target - value) ** 2,
      pull: local.pull.map((pull, k) => pull + stiffness * (target - value) * gradient[k]),
      normal: local.normal.map(
        (entry, i) => entry + stiffness * gradient[Math.floor(i / size)] * gradient[i % size],
      ),
    };
  };
  const gain = (1e-6 * rise) / (best.loss + rise);
  const end = descend(sprung, coordinates, from.u, { gain, steps: 100, damping: 1e-7 });
  if (!end?.converged) return null;
  const g = quantity(end.u)!.value;
  const loss = end.loss - stiffness * (target - g) ** 2;
  return { g, u: end.u, loss, z: Math.sqrt(Math.max(0, loss - best.loss) / rise) };
}
