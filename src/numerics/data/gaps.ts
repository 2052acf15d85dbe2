/** Absent rows. A count of new cases after them may be that of one interval, or of them all. */
import { tableWords as words } from '../../common/words/engine/table.ts';
import type { Choices } from './choices.ts';
import type { TableWarning } from './fault.ts';
import { shownTime, type Clock } from './time/clock.ts';
import { countingOf } from './time/window.ts';

/** An interval of this many usual ones has a row absent. */
const GAP = 1.5;

/** The times to add, without an observation, so that each count covers the interval that it is of. */
export function timesInGaps(
  clock: Clock,
  times: number[],
  gaps: Choices['gaps'],
  warnings: TableWarning[],
): number[] {
  if (gaps === 'summed' || times.length < 3) return [];
  const { count, timeAt } = countingOf(clock, times);
  const steps = times.slice(1).map((time, k) => count(time) - count(times[k]));
  const usual = commonest(steps);
  const before = [...steps.keys()].filter((k) => steps[k] >= GAP * usual);
  if (gaps === 'missing') return before.map((k) => timeAt(count(times[k + 1]) - usual));
  if (before.length) {
    const [from, to] = [times[before[0]], times[before[0] + 1]].map(clock.write).map(shownTime);
    warnings.push({ code: 'gap', message: words.gap(from, to, before.length), remedy: 'gaps' });
  }
  return [];
}

/** The shortest, if several are as common. */
function commonest(steps: number[]): number {
  const alike = [
    ...Map.groupBy(
      steps.toSorted((a, b) => a - b),
      (step) => step.toPrecision(6),
    ).values(),
  ];
  return alike.reduce((best, some) => (some.length > best.length ? some : best))[0];
}
