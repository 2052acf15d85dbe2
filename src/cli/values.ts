/** A model's names and values, as they are given in flags. */
import { formatNumber } from '../common/numbers.ts';
import { cliWords as words } from '../common/words/cli.ts';
import { findName } from '../numerics/expression/names.ts';
import { setUp, startName, type Problem } from '../numerics/problem.ts';
import type { System, Values } from '../numerics/system.ts';
import { numberIn } from './flags.ts';
import { Refusal } from './refusal.ts';

export const SET_FORM = words.forms.set;

type Limits = [low: number, high: number];

function limitsByName({ parameters, compartments }: System): Map<string, Limits> {
  const limits = new Map<string, Limits>();
  for (const { name, limits: given } of parameters)
    limits.set(name, [given?.[0] ?? -Infinity, given?.[1] ?? Infinity]);
  for (const { name, limits: given, signed } of compartments)
    limits.set(startName(name), [given?.[0] ?? (signed ? -Infinity : 0), given?.[1] ?? Infinity]);
  return limits;
}

/** The plain spelling of a parameter or start value. `context` begins any message. */
export function nameIn(system: System, typed: string, context: string): string {
  const shorthands = system.shorthands.map(({ name }) => name);
  const compartments = system.compartments.map(({ name }) => name);
  const known = [...limitsByName(system).keys()];
  const name = findName(typed, [...known, ...compartments, ...shorthands]) ?? typed.trim();
  if (known.includes(name)) return name;
  const cause = compartments.includes(name)
    ? words.isCompartment(name)
    : shorthands.includes(name)
      ? words.isShorthand(name)
      : words.unknownName(name, known.join(', '));
  throw new Refusal(`${context}: ${cause}`);
}

/** A value that the model allows for `name`. */
export function valueIn(system: System, name: string, typed: string, context: string): number {
  const value = numberIn(typed, context);
  const [low, high] = limitsByName(system).get(name)!;
  if (value < low) throw new Refusal(`${context}: ${words.tooLow(name, formatNumber(low))}`);
  if (value > high) throw new Refusal(`${context}: ${words.tooHigh(name, formatNumber(high))}`);
  return value;
}

/** The value of each `--set`. */
export function valuesSet(system: System, settings: string[]): Values {
  const values = new Map<string, number>();
  for (const setting of settings) {
    const context = `--set ${setting}`;
    const parts = /^([^=]+)=([^=]*)$/.exec(setting);
    if (!parts) throw new Refusal(words.badForm('--set', setting, SET_FORM));
    const name = nameIn(system, parts[1], context);
    if (values.has(name)) throw new Refusal(`${context}: ${words.setTwice(name)}`);
    values.set(name, valueIn(system, name, parts[2], context));
  }
  return Object.fromEntries(values);
}

/** The system with the values of each `--set`. */
export function problemWith(system: System, settings: string[]): Problem {
  const problem = setUp(system, valuesSet(system, settings));
  system.compartments.forEach(({ name, signed }, i) => {
    const start = problem.x0[i];
    if (settings.length && !(Number.isFinite(start) && (signed || start >= 0)))
      throw new Refusal(words.badStart(startName(name), formatNumber(start)));
  });
  return problem;
}
