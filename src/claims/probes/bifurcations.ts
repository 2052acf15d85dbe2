import { statementWords as say } from '../../common/words/statements.ts';
import { centreManifold } from '../../numerics/analysis/continuation/centre-manifold.ts';
import { bifurcationDiagram } from '../../numerics/analysis/continuation/diagram.ts';
import type { Bifurcation, Diagram, Sweep } from '../../numerics/analysis/continuation/types.ts';
import { cycleFamilies, cyclesAt } from '../../numerics/analysis/cycles/families.ts';
import type { Cycle, CycleFamily } from '../../numerics/analysis/cycles/types.ts';
import { exact, within, type Approx } from '../approx.ts';
import {
  assign,
  problemOf,
  remembered,
  type Scope,
  type Argument,
  type Probe,
  type Probes,
} from '../scope.ts';
import { Absent } from '../value.ts';
import { compartmentOf } from './calculus.ts';
import { thresholdOf } from './roots.ts';
import { diseaseFree } from './equilibria.ts';

/** The relative errors allowed to a special point, and to what is found by collocation. */
const LOCATED = 1e-8;
const COLLOCATED = 1e-6;

const SWEEP = 'name, low?, high?';

/** With no range given, the slider's is swept. */
function sweepOf(scope: Scope, [name, low, high]: Argument[]): Sweep {
  const parameter = name.name();
  const { range } = problemOf(scope).system.parameters.find((one) => one.name === parameter) ?? {};
  if (high) return { parameter, low: low.number(), high: high.number() };
  if (range && !low) return { parameter, low: range[0], high: range[1] };
  throw new Error(say.needsBothEnds(parameter));
}

const diagramOf = (scope: Scope, sweep: Sweep): Diagram =>
  remembered(scope, `diagram ${Object.values(sweep)}`, (problem) =>
    bifurcationDiagram(problem, sweep),
  );

const familiesOf = (scope: Scope, sweep: Sweep): CycleFamily[] =>
  remembered(scope, `families ${Object.values(sweep)}`, (problem) =>
    cycleFamilies(problem, diagramOf(scope, sweep)),
  );

function absent(what: keyof typeof say.special, { parameter, low, high }: Sweep): never {
  throw new Absent(say.noneInRange(say.special[what], parameter, low, high));
}

/** The lowest special point of a type. */
function pointOf<Type extends Bifurcation['type']>(
  type: Type,
  scope: Scope,
  args: Argument[],
): Bifurcation & { type: Type } {
  const sweep = sweepOf(scope, args);
  const found = diagramOf(scope, sweep).bifurcations.find((point) => point.type === type);
  return (found as Bifurcation & { type: Type }) ?? absent(type, sweep);
}

const point = (type: Bifurcation['type']): Probe => ({
  takes: SWEEP,
  run: (scope, ...args) => within(pointOf(type, scope, args).value, LOCATED, 1e-12),
  tex: (name) => `{${name}}_{\\mathrm{${type[0].toUpperCase()}}}`,
});

function cycleOf(scope: Scope, args: Argument[]): Cycle {
  const sweep = sweepOf(scope, args);
  const cycles = cyclesAt(problemOf(scope), sweep, familiesOf(scope, sweep));
  const cycle = cycles.find(({ multiplier }) => multiplier < 1) ?? cycles[0];
  return cycle ?? absent('cycle', sweep);
}

const extent = (end: 'min' | 'max'): Probe => ({
  takes: `compartment, ${SWEEP}`,
  run: (scope, compartment, ...args) =>
    within(cycleOf(scope, args)[end][compartmentOf(scope, compartment)], COLLOCATED),
});

/** Castillo-Chavez and Song's coefficient where R₀ = 1, for w equal to 1 in one compartment. */
function centre(key: 'a' | 'b', scope: Scope, name: Argument, unit: Argument): Approx {
  const { value } = thresholdOf(scope, name);
  const there = assign(scope, name.name(), exact(value));
  const found = centreManifold(problemOf(there), name.name(), { value, state: diseaseFree(there) });
  if (!found) throw new Absent(say.notSimple);
  const scale = key === 'a' ? found.w[compartmentOf(scope, unit)] : 1;
  return within(found[key] / scale, LOCATED);
}

export const bifurcations: Probes = {
  transcritical: point('transcritical'),
  fold: point('fold'),
  hopf: point('hopf'),
  backward: {
    takes: SWEEP,
    run: (scope, ...args) => pointOf('transcritical', scope, args).direction === 'backward',
  },
  lyapunov: {
    takes: SWEEP,
    run: (scope, ...args) => within(pointOf('hopf', scope, args).lyapunov, COLLOCATED),
    tex: () => '\\ell_1',
  },
  centreA: {
    takes: 'name, compartment',
    run: (scope, name, unit) => centre('a', scope, name, unit),
    tex: () => 'a',
  },
  centreB: { takes: 'name', run: (scope, name) => centre('b', scope, name, name), tex: () => 'b' },
  homoclinic: {
    takes: SWEEP,
    run(scope, ...args) {
      const sweep = sweepOf(scope, args);
      const found = familiesOf(scope, sweep).find(({ end }) => end.type === 'homoclinic');
      return within(found?.end.value ?? absent('homoclinic', sweep), COLLOCATED);
    },
  },
  cyclefold: {
    takes: SWEEP,
    run(scope, ...args) {
      const sweep = sweepOf(scope, args);
      const folds = familiesOf(scope, sweep).flatMap((family) => family.folds);
      if (folds.length === 0) absent('cyclefold', sweep);
      return within(Math.min(...folds), COLLOCATED);
    },
  },
  period: {
    takes: SWEEP,
    run: (scope, ...args) => within(cycleOf(scope, args).period, COLLOCATED),
  },
  cyclemin: extent('min'),
  cyclemax: extent('max'),
};
