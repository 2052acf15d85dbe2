/** Times without a calendar: numbers, years, and weeks or months that have no year. */
import { NEUTRAL, readNumber } from '../../../common/numbers.ts';
import { tableWords as words } from '../../../common/words/engine/table.ts';
import { aboutCell, type Cells, type TableWarning } from '../fault.ts';
import { isMissing, readNumerals, type Clues } from '../numerals.ts';
import type { Clock } from './clock.ts';
import { MOST_IN_YEAR, parsePeriod, type Period } from './periods.ts';
import { DAYS_IN, timeMeaning, type Unit } from './units.ts';

export function numberClock(cells: Cells, clues: Clues, warnings: TableWarning[]): Clock {
  const { values, mark } = readNumerals(cells, { ...clues, dash: undefined }, warnings);
  const meaning = timeMeaning(cells.name) ?? 'time';
  const unit = meaning in DAYS_IN ? (meaning as Unit) : null;
  const fromFirst = unit === 'year' && !values.some((value) => value < 1000);
  return { ...clockOf(cells, values, unit, fromFirst, warnings), mark };
}

export function labelClock(
  cells: Cells,
  periods: (Period | null)[],
  warnings: TableWarning[],
): Clock {
  const { unit } = periods.find((period) => period)!;
  const values = periods.map((period) => period?.index ?? NaN);
  // "Week 3" is the number 3, but March is a date.
  const isNamed = !/\d/.test(cells.texts.find((text) => !isMissing(text))!);
  const clock = clockOf(cells, values, unit, isNamed || unit === 'year', warnings);
  const labels = new Map(clock.values.map((value, i) => [value, cells.texts[i]]));
  const write = (value: number): string => {
    const label = labels.get(value) ?? '';
    return clock.spanOf(label)?.[0] === value ? label : clock.write(value);
  };
  return { ...clock, write };
}

function clockOf(
  cells: Cells,
  written: number[],
  unit: Unit | null,
  fromFirst: boolean,
  warnings: TableWarning[],
): Clock {
  const rows = [...written.keys()].filter((i) => !Number.isNaN(written[i]));
  const counted = countOn(written, rows, unit) ?? countOn(written, rows.toReversed(), unit);
  if (counted) {
    const message = aboutCell(cells, counted.restart, words.newYear(cells.texts[counted.restart]));
    warnings.push({ code: 'new-year', message });
  } else doubtOrder(cells, written, rows, unit, warnings);

  const { values = written, first = -Infinity, year = 0 } = counted ?? {};
  return {
    values,
    dated: false,
    unit,
    fromFirst: fromFirst || !!counted,
    byRowOrder: !!counted,
    spanOf(text) {
      const [period, reading] = [parsePeriod(text), readNumber(text, NEUTRAL)];
      const label = period?.unit === unit && !period.year ? period.index : NaN;
      const number = 'value' in reading ? reading.value : label;
      // In a season that begins at week 44, week 5 is that of the next year.
      const value = number < first && number + year <= counted!.last ? number + year : number;
      return Number.isNaN(value) ? null : [value, value];
    },
    write: (value) => String(value > year && value - year < first ? value - year : value),
  };
}

interface Counted {
  values: number[];
  first: number;
  last: number;
  /** The length of the first year, and the row at which the second begins. */
  year: number;
  restart: number;
}

/** Weeks or months counted on past the new year, if these rows run in order through one. */
function countOn(written: number[], rows: number[], unit: Unit | null): Counted | null {
  const most = MOST_IN_YEAR[unit ?? 'week'];
  const isIndex = (i: number): boolean =>
    Number.isInteger(written[i]) && written[i] >= 1 && written[i] <= most!;
  if (!most || !rows.every(isIndex)) return null;
  const values = [...written];
  let [passed, year, restart] = [0, 0, -1];
  for (let k = 1; k < rows.length; k++) {
    const [before, now] = [written[rows[k - 1]], written[rows[k]]];
    const length = most === 53 ? Math.max(52, before) : most;
    const step = now < before ? now + length - before : now - before;
    // Without a name that says so, only a step from 52 to 1 shows that these are weeks.
    if (step > (now < before && !unit ? 1 : Math.ceil(most / 4))) return null;
    if (now < before) {
      if (!passed) [year, restart] = [length, rows[k]];
      passed += length;
    }
    values[rows[k]] = now + passed;
  }
  if (!passed) return null;
  return { values, first: written[rows[0]], last: values[rows.at(-1)!], year, restart };
}

/** Sorting is wrong for days of the month, and for a season whose rows were sorted by week. */
function doubtOrder(
  cells: Cells,
  values: number[],
  rows: number[],
  unit: Unit | null,
  warnings: TableWarning[],
): void {
  if (rows.length < 5) return;
  const warn = (before: number, i: number): void => {
    const message = words.doubtfulOrder(cells.texts[i], cells.texts[before]);
    warnings.push({ code: 'time-order', message: aboutCell(cells, i, message) });
  };
  const most = (unit && MOST_IN_YEAR[unit]) ?? Infinity;
  const sorted = rows.toSorted((i, j) => values[i] - values[j]);
  const [least, greatest] = [sorted[0], sorted.at(-1)!].map((i) => values[i]);
  const leap = sorted.findIndex((i, k) => values[i] - values[sorted[k - 1]] > most / 3);
  if (least === 1 && greatest >= most - 1 && greatest <= most && leap > 0)
    return warn(sorted[leap - 1], sorted[leap]);
  const falls = [...rows.keys()].filter((k) => values[rows[k]] < values[rows[k - 1]]);
  const [before, i] = [rows[falls[0] - 1], rows[falls[0]]];
  if (falls.length === 1 && values[i] < values[rows[0]] && values[before] - values[i] > 5)
    warn(before, i);
}
