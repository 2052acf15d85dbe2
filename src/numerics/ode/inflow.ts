import { jumpWithDerivatives } from '../events/derivatives.ts';
import { parameterDirection, type Problem } from '../problem.ts';
import { nodeState, nodeTime, nodeValue, valueInStep } from './path.ts';
import type { Jump } from './sensitivity.ts';
import type { Run } from './simulate.ts';

export interface Inflow {
  /** What entered between each time of the run and the time before, or the start. */
  amounts: Float64Array;
  /** Their derivatives by each name, if the run has sensitivities. */
  derivatives: Float64Array[];
}

/** Gauss and Legendre's rule of order 6 on (0, 1). */
const GAUSS = [
  { point: 0.1127016653792583, weight: 5 / 18 },
  { point: 0.5, weight: 8 / 18 },
  { point: 0.8872983346207417, weight: 5 / 18 },
];

/**
 * What flows into a compartment, such as new cases, during a forward run. Each interval is
 * integrated alone, so a small count late in an outbreak is not a difference of two large totals.
 * What events bring in counts too, in the interval that ends at their time or next after it.
 * Nothing counts that comes from the compartments in `except`.
 * It is NaN for an interval in which the state slid along a jump, where the rates are a mixture.
 */
export function inflow(
  problem: Problem,
  run: Run & { names?: string[]; jumps?: Jump[] },
  compartment: number,
  except: number[] = [],
): Inflow {
  const { system, p } = problem;
  const { times, names = [] } = run;
  const n = system.compartments.length;
  const entering = system.flows.flatMap(({ from, to }, j) =>
    to === compartment && !except.includes(from!) ? [j] : [],
  );
  const directions = names.map((name) => parameterDirection(problem, name));
  const y = new Float64Array(run.size);
  const blocks = names.map((_, k) => y.subarray((k + 1) * n, (k + 2) * n));
  const rates = new Float64Array(system.flows.length);
  const amounts = new Float64Array(times.length);
  const derivatives = names.map(() => new Float64Array(times.length));
  const total = (): number => {
    let sum = 0;
    for (let j = 0; j < entering.length; j++) sum += rates[entering[j]];
    return sum;
  };
  const jumps = new Map(run.jumps?.map(({ t, delays }) => [t, delays]));
  const rateAtNode = (k: number): number => {
    for (let i = 0; i < n; i++) y[i] = nodeValue(run, k, i);
    system.kernel.rates(nodeTime(run, k), y, p, rates);
    return total();
  };

  /** Adds the part of step k that starts at t and is `width` long. */
  const addFlows = (k: number, row: number, t: number, width: number): void => {
    const start = nodeTime(run, k);
    const length = nodeTime(run, k + 1) - start;
    for (const { point, weight } of GAUSS) {
      const time = t + point * width;
      const theta = (time - start) / length;
      for (let i = 0; i < y.length; i++) y[i] = valueInStep(run, k, i, theta);
      system.kernel.rates(time, y, p, rates);
      amounts[row] += weight * width * total();
      for (let name = 0; name < names.length; name++) {
        system.kernel.ratesTangent(time, y, p, blocks[name], directions[name], rates);
        derivatives[name][row] += weight * width * total();
      }
    }
  };

  const events = new Map(run.events?.map((occurrence) => [occurrence.step, occurrence]));
  const addEvent = (k: number, row: number): void => {
    const { moves, changes, delays } = jumpWithDerivatives(
      problem,
      names,
      events.get(k)!,
      nodeState(run, k),
    );
    moves.forEach(({ from, to, amount }, j) => {
      if (to !== compartment || except.includes(from!)) return;
      amounts[row] += amount;
      changes.forEach((change, name) => (derivatives[name][row] += change[j]));
    });
    delays.forEach((delay, name) => {
      derivatives[name][row] += delay * (rateAtNode(k) - rateAtNode(k + 1));
    });
  };

  let t = nodeTime(run, 0);
  for (let row = 0, k = 0; row < times.length; row++) {
    while (t < times[row] || events.has(k)) {
      if (events.has(k)) {
        addEvent(k++, row);
        continue;
      }
      const [start, end] = [nodeTime(run, k), nodeTime(run, k + 1)];
      const width = Math.min(end, times[row]) - t;
      addFlows(k, row, t, width);
      // A jump that comes later leaves the earlier rate in force for that much longer.
      const delays = jumps.size ? jumps.get(start) : undefined;
      delays?.forEach((delay, name) => {
        const share = width / (end - start);
        derivatives[name][row] += share * delay * (rateAtNode(k) - rateAtNode(k + 1));
      });
      if (run.slides?.some(([first, last]) => t >= first && t < last)) amounts[row] = NaN;
      t = Math.min(end, times[row]);
      if (t === end) k++;
    }
  }
  return { amounts, derivatives };
}
