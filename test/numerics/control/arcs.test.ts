import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { optimalControl, optimumAt } from '../../../src/numerics/control/solve.ts';
import { problemOf } from './problems.ts';

/** Where the first control lies, in order of time. */
function arcsOf({ controls: [values], lower: [low], upper: [high] }) {
  return [...values]
    .map((u) => (u < low + 1e-9 ? 'lower' : u > high - 1e-9 ? 'upper' : 'singular'))
    .filter((side, k, all) => side !== all[k - 1]);
}

const sis = readFileSync('content/models/sis-treatment-cost.model', 'utf8');

test.each([
  { A: 3, 'I(0)': 0.6 },
  { A: 1.4, 'I(0)': 0.75 },
  { A: 1.5, 'I(0)': 0.1 },
  { A: 2.622, 'I(0)': 0.226, B: 0.658, beta: 0.598, gamma: 0.176 },
  { A: 2.819, 'I(0)': 0.763, B: 0.767, beta: 0.594, gamma: 0.175 },
])('a singular arc ends with no visit to the other bound, at %o', (values) => {
  const { A, B, beta, gamma, 'I(0)': start } = { B: 1, beta: 0.5, gamma: 0.2, ...values };
  const level = (beta * B) / (2 * A);
  const optimum = optimalControl(problemOf(sis, values));
  expect(arcsOf(optimum)).toEqual([start > level ? 'upper' : 'lower', 'singular', 'lower']);
  expect([optimum.converged, optimum.switches, optimum.singularArcs.length]).toEqual([true, [], 1]);
  expect(optimumAt(optimum, 30).controls[0]).toBeCloseTo(beta * (1 - level) - gamma, 3);
});

test.each([
  ['an event', 'x^2\nat 2: -> x : 0.002', 'lower'],
  ['a target that moves faster than x can', '(x - 0.002*tanh((t - 2)/0.0004))^2', 'upper'],
])('a short arc on a bound that is due to %s is kept', (_, cost, side) => {
  const optimum = optimalControl(
    problemOf(`x' = u\nsigned: x\nx(0) = 1\ncontrol: u in -1..1\nhorizon: 4\nminimise: ${cost}`),
  );
  expect(arcsOf(optimum)).toEqual(['lower', 'singular', side, 'singular']);
});
