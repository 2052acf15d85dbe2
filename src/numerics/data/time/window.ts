/** The times that a user keeps, and their count from t = 0 in the model's unit. */
import { tableWords as words } from '../../../common/words/engine/table.ts';
import type { Choices } from '../choices.ts';
import { TableError, type TableWarning } from '../fault.ts';
import { monthCounting, type Counting } from './calendar.ts';
import { shownTime, type Clock } from './clock.ts';
import { isDate } from './dates.ts';
import { DAYS_IN, modelUnit, type Unit } from './units.ts';

/** In the clock's values. What the user leaves open is infinite, or for the origin `undefined`. */
export interface Window {
  from: number;
  to: number;
  origin?: number;
}

export function windowOf(clock: Clock, name: string, choices: Choices): Window {
  const [from, to, origin] = (['from', 'to', 'origin'] as const).map((remedy) => {
    const text = choices[remedy]?.trim();
    if (!text) return undefined;
    const span = clock.spanOf(text);
    if (span) return span[remedy === 'to' ? 1 : 0];
    if (!clock.dated && isDate(text))
      throw new TableError(words.needlessDate(text, name), { remedy: 'time' });
    const example = shownTime(clock.write(clock.values.find(Number.isFinite)!));
    throw new TableError(words.badBound(words.bounds[remedy], text, example), { remedy });
  });
  return { from: from ?? -Infinity, to: to ?? Infinity, origin: origin ?? from };
}

/** Whole months for monthly dates, whose distances in days vary; else the values themselves. */
export const countingOf = ({ dated }: Clock, values: number[]): Counting =>
  (dated && values.length > 1 && monthCounting(values)) || {
    count: (time) => time,
    timeAt: (count) => count,
  };

/** The unit that t counts in. `line` is the text of the model's `time:` line. */
export function unitOfTime(
  { dated, unit }: Clock,
  name: string,
  line: string | undefined,
  warnings: TableWarning[],
): Unit | null {
  const wanted = line ? modelUnit(line) : undefined;
  const warn = (message: string): number => warnings.push({ code: 'time-unit', message });
  if (!dated) {
    if (unit && wanted && wanted !== unit) warn(words.converted(name, unit, wanted));
    return unit && (wanted ?? unit);
  }
  if (wanted) return wanted;
  const usual = unit === 'month' || unit === 'quarter' ? 'month' : 'day';
  if (line) warn(words.unknownUnit(line, usual));
  else if (unit !== 'day') warn(words.noUnit(unit!, usual));
  return usual;
}

/** Rising values of a clock, counted from `zero` in `unit`. */
export function timesFrom(
  clock: Clock,
  values: number[],
  zero: number,
  unit: Unit | null,
): number[] {
  const own = clock.dated ? 'day' : clock.unit;
  if (!own || !unit || own === unit) return values.map((value) => value - zero);
  const months = clock.dated && DAYS_IN[unit] >= DAYS_IN.month && monthCounting(values);
  if (!months) return values.map((value) => ((value - zero) * DAYS_IN[own]) / DAYS_IN[unit]);
  const first = months.count(values[0]);
  const lead = monthCounting([zero, values[0]])
    ? first - months.count(zero)
    : (values[0] - zero) / DAYS_IN.month;
  const size = Math.round(DAYS_IN[unit] / DAYS_IN.month);
  return values.map((value) => (months.count(value) - first + lead) / size);
}
