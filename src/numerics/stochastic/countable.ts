import { chanceWords } from '../../common/words/engine/chance.ts';
import { startName, withValues, type Problem, type Warning } from '../problem.ts';
import type { SystemFacts } from '../system.ts';

/** Whether a unit, in English or Indonesian, counts individuals, whatever the flows suggest. */
export const countsIndividuals = (unit: string): boolean =>
  /^(people|persons?|individuals?|counts?|orang|individu|jiwa)$/i.test(unit);

const isWhole = (x: number): boolean =>
  x >= 0 && Number.isSafeInteger(Math.round(x)) && Math.abs(x - Math.round(x)) <= 1e-12 * x;

/** A flow as a message names it, such as `S → I`. */
export function flowName({ flows, compartments }: SystemFacts, j: number): string {
  const ends = [flows[j].from, flows[j].to].map((i) => (i === null ? '' : compartments[i].name));
  return ends.join(' → ').trim();
}

/** Why the flows of a problem cannot be read as events that move one individual, if they cannot. */
export function obstaclesToCounting(problem: Problem): Warning[] {
  const { system, x0 } = problem;
  const { compartments } = system;
  const found: Warning[] = [];
  const broken: string[] = [];
  let total = 0;
  compartments.forEach(({ name, signed }, i) => {
    if (signed) found.push({ code: 'signed', message: chanceWords.signed(name) });
    else if (isLevel(system, i))
      found.push({ code: 'not-people', message: chanceWords.notPeople(name) });
    else {
      total += x0[i];
      if (!isWhole(x0[i])) broken.push(startName(name));
    }
  });
  // Shares add up to 1, or to 1 for each of a few populations.
  if (broken.length && total <= 3 && x0.every((x) => x >= 0)) {
    found.push({ code: 'fractions', message: chanceWords.fractions });
  } else if (broken.length)
    found.push({ code: 'not-whole', message: chanceWords.notWhole(broken) });
  return found.length ? found : faultyRates(problem);
}

/**
 * Whether compartment i is a level or a tally beside the population, like information or a dose in
 * water: others make it grow, but nobody moves into it or out of it to another compartment.
 */
function isLevel({ compartments, flows, events = [] }: SystemFacts, i: number): boolean {
  if (countsIndividuals(compartments[i].unit ?? '')) return false;
  const moves = [...flows, ...events].filter(({ from, to }) => from !== null && to !== null);
  if (!moves.length || moves.some(({ from, to }) => from === i || to === i)) return false;
  const sources = flows.filter(({ to }) => to === i);
  const fedByOthers = sources.some(({ reads }) => reads.length > 0 && !reads.includes(i));
  return fedByOthers && !sources.some(({ newInfection }) => newInfection);
}

function faultyRates({ system, p, x0 }: Problem): Warning[] {
  const rates = new Float64Array(system.flows.length);
  return system.flows.flatMap(({ from }, j) => {
    const flow = flowName(system, j);
    system.kernel.rates(0, x0, p, rates);
    if (rates[j] < 0)
      return [{ code: 'negative-rate', message: chanceWords.failure['negative-rate'](flow, 0) }];
    if (from === null) return [];
    system.kernel.rates(
      0,
      x0.map((x, i) => (i === from ? 0 : Math.max(x, 1))),
      p,
      rates,
    );
    return rates[j] > 0
      ? [{ code: 'empty-source', message: chanceWords.failure['empty-source'](flow) }]
      : [];
  });
}

/** The problem started from `state`, such as an equilibrium, rounded to whole individuals. */
export function withWholeCounts(problem: Problem, state: ArrayLike<number> = problem.x0): Problem {
  const starts = problem.system.compartments.map(({ name }, i) => [
    startName(name),
    Math.round(state[i]),
  ]);
  return withValues(problem, Object.fromEntries(starts));
}
