/** Rows that share a time, added up: the districts of a province, or the cases of a line list. */
import { tableWords as words } from '../../common/words/engine/table.ts';
import { TableError, type TableWarning } from './fault.ts';
import { shownTime, type Clock } from './time/clock.ts';
import { countingOf, type Window } from './time/window.ts';

export interface Rows {
  /** They never fall. */
  times: number[];
  /** NaN is a missing value. */
  columns: number[][];
}

const MOST_INTERVALS = 200_000;
/** In intervals. */
const LONG_SILENCE = 90;

/** One row for each time. A sum is missing where any of its rows is. */
export function addUp({ times, columns }: Rows, warnings: TableWarning[]): Rows {
  const starts = [...times.keys()].filter((i) => times[i] !== times[i - 1]);
  if (starts.length === times.length) return { times, columns };
  const groupsOf = (values: number[]): number[][] =>
    starts.map((i, k) => values.slice(i, starts[k + 1]));
  const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
  const warn = (message: string): number => warnings.push({ code: 'summed-rows', message });

  const sizes = [...new Set(groupsOf(times).map(({ length }) => length))].sort((a, b) => a - b);
  if (sizes.length > 1) warn(words.unevenSums(sizes[0], sizes.at(-1)!));
  const groups = columns.map(groupsOf);
  const telling = (groups[0] ?? []).filter((values) => values.filter(Boolean).length > 2);
  const hasTotal = (values: number[]): boolean => {
    const sum = total(values);
    return values.some((value) => Math.abs(2 * value - sum) <= 0.01 * sum);
  };
  if (telling.filter(hasTotal).length > telling.length / 2) warn(words.totalAmongRows);
  return { times: starts.map((i) => times[i]), columns: groups.map((some) => some.map(total)) };
}

/** A line list as counts for each day, week or month. Where it has no row, the count is 0. */
export function tally(
  rows: Rows,
  clock: Clock,
  window: Window,
  undated: number,
  warnings: TableWarning[],
): Rows {
  if (undated) warnings.push({ code: 'skipped-row', message: words.undated(undated) });
  // An interval of numbers ends at its time, as the day of a date holds all its hours.
  const times = rows.times.map(clock.dated ? Math.floor : Math.ceil);
  const distinct = [...new Set(times)];
  const { count, timeAt } = countingOf(clock, distinct);
  const counts = distinct.map(count);
  const first = counts[0];
  const isWeekly =
    clock.dated &&
    first === times[0] &&
    (clock.unit === 'week' || counts.length > 3) &&
    counts.every((one) => (one - first) % 7 === 0);
  const step = isWeekly ? 7 : clock.dated && clock.unit === 'quarter' ? 3 : 1;
  const length = (counts.at(-1)! - first) / step + 1;
  const [earliest, latest] = [times[0], times.at(-1)!].map(clock.write).map(shownTime);
  if (length > MOST_INTERVALS)
    throw new TableError(words.tooLong(earliest, latest, MOST_INTERVALS));

  // A mistyped year puts a few rows far from all the others.
  const isStray = (k: number): boolean =>
    Math.min(k, counts.length - k) < 0.05 * counts.length ||
    counts[k] - counts[k - 1] > (step * length) / 4;
  const isInWindow = (k: number): boolean =>
    distinct[k] > window.from && distinct[k - 1] + 1 <= window.to;
  const k = counts.findIndex(
    (one, k) => one - counts[k - 1] > LONG_SILENCE * step && isStray(k) && isInWindow(k),
  );
  if (k > 0) {
    const [before, after] = [distinct[k - 1], distinct[k]].map(clock.write).map(shownTime);
    const message = words.longSilence(before, after);
    warnings.push({ code: 'gap', message, remedy: k > counts.length / 2 ? 'to' : 'from' });
  }
  const columns = rows.columns.map((values) => {
    const sums = Array<number>(length).fill(0);
    values.forEach((value, i) => (sums[(count(times[i]) - first) / step] += value || 0));
    return sums;
  });
  return { times: Array.from({ length }, (_, j) => timeAt(first + j * step)), columns };
}
