/** The nullclines and the direction field of a plane. */
import { contour, onGrid } from '../regions/contour.ts';
import { gap, type Point } from '../regions/frame.ts';
import type { Plane } from './plane.ts';

export interface Arrow {
  at: Point;
  velocity: Point;
  /** Of length 1 in a square picture of the window, or 0 at an equilibrium. */
  direction: Point;
}

const GRID = 40;

/** The lines on which the rate of x is zero, and those on which the rate of y is. */
export function nullclines({ velocity, fromUnit }: Plane): { x: Point[][]; y: Point[][] } {
  const edges: Point[][] = [0, 1].flatMap((s) => [
    [
      [s, 0],
      [s, 0.37],
      [s, 1],
    ],
    [
      [0, s],
      [0.37, s],
      [1, s],
    ],
  ]);
  const ups: number[] = [];
  const across = onGrid((point) => {
    const both = velocity(fromUnit(point));
    ups.push(both[1]);
    return both[0];
  }, GRID);
  const grids = [across, new Float64Array(ups)];
  const [x, y] = [0, 1].map((c) => {
    const rate = (point: Point): number => velocity(fromUnit(point))[c];
    const still = edges.filter(
      (edge) => rate(edge[1]) === 0 && edge.every((point) => !rate(point)),
    );
    return [...contour(rate, GRID, 1e-10, grids[c]), ...still].map((line) => line.map(fromUnit));
  });
  return { x, y };
}

/** An arrow at the centre of each cell of a grid, where the state is feasible. */
export function directionField(plane: Plane, columns: number, rows: number): Arrow[] {
  const stretch = (c: number, at: Point): number => {
    const { low, high, log } = c ? plane.view.y : plane.view.x;
    return log ? at[c] * Math.log(high / low) : high - low;
  };
  const arrows: Arrow[] = [];
  for (let j = 0; j < rows; j++)
    for (let i = 0; i < columns; i++) {
      const at = plane.fromUnit([(i + 0.5) / columns, (j + 0.5) / rows]);
      const velocity = plane.velocity(at);
      const seen = velocity.map((v, c) => v / stretch(c, at)) as Point;
      const speed = gap([0, 0], seen);
      if (plane.feasible(at) && speed < Infinity)
        arrows.push({ at, velocity, direction: seen.map((v) => v && v / speed) as Point });
    }
  return arrows;
}
