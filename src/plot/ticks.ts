import { ticks } from 'd3-array';
import { formatNumber } from '../common/numbers.ts';
import { fractionOf } from '../figures/helpers/axes.ts';
import type { Axis } from '../figures/description.ts';

export interface Tick {
  fraction: number;
  label: string;
}

/** At most `most` round values on an axis. They do not depend on the screen, so none jumps. */
export function ticksOf(axis: Axis, most: number): Tick[] {
  const valuesOf = axis.log ? logTicks : axis.root ? rootTicks : linearTicks;
  const chosen = axis.ticks ?? labelled(valuesOf(axis, most));
  return chosen
    .map(({ value, label }) => ({ fraction: fractionOf(axis, value), label }))
    .filter(({ fraction }) => fraction > -1e-9 && fraction < 1 + 1e-9);
}

function linearTicks(axis: Axis, most: number): number[] {
  const { ticksFrom: min = axis.min, max } = axis;
  for (let count = most; count > 1; count--) {
    const values = ticks(min, max, count);
    if (values.length <= most) return values;
  }
  return [min, max];
}

function logTicks(axis: Axis, most: number): number[] {
  const [low, high] = [Math.floor(Math.log10(axis.min)), Math.ceil(Math.log10(axis.max))];
  const powers = Array.from({ length: high - low + 1 }, (_, i) => high - i);
  for (const leads of [[1, 2, 5], [1, 3], [1]]) {
    const values = powers
      .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
      .filter((value) => value >= axis.min && value <= axis.max);
    if (values.length < 3 && leads.length === 3) return linearTicks(axis, most - 2);
    if (values.length <= most) return values;
  }
  const stride = Math.ceil(powers.length / most);
  return powers.filter((power) => power % stride === 0).map((power) => Number(`1e${power}`));
}

/** Zero, and round values from the top down, each clear of the one before. */
function rootTicks(axis: Axis, most: number): number[] {
  if (axis.min > 0) return linearTicks(axis, most - 2);
  const clear = (low: number, high: number): boolean =>
    fractionOf(axis, high) - fractionOf(axis, low) >= 0.85 / (most - 1);
  const top = Math.floor(Math.log10(axis.max));
  const values: number[] = [];
  for (const power of [top, top - 1, top - 2, top - 3]) {
    for (const lead of values.length ? [5, 2, 1] : [8, 6, 5, 4, 3, 2, 1]) {
      const value = Number(`${lead}e${power}`);
      if (value <= axis.max && clear(0, value) && clear(value, values.at(-1) ?? Infinity))
        values.push(value);
    }
  }
  return [0, ...values.reverse()];
}

const labelled = (values: number[]): { value: number; label: string }[] =>
  values.map((value) => ({ value, label: labelOf(value) }));

/** Seven figures are too wide for the margin, so millions take a power of ten, as more do. */
function labelOf(value: number): string {
  const size = Math.abs(value);
  if (size < 1e6 || size >= 1e7) return formatNumber(value, { digits: 9 });
  return `${formatNumber(value / 1e6, { digits: 9 })}×10⁶`.replace(/^(−?)1×/, '$1');
}
