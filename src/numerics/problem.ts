import { valueWords } from '../common/words/engine/values.ts';
import type { System, SystemFacts, Values } from './system.ts';

/** A system at particular values: what every solver and analysis takes. */
export interface Problem {
  system: System;
  p: Float64Array;
  x0: Float64Array;
  /** Marks the start values that were set outright, and so no longer follow the parameters. */
  given: Uint8Array;
}

/** Something that a reader should know about a result. */
export interface Warning {
  code: string;
  message: string;
  line?: number;
}

export const startName = (compartment: string): string => `${compartment}(0)`;

export const parameterIndex = (system: SystemFacts, name: string): number =>
  system.parameters.findIndex((parameter) => parameter.name === name);

/** How the parameters move with `name`: not at all, for a start value. */
export function parameterDirection({ system }: Problem, name: string): Float64Array {
  const direction = new Float64Array(system.parameters.length);
  const k = parameterIndex(system, name);
  if (k >= 0) direction[k] = 1;
  return direction;
}

export const compartmentIndex = (system: SystemFacts, name: string): number =>
  system.compartments.findIndex((compartment) => compartment.name === name);

/** The system at the values of its file, with `values` in place of those that it names. */
export function setUp(system: System, values: Values = {}): Problem {
  const n = system.compartments.length;
  const p = new Float64Array(system.parameters.map((parameter) => parameter.value));
  return withValues({ system, p, x0: new Float64Array(n), given: new Uint8Array(n) }, values);
}

/** A copy of `problem` with some values changed. */
export function withValues(problem: Problem, values: Values): Problem {
  const { system } = problem;
  const p = problem.p.slice();
  const x0 = problem.x0.slice();
  const given = problem.given.slice();
  for (const name of Object.keys(values)) {
    const isStart = name.endsWith('(0)');
    const i = isStart ? compartmentIndex(system, name.slice(0, -3)) : parameterIndex(system, name);
    if (i < 0) throw new RangeError(valueWords.unknown(name, Object.keys(valuesOf(problem))));
    (isStart ? x0 : p)[i] = values[name];
    if (isStart) given[i] = 1;
  }
  system.kernel.start(p, given, x0);
  return { system, p, x0, given };
}

/** Every parameter and start value of a problem, by name. */
export function valuesOf({ system, p, x0 }: Problem): Values {
  const values: Values = {};
  system.parameters.forEach(({ name }, i) => (values[name] = p[i]));
  system.compartments.forEach(({ name }, i) => (values[startName(name)] = x0[i]));
  return values;
}
