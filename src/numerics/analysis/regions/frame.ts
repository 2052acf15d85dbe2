/** A rectangle of two quantities, and the unit square in which its geometry is done. */
import { valueWords } from '../../../common/words/engine/values.ts';

export type Point = [x: number, y: number];

export interface Span {
  low: number;
  high: number;
  /** Whether the axis is drawn in logarithms, which needs `low` > 0. */
  log?: boolean;
}

export interface Frame {
  toUnit: (point: Point) => Point;
  fromUnit: (point: Point) => Point;
}

function scaleOf({ low, high, log }: Span): [(value: number) => number, (s: number) => number] {
  if (!(low < high && Number.isFinite(high - low))) throw new RangeError(valueWords.emptyAxis);
  if (log && low <= 0) throw new RangeError(valueWords.logAxis);
  const length = log ? Math.log(high / low) : high - low;
  return [
    (value) => (log ? Math.log(value / low) : value - low) / length,
    (s) => (s === 1 ? high : log ? low * Math.exp(s * length) : low + s * length),
  ];
}

export function frameOf(x: Span, y: Span): Frame {
  const [[toX, fromX], [toY, fromY]] = [scaleOf(x), scaleOf(y)];
  return {
    toUnit: (at) => [toX(at[0]), toY(at[1])],
    fromUnit: (at) => [fromX(at[0]), fromY(at[1])],
  };
}

export const mix = (a: Point, b: Point, s: number): Point => [
  a[0] + s * (b[0] - a[0]),
  a[1] + s * (b[1] - a[1]),
];

export const gap = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** The distance of `point` from the line through `a` and `b`. */
export const offLine = (point: Point, a: Point, b: Point): number =>
  Math.abs((point[0] - a[0]) * (b[1] - a[1]) - (point[1] - a[1]) * (b[0] - a[0])) / gap(a, b) || 0;

/** The parts of a line that lie in the unit square (Liang and Barsky). */
export function clip(line: Point[]): Point[][] {
  const parts: Point[][] = [];
  const inside = (point: Point): Point => point.map((c) => Math.min(1, Math.max(0, c))) as Point;
  for (let i = 1, open = false; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]];
    let [enter, leave] = [0, 1];
    for (const c of [0, 1]) {
      const hits = [-1e-12, 1 + 1e-12].map((edge) => (edge - a[c]) / (b[c] - a[c]));
      [enter, leave] = [Math.max(enter, Math.min(...hits)), Math.min(leave, Math.max(...hits))];
    }
    if (enter < leave) {
      if (!open) parts.push([inside(mix(a, b, enter))]);
      parts[parts.length - 1].push(inside(mix(a, b, leave)));
    }
    open = enter < leave && leave === 1;
  }
  return parts;
}
