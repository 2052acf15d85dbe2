/** The part of a timeline that is to be fitted, in the model's time. */
import { tableWords as words } from '../../common/words/engine/table.ts';
import type { Choices, DateOrder, DecimalMark } from './choices.ts';
import { TableError, type TableWarning } from './fault.ts';
import { timesInGaps } from './gaps.ts';
import type { Table } from './table.ts';
import { shownTime } from './time/clock.ts';
import { MOST_IN_YEAR } from './time/periods.ts';
import type { Unit } from './time/units.ts';
import { timesFrom, unitOfTime } from './time/window.ts';
import { readTimeline, type Timeline } from './timeline.ts';

/** Columns of numbers against time. */
export interface Series {
  /** Rising, and none below 0. */
  times: number[];
  /** In the order asked for. `null` is a missing observation. */
  columns: { name: string; values: (number | null)[] }[];
  /** `origin` is the time in the table that is t = 0, unless that is 0 itself. */
  time: { name: string; origin: string | null; order: DateOrder | null; unit: Unit | null };
  /** How many of the table's times were kept, and the first and last of them. */
  kept: { count: number; of: number; from: string; to: string };
  steps: Timeline['steps'];
  /** The decimal marks that these columns were read with. */
  marks: DecimalMark[];
  /** The table's own come first. */
  warnings: TableWarning[];
}

/** What the reading of a table depends on in the model. */
export interface Use {
  /** The text of its `time:` line. */
  timeUnit?: string;
  /** For each column, whether it counts what happened since the row before. */
  perInterval?: boolean[];
}

/** Reads the named columns of a table against its time. Throws a `TableError`. */
export const readSeries = (
  table: Table,
  wanted: string[],
  choices: Choices = {},
  use: Use = {},
): Series => seriesOf(readTimeline(table, wanted, choices), choices, use);

export function seriesOf(timeline: Timeline, { gaps }: Choices, use: Use): Series {
  const { clock, name, window, times: all, steps, marks } = timeline;
  const { timeUnit, perInterval = [] } = use;
  const warnings = [...timeline.warnings];
  const rows = [...all.keys()].filter((j) => all[j] >= window.from && all[j] <= window.to);
  if (!rows.length) {
    const [earliest, latest] = [all[0], all.at(-1)!].map(clock.write).map(shownTime);
    const message = words.emptyWindow(earliest, latest);
    throw new TableError(message, { remedy: window.to < all[0] ? 'to' : 'from' });
  }
  const kept = rows.map((j) => all[j]);
  const zero = window.origin ?? (clock.fromFirst ? kept[0] : 0);
  const origin = clock.dated || zero ? clock.write(zero) : null;
  if (kept[0] < zero) {
    throw timeline.faultAt(kept[0], (text) =>
      origin ? words.beforeOrigin(text, origin) : words.negativeTime(text),
    );
  }
  if (window.origin === undefined) doubtStart(timeline, kept, warnings);

  const added = perInterval.includes(true) ? timesInGaps(clock, kept, gaps, warnings) : [];
  const times = [...kept, ...added].sort((a, b) => a - b);
  const rowAt = new Map(rows.map((j) => [all[j], j]));
  // A window that opens between two rows holds only a part of the first count's interval.
  const isCut = all[rows[0] - 1] < zero && zero < kept[0];
  const columns = timeline.columns.map((column, s) => {
    const values = times.map((time) => {
      const value = column.values[rowAt.get(time) ?? -1];
      return Number.isFinite(value) ? value : null;
    });
    if (isCut && perInterval[s] && values[0] !== null) {
      values[0] = null;
      warnings.push({ code: 'first-interval', message: words.cutInterval(column.name) });
    }
    return { name: column.name, values };
  });
  const unit = unitOfTime(clock, name, timeUnit, warnings);
  const [from, to] = [kept[0], kept.at(-1)!].map(clock.write);
  return {
    times: timesFrom(clock, times, zero, unit),
    columns,
    time: { name, origin, order: clock.order ?? null, unit },
    kept: { count: kept.length, of: all.length, from, to },
    steps,
    marks,
    warnings,
  };
}

/** Numbers are times as they stand, which is seldom meant for week 40 or the year 2012. */
function doubtStart({ clock }: Timeline, times: number[], warnings: TableWarning[]): void {
  const [first, second] = times;
  const example = clock.write(first);
  const warn = (message: string): number =>
    warnings.push({ code: 'late-start', message, remedy: 'origin', example });
  if (clock.fromFirst) {
    if (clock.unit === 'year') warn(words.yearsFrom(example));
    return;
  }
  const isInYear = !!clock.unit && clock.unit in MOST_IN_YEAR && first > 2 * (second - first);
  if (isInYear || (first > 1000 && first > 10 * (times.at(-1)! - first)))
    warn(words.lateStart(example));
}
