import fc from 'fast-check';
import { expect, test } from 'vitest';
import { piecesOf } from '../../src/plot/geometry.ts';

const unit = { label: '', min: 0, max: 1 };
const frame = { x: unit, y: unit, width: 264, height: 170 };

function distanceToSegment(p, a, b) {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy) || 0;
  const s = Math.min(Math.max(along, 0), 1);
  return Math.sqrt((a.x + s * dx - p.x) ** 2 + (a.y + s * dy - p.y) ** 2);
}

test('a thinned curve keeps its ends, and passes within the slack of every point', () => {
  const step = fc.integer({ min: -12, max: 12 }).map((k) => k / 1000);
  const walks = fc.array(fc.tuple(step, fc.oneof(step, fc.constant(0))), {
    minLength: 2,
    size: 'large',
  });
  const property = fc.property(walks, (steps) => {
    let [u, v] = [0.5, 0.5];
    const x = steps.map(([dx]) => (u += dx));
    const y = steps.map(([, dy]) => (v += dy));
    const points = x.map((_, i) => ({ x: x[i], y: 1 - y[i] }));
    const [piece] = piecesOf(frame, x, y, 0.005);
    expect([piece[0], piece.at(-1)]).toEqual([points[0], points.at(-1)]);
    const isNear = (point) =>
      piece.some((end, k) => k > 0 && distanceToSegment(point, piece[k - 1], end) <= 0.005 + 1e-12);
    expect(points.filter((point) => !isNear(point))).toEqual([]);
  });
  fc.assert(property, { seed: 7 });
});

test('a circle of 2,000 points needs few more chords than its sagitta allows', () => {
  const angles = Array.from({ length: 2001 }, (_, k) => (Math.PI * k) / 1000);
  const [x, y] = [Math.cos, Math.sin].map((f) => angles.map((angle) => 0.5 + 0.4 * f(angle)));
  const fewest = Math.PI / Math.acos(1 - 1e-3 / 0.4);
  expect(piecesOf(frame, x, y, 1e-3)[0].length).toBeLessThan(1.1 * fewest);
});

test('a curve that turns back along itself keeps its farthest point', () => {
  const [piece] = piecesOf(frame, [0, 0.5, 1, 0.75, 0.5], [0, 0, 0, 0, 0]);
  expect(piece.map(({ x }) => x)).toEqual([0, 1, 0.5]);
});

test('a NaN breaks a curve', () => {
  expect(piecesOf(frame, [0, 0.2, 0.4, 0.6, 1], [0, 1, NaN, 0, 1])).toHaveLength(2);
});
