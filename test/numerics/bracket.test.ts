import { expect, test, vi } from 'vitest';
import { signChangeBetween } from '../../src/numerics/bracket.ts';

const between = (f, from, to) => signChangeBetween(f, [from, to], [f(from), f(to)]);

test.each([
  ['a simple root', (x) => x * x - 2, Math.SQRT2],
  ['a root near one end', (x) => x - 1e-9, 1e-9],
  ['a flat root', (x) => (x - 0.3) ** 3, 0.3],
  ['a pole', (x) => 1 / (x - 0.3), 0.3],
  ['a jump', (x) => (x > 0.3 ? 1 : -1), 0.3],
])('%s is found to the last bits, from either side', (_, f, place) => {
  for (const found of [between(f, 0, 2), between(f, 2, 0)])
    expect(Math.abs(found / place - 1)).toBeLessThan(3 * Number.EPSILON);
});

test('where a function is zero for a stretch, the change is at the stretch’s far end', () => {
  const f = (x) => Math.min(0, x - 0.2) + Math.max(0, x - 0.6);
  expect([between(f, 0, 1), between(f, 1, 0)]).toEqual([0.6, 0.2]);
});

test('a smooth function is asked for under half of the 50 values that halving takes', () => {
  const f = vi.fn((x) => x * x - 2);
  between(f, 1.3, 1.5);
  expect(f.mock.calls.length).toBeLessThan(25);
});
