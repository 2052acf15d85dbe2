import { statementWords as say } from '../common/words/statements.ts';
import { cached } from '../common/cached.ts';
import type { Table } from '../numerics/data/table.ts';
import { compartmentIndex, parameterIndex, setUp } from '../numerics/problem.ts';
import { withValues, type Problem } from '../numerics/problem.ts';
import type { System } from '../numerics/system.ts';
import { within, type Approx } from './approx.ts';
import { bare, type Quantity } from './quantity.ts';
import { scalarOf, type Matrix, type Value } from './value.ts';

/** What `name := body` or `name(parameters) := body` says. */
export interface Definition {
  parameters: string[];
  body: Quantity;
  tex?: string;
  /** The definitions in force where it was made, so that a later one cannot change its meaning. */
  among: Definitions;
}

export type Definitions = ReadonlyMap<string, Definition>;

/** The other models and the data that a statement may name. Each throws for a name that it lacks. */
export interface Library {
  systemNamed: (id: string) => System;
  tableNamed: (id: string) => Table;
}

/** Everything that gives a quantity its value. */
export interface Scope {
  /** Null in plain algebra, which has no model. */
  problem: Problem | null;
  /** The level of each compartment, where one has been chosen. */
  state: readonly (Approx | undefined)[];
  time: number;
  variables: ReadonlyMap<string, Value>;
  definitions: Definitions;
  /** The definitions being expanded, to catch one that uses itself. */
  expanding: readonly Definition[];
  library: Library;
  /** The functions that it may call. A figure loads only those that it needs. */
  probes: Probes;
  /** For a figure, which needs some six digits within a frame, and no strict bound on the error. */
  quick?: boolean;
}

/** An argument, not yet evaluated: a probe may evaluate it in other scopes than its own. */
export interface Argument {
  quantity: Quantity;
  value: (scope?: Scope) => Value;
  scalar: (scope?: Scope) => Approx;
  number: (scope?: Scope) => number;
  matrix: (scope?: Scope) => Matrix;
  /** The argument as a name, such as `beta` or `S(0)`. */
  name: () => string;
  /** The sides of `left = right`, or null where the argument is no equation. */
  sides: () => [Argument, Argument] | null;
}

/** A function of the language of quantities. */
export interface Probe {
  /** Its arguments, as in `x, until?` or `x, setting...`. Calls are counted against this. */
  takes: string;
  run: (scope: Scope, ...args: Argument[]) => Value;
  /** How it is typeset, from its typeset arguments. By default it is set as an operator. */
  tex?: (...args: string[]) => string;
}

export type Probes = Record<string, Probe>;

export const scopeOf = (problem: Problem | null, library: Library, probes: Probes): Scope => ({
  problem,
  state: [],
  time: 0,
  variables: new Map(),
  definitions: new Map(),
  expanding: [],
  library,
  probes,
});

/** The name and meaning in `name := …`, or null for any other statement. */
export function definitionIn(statement: Quantity, among: Definitions): [string, Definition] | null {
  if (statement.type !== 'chain' || statement.relations[0] !== ':=') return null;
  const [left, body] = statement.terms;
  const head = bare(left);
  const args = head.type === 'call' ? head.args : [];
  if (!('name' in head) || !args.every((arg) => arg.type === 'name')) {
    throw new Error(say.notDefinable(left.text));
  }
  if (head.name === 'R0') throw new Error(say.r0Defined);
  const tex = left.type === 'shown' && head.type === 'name' ? left.tex : undefined;
  return [head.name, { parameters: args.map((arg) => arg.name), body, tex, among }];
}

/** The relative error allowed to a number that is given, so that sums of it may cancel. */
export const GIVEN = 1e-13;

export function problemOf({ problem }: Scope): Problem {
  if (problem) return problem;
  throw new Error(say.noModel);
}

export function scenarioProblem(system: System, id = 'default'): Problem {
  const scenario = system.scenarios.find((candidate) => candidate.id === id);
  if (scenario || id === 'default') return setUp(system, scenario?.values);
  const ids = [...system.scenarios.map((known) => known.id), 'default'];
  throw new Error(say.noScenario(id, ids.join(', ')));
}

export const modelNames = (system?: System): string[] =>
  system
    ? [...system.parameters, ...system.compartments, ...system.shorthands].map(({ name }) => name)
    : [];

/** The level of a compartment, or an error that says how to choose one. */
export function levelOf(scope: Scope, i: number): Approx {
  const level = scope.state[i];
  if (level) return level;
  const { name } = problemOf(scope).system.compartments[i];
  throw new Error(say.noLevel(name));
}

export const stateOf = (scope: Scope): Approx[] =>
  problemOf(scope).system.compartments.map((_, i) => levelOf(scope, i));

/** The scope at a state that the engine has found, to the given relative accuracy. */
export function atState(scope: Scope, state: ArrayLike<number>, accuracy: number): Scope {
  // Plain loops, since a search along a run comes here at every step.
  let largest = 0;
  for (let i = 0; i < state.length; i++) largest = Math.max(largest, Math.abs(state[i]));
  const levels: Approx[] = [];
  for (let i = 0; i < state.length; i++) levels.push(within(state[i], accuracy, 1e-15 * largest));
  return { ...scope, state: levels };
}

/** The scope with one parameter, start value, compartment or variable changed. */
export function assign(scope: Scope, name: string, value: Value): Scope {
  const { problem } = scope;
  // On an optimum a control is a variable as well as a parameter, and both must change.
  if (
    scope.variables.has(name) &&
    problem?.system.controls?.includes(parameterIndex(problem.system, name))
  ) {
    const variables = new Map([...scope.variables].filter(([other]) => other !== name));
    return assign({ ...scope, variables }, name, value);
  }
  if (problem && !scope.variables.has(name)) {
    const i = compartmentIndex(problem.system, name);
    if (i >= 0) {
      const level = scalarOf(value, name);
      const state = Object.assign([...scope.state], {
        [i]: within(level.value, GIVEN, level.error),
      });
      return { ...scope, state };
    }
    if (name.endsWith('(0)') || parameterIndex(problem.system, name) >= 0) {
      return { ...scope, problem: withValues(problem, { [name]: scalarOf(value, name).value }) };
    }
    if (problem.system.shorthands.some((shorthand) => shorthand.name === name)) {
      throw new Error(say.shorthandSet(name));
    }
  }
  const time = name === 't' ? scalarOf(value, name).value : scope.time;
  return { ...scope, time, variables: new Map(scope.variables).set(name, value) };
}

/** A figure asks at every position of a slider, for as long as its page is open. */
const MOST_REMEMBERED = 5000;

const results = new WeakMap<System, Map<string, unknown>>();

/** Every claim about a model is tried at the same samples, so the engine is asked once for each. */
export function remembered<Result>(
  scope: Scope,
  question: string,
  ask: (problem: Problem) => Result,
): Result {
  const problem = problemOf(scope);
  const key = `${question} ${problem.p.join()} ${problem.x0.join()} ${problem.given.join('')}`;
  const known = cached(results, problem.system, () => new Map());
  if (known.size >= MOST_REMEMBERED) known.clear();
  return cached(known, key, () => ask(problem)) as Result;
}
