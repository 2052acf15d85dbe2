import { statementWords as say } from '../../common/words/statements.ts';
import { bracketedZero, signChangeBetween } from '../../numerics/bracket.ts';
import { within, type Approx } from '../approx.ts';
import { EmptyRange, ifPresent } from '../value.ts';

/** A share of the way from low to high: in even steps, or in even ratios across decades. */
export const between = (low: number, high: number, share: number): number =>
  low > 0 && high >= 20 * low ? low * (high / low) ** share : low + share * (high - low);

export function gridOf(low: number, high: number, parts = 48): number[] {
  if (!(low < high)) throw new EmptyRange(say.emptyRange(low, high));
  return Array.from({ length: parts + 1 }, (_, i) => between(low, high, i / parts));
}

/** The first root of f along the grid. Poles, and points where f does not exist, are passed by. */
export function firstRoot(
  f: (x: number) => Approx,
  grid: number[],
  quick = false,
): Approx | undefined {
  let last: { x: number; y: number } | undefined;
  for (const x of grid) {
    const y = ifPresent(() => f(x))?.value ?? NaN;
    if (y === 0) return within(x, 1e-12);
    if (last && last.y * y < 0) {
      const from = last.x;
      const at = (share: number): number => from + share * (x - from);
      const root = quick
        ? at(bracketedZero((share) => f(at(share)).value, last.y, y, 1e-10))
        : signChangeBetween((z) => f(z).value, [from, x], [last.y, y]);
      const { value, error } = f(root);
      const slope = Math.abs((y - last.y) / (x - last.x));
      const small = 1e-6 * Math.max(Math.abs(y), Math.abs(last.y));
      if (Math.abs(value) <= small + error) return within(root, 1e-12, (10 * error) / slope);
    }
    last = Number.isFinite(y) ? { x, y } : undefined;
  }
  return undefined;
}

/** Where f is greatest: the best point of the grid, refined by ternary search. */
export function highest(f: (x: number) => number, grid: ArrayLike<number>): Approx {
  const heights = Array.from(grid, (x) => ifPresent(() => f(x)) ?? -Infinity);
  const best = heights.reduce((top, height, i) => (height > heights[top] ? i : top), 0);
  let [low, high] = [grid[best - 1] ?? grid[best], grid[best + 1] ?? grid[best]];
  const width = high - low;
  for (let cuts = 0; cuts < 60; cuts++) {
    const third = (high - low) / 3;
    if (f(low + third) < f(high - third)) low += third;
    else high -= third;
  }
  const x = f(low) > heights[best] ? low : grid[best];
  // A smooth maximum is flat, so its place has only half the digits of its height.
  return within(x, 1e-6, 1e-6 * width);
}
