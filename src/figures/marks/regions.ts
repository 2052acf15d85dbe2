/** Shaded regions: between two values, between two curves, or where inequalities hold. */
import { areasOf } from '../../numerics/analysis/regions/cells.ts';
import { contour } from '../../numerics/analysis/regions/contour.ts';
import type { Point } from '../../numerics/analysis/regions/frame.ts';
import type { Axis, Mark } from '../description.ts';
import { fractionOf, valueAt } from '../helpers/axes.ts';
import type { Formula } from '../helpers/formula.ts';
import { joined } from '../helpers/polylines.ts';
import type { Condition, MarkOf } from './marking.ts';
import { allFinite, heightAt, SAMPLES, type Sheet } from './sheet.ts';

const GRID = 24;

export function drawRegion(mark: MarkOf<'region'>, sheet: Sheet): Mark[] {
  const rings = mark.is ? ringsWhere(mark.is, mark.axes, sheet) : ringsBetween(mark, sheet);
  if (!rings.length) return [];
  const { colour = 'grey', hatched, unshaded } = mark;
  const label = mark.label && sheet.text(mark.label);
  return [
    { mark: 'area', ...joined(rings), colour, hatched, label, ...(unshaded && { opacity: 0 }) },
  ];
}

/** An open side lies well outside, since a figure may hold its axes wider than they were fitted. */
const beyond = (axis: Axis, side: number): number =>
  side ? valueAt(axis, 6) : axis.log ? valueAt(axis, -5) : axis.min - 5 * (axis.max - axis.min);

function ringsBetween({ x, y, axes }: MarkOf<'region'>, sheet: Sheet): Point[][] {
  const [left, right] = [0, 1].map((side) =>
    x?.[side] ? sheet.at(x[side]) : beyond(sheet.x, side),
  );
  if (!(left < right)) return [];
  const [from, to] = [Math.max(left, sheet.x.min), Math.min(right, sheet.x.max)];
  const [first, last] = [from, to].map((end) => fractionOf(sheet.x, end));
  const even = Array.from({ length: y ? SAMPLES : 0 }, (_, i) =>
    valueAt(sheet.x, first + ((last - first) * i) / (SAMPLES - 1)),
  );
  const places = [left, ...even.filter((at) => at >= left && at <= right), right];

  const runs: number[][][] = [[]];
  for (const at of places) {
    const [low, high] = [0, 1].map((side) =>
      y?.[side] ? heightAt(sheet, y[side], at, axes[0]) : beyond(sheet.y, side),
    );
    if (allFinite(at, low, high)) runs.at(-1)!.push([at, low, high]);
    else runs.push([]);
  }
  return runs
    .filter((run) => run.length > 1)
    .map((run) => [
      ...run.map(([at, low]): Point => [at, low]),
      ...run.map(([at, , high]): Point => [at, high]).reverse(),
    ]);
}

function ringsWhere({ holds, edges }: Condition, axes: string[], sheet: Sheet): Point[][] {
  const fromUnit = ([x, y]: Point): Point => [valueAt(sheet.x, x), valueAt(sheet.y, y)];
  const at = (formula: Formula, [x, y]: Point): number =>
    sheet.at(formula, { [axes[0]]: x, [axes[1]]: y });
  const lines = edges.flatMap((edge) => contour((u) => at(edge, fromUnit(u)), GRID, 1e-4));
  const inside = (point: Point): object | null => (at(holds, point) ? {} : null);
  return areasOf(lines, fromUnit, inside).flatMap(({ polygons }) => polygons);
}
