/** The start of a problem as it would be had there never been an infection. */
import { cached } from '../../common/cached.ts';
import { indices } from '../linalg/matrix.ts';
import type { Flow, SystemFacts } from '../system.ts';

export interface Origins {
  /** An infected compartment, or one that is reached only after infection. */
  compartment: number;
  /** The susceptible compartments that its members came from. */
  origins: number[];
}

/** The compartments that new infections leave. */
export function susceptibles({ flows, infected }: SystemFacts): number[] {
  const sources = flows.flatMap(({ from, newInfection }) =>
    newInfection && from !== null && !infected.includes(from) ? [from] : [],
  );
  return [...new Set(sources)].sort((i, j) => i - j);
}

/**
 * Where those in each compartment were before infection. A class that can be reinfected is an
 * origin only if no susceptible class is free of the recovered, and then the first such is taken.
 */
export function susceptibleOrigins(system: SystemFacts): Origins[] {
  const { flows, infected, compartments } = system;
  const sources = susceptibles(system);
  const after = reach(flows, infected, 'from', 'to');
  const naive = sources.filter((i) => !after.has(i));
  return indices(compartments.length).flatMap((compartment) => {
    if (!after.has(compartment)) return [];
    const before = reach(flows, [compartment], 'to', 'from');
    let origins = naive.filter((i) => before.has(i));
    if (!origins.length) origins = sources.filter((i) => before.has(i)).slice(0, 1);
    return origins.length && !origins.includes(compartment) ? [{ compartment, origins }] : [];
  });
}

function reach(
  flows: Flow[],
  seeds: number[],
  tail: 'from' | 'to',
  head: 'from' | 'to',
): Set<number> {
  const reached = new Set(seeds);
  for (const i of reached)
    for (const flow of flows) if (flow[tail] === i && flow[head] !== null) reached.add(flow[head]);
  return reached;
}

const originsBySystem = new WeakMap<SystemFacts, Origins[]>();

/**
 * `x0` with everyone sent back to their origins, in proportion to the origins' start values.
 * With `dx0`, the derivative of that state in the direction `dx0` instead.
 */
export function everyoneSusceptible(
  system: SystemFacts,
  x0: Float64Array,
  dx0?: Float64Array,
): Float64Array {
  const known = cached(originsBySystem, system, () => susceptibleOrigins(system));
  const moved = dx0 ?? x0;
  const x = moved.slice();
  for (const { compartment, origins } of known) {
    const sum = (v: Float64Array): number => origins.reduce((total, i) => total + v[i], 0);
    const size = sum(x0);
    x[compartment] -= moved[compartment];
    for (const i of origins) {
      const share = size ? x0[i] / size : 1 / origins.length;
      x[i] += share * moved[compartment];
      if (dx0 && size) x[i] += (x0[compartment] * (dx0[i] - share * sum(dx0))) / size;
    }
  }
  for (const i of system.infected) x[i] = 0;
  return x;
}
