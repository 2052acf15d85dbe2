import { valueWords } from '../../../common/words/engine/values.ts';
import type { Problem } from '../../problem.ts';
import { valuesOf } from '../../problem.ts';
import type { Sweep } from './types.ts';

/** The coordinate in which a parameter is continued. It has no unit, and treats decades alike. */
export interface Axis extends Sweep {
  coordinate: (value: number) => number;
  value: (coordinate: number) => number;
  /** The derivative of `value`. */
  slope: (coordinate: number) => number;
  /** The problem's own value. */
  current: number;
}

/** A narrower range is stretched to this length, so that one set of tolerances serves all. */
const NARROWEST = 0.02;

/** Logarithmic for a positive range; otherwise asinh, which is linear about zero. */
export function axisOf(problem: Problem, { parameter, low, high }: Sweep): Axis {
  const values = valuesOf(problem);
  if (!Object.hasOwn(values, parameter))
    throw new RangeError(valueWords.unknown(parameter, Object.keys(values)));
  if (!(low < high && Number.isFinite(high - low)))
    throw new RangeError(valueWords.emptyRange(parameter));
  const current = values[parameter];
  const widest = Math.max(-low, high);
  const unit =
    low > 0
      ? low
      : low < 0 && high !== 0
        ? Math.min(-low, Math.abs(high))
        : 1e-2 * Math.min(widest, Math.abs(current) || widest);
  const [to, from, slope] =
    low > 0 ? [Math.log, Math.exp, Math.exp] : [Math.asinh, Math.sinh, Math.cosh];
  // The ends and zero are given back exactly, free of the rounding of the round trip.
  const exact = [low, high, ...(low < 0 && high > 0 ? [0] : [])];
  const zoom = Math.max(1, NARROWEST / (to(high / unit) - to(low / unit)));
  if (zoom > 1e7) throw new RangeError(valueWords.narrowRange(parameter));
  const coordinate = (value: number): number => zoom * to(value / unit);
  const marks = exact.map(coordinate);
  return {
    parameter,
    low,
    high,
    current,
    coordinate,
    value: (c) => {
      for (let i = 0; i < marks.length; i++) if (Math.abs(c - marks[i]) < 1e-14) return exact[i];
      return unit * from(c / zoom);
    },
    slope: (c) => (unit * slope(c / zoom)) / zoom,
  };
}

/** The value at the fraction `s` of the axis, measured in its coordinate. */
export const along = (axis: Axis, s: number): number =>
  axis.value((1 - s) * axis.coordinate(axis.low) + s * axis.coordinate(axis.high));
