/** What sets one epidemic model apart from another, read from its flows and its bifurcations. */
import { bifurcationDiagram } from '../../numerics/analysis/continuation/diagram.ts';
import { reproductionNumber } from '../../numerics/analysis/reproduction.ts';
import { susceptibles } from '../../numerics/analysis/susceptible.ts';
import { withValues, type Problem } from '../../numerics/problem.ts';

const SUPPLIES = ['births', 'waning', 'no-immunity', 'reinfection'] as const;
const OUTCOMES = ['no-endemic', 'forward', 'backward', 'fold', 'hopf'] as const;

export type Supply = (typeof SUPPLIES)[number];
export type Outcome = (typeof OUTCOMES)[number] | 'periodic';

/** Transmission is swept from this many times less than its value to this many times more. */
const REACH = 100;

/** The ways in which people come to be at risk, after the start. */
export function suppliesOf(problem: Problem): Supply[] {
  const { system, p, x0 } = problem;
  const { flows, infected } = system;
  const found = reproductionNumber(problem);
  const free = found.value === null ? x0 : Float64Array.from(found.diseaseFree);
  const rates = new Float64Array(flows.length);
  system.kernel.rates(0, free, p, rates);
  const atRisk = susceptibles(system).filter((i) => free[i] > 0);

  const supplies = flows.map(({ from, to, newInfection }, k): Supply | undefined => {
    if (newInfection) {
      // With no equation for the susceptible, they are all who are not infected.
      if (from === null) return 'no-immunity';
      return atRisk.includes(from) ? undefined : 'reinfection';
    }
    if (to === null || !atRisk.includes(to)) return undefined;
    // An inflow that stops without the disease comes from the recovered, who have no equation.
    if (from === null) return rates[k] > 1e-12 * free[to] ? 'births' : 'waning';
    if (infected.includes(from)) return 'no-immunity';
    // A leaky vaccine moves people on from the first class at risk, and supplies nobody.
    return to === atRisk[0] || !atRisk.includes(from) ? 'waning' : undefined;
  });
  return SUPPLIES.filter((supply) => supplies.includes(supply));
}

/** The bifurcations that are met as transmission varies, at the given values and each scenario's. */
export function outcomesOf(problem: Problem): Outcome[] {
  if (!problem.system.autonomous) return ['periodic'];
  const found = reproductionNumber(problem);
  if (found.value === null) return [];
  if (found.continuum) return ['no-endemic'];
  const { parameters, scenarios } = problem.system;
  const j = transmissionIndex(problem);
  const { name, limits } = parameters[j];
  const met = [{}, ...scenarios.map(({ values }) => values)].flatMap((values) => {
    const at = withValues(problem, values);
    const [low, high] = [at.p[j] / REACH, Math.min(at.p[j] * REACH, limits?.[1] ?? Infinity)];
    return bifurcationDiagram(at, { parameter: name, low, high }).bifurcations.map((point) =>
      point.type === 'transcritical' ? point.direction : point.type,
    );
  });
  return OUTCOMES.filter((outcome) => met.some((one) => one === outcome));
}

/** The first parameter that raises the new infections, and otherwise moves only the infected. */
function transmissionIndex({ system, p, x0 }: Problem): number {
  const state = x0.map((x, i) => x + 0.0137 * (i + 1));
  const still = new Float64Array(x0.length);
  const change = new Float64Array(system.flows.length);
  const j = p.findIndex((_, varied) => {
    const dp = p.map((value, i) => (i === varied ? value : 0));
    system.kernel.ratesTangent(0, state, p, still, dp, change);
    const others = system.flows.filter(({ newInfection }, k) => !newInfection && change[k] !== 0);
    return (
      system.flows.some(({ newInfection }, k) => newInfection && change[k] > 0) &&
      others.every(
        ({ from, to }) =>
          system.infected.some((i) => i === from) && system.infected.some((i) => i === to),
      )
    );
  });
  if (j < 0) throw new Error('No parameter of this model acts on its new infections alone.');
  return j;
}
