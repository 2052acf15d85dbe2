import fc from 'fast-check';
import { expect, test } from 'vitest';
import { piecesOf } from '../../src/plot/geometry.ts';
import { placeLabels, widthOf } from '../../src/plot/labels.ts';
import { ticksOf } from '../../src/plot/ticks.ts';

const unit = { label: '', min: 0, max: 1 };
const frame = { x: unit, y: unit, width: 264, height: 170 };

test('every curve gets a label, and no two overlap, however the curves crowd', () => {
  const height = fc.constantFrom(0, 0.01, 0.5, 0.52, 1);
  const curves = fc.array(fc.tuple(height, height), { minLength: 1, maxLength: 5 });
  const property = fc.property(curves, (ends) => {
    const marks = ends.map((y, i) => ({ mark: 'line', x: [0, 1], y, label: `no. ${i}` }));
    const pieces = marks.map(({ x, y }) => piecesOf(frame, x, y));
    const centres = placeLabels(frame, marks, pieces).map(({ anchor, offset }) => [
      anchor.x * frame.width + offset.x,
      anchor.y * frame.height + offset.y,
    ]);
    expect(centres).toHaveLength(marks.length);
    centres.forEach(([x, y], i) => {
      for (const [u, v] of centres.slice(0, i)) {
        expect(Math.abs(x - u) >= widthOf('no. 0') || Math.abs(y - v) >= 15 - 1e-9).toBe(true);
      }
    });
  });
  fc.assert(property, { seed: 4 });
});

test.each([
  [{ min: 0, max: 0.3 }, '0 0.05 0.1 0.15 0.2 0.25 0.3'],
  [{ min: -0.06, max: 0.3, ticksFrom: 0 }, '0 0.05 0.1 0.15 0.2 0.25 0.3'],
  [{ min: 1e-6, max: 1e3, log: true }, '100 1 0.01 0.0001 10⁻⁶'],
  [{ min: 1, max: 30, log: true }, '10 20 1 2 5'],
])('the ticks of %j are round', (axis, labels) => {
  expect(ticksOf(axis, 7).map(({ label }) => label)).toEqual(labels.split(' '));
});

test("a point's label keeps away from a neighbouring point", () => {
  const point = (label, x, y) => ({ mark: 'points', x: [x], y: [y], label });
  const marks = [point('lower one', 0.5, 0.5), point('upper one', 0.45, 0.66)];
  const [lower] = placeLabels(frame, marks, [[], []]);
  expect(lower.offset.y).toBeGreaterThanOrEqual(0);
});
