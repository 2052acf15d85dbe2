import { withMark } from '../../../common/numbers.ts';
import type { DateOrder, DecimalMark } from '../choices.ts';
import type { Unit } from './units.ts';

/** A column of times that can be compared. */
export interface Clock {
  /** Days since 1970 if `dated`, and else numbers. NaN where one is missing. */
  values: number[];
  dated: boolean;
  /** What one label covers, or what the numbers count, where that is known. */
  unit: Unit | null;
  /** Whether the earliest time is t = 0, unless the user says otherwise. */
  fromFirst: boolean;
  /** Whether the order of the rows was used to tell one year from the next. */
  byRowOrder?: boolean;
  order?: DateOrder | null;
  mark?: DecimalMark | null;
  /** The first and last value that a text such as 2021-06 covers; `null` if it is no such time. */
  spanOf: (text: string) => [first: number, last: number] | null;
  /** A value as `spanOf` reads it. */
  write: (value: number) => string;
}

/** A time from `write`, for a sentence or an axis: a decimal gets the reader's mark. */
export const shownTime = (time: string): string =>
  /^-?\d+\.\d+$/.test(time) ? withMark(time) : time;
