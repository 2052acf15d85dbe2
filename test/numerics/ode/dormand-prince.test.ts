import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dormandPrinceStep } from '../../../src/numerics/ode/dormand-prince.ts';
import { explicitStep } from '../../../src/numerics/ode/explicit.ts';
import { ROWS } from '../../../src/numerics/ode/step.ts';
import { tableaux } from '../../../src/numerics/ode/tableaux.ts';

const rhs = (t, x, p, out) =>
  x.forEach((level, i) => (out[i] = Math.cos(t + i) - p[0] * level * x[(i + 1) % x.length]));

test('the step with a loop for each stage is that of the tableau, to the last bit', () => {
  const number = fc.integer({ min: -999, max: 999 }).map((k) => (k + 0.5) / 700);
  const agree = (t, h, state) => {
    const [x, p] = [Float64Array.from(state), Float64Array.of(0.7)];
    const workOf = (step) => {
      const work = new Float64Array(ROWS * x.length).fill(NaN);
      rhs(t, x, p, work);
      step(t, h, x, p, work);
      return work;
    };
    expect(workOf(dormandPrinceStep(rhs, x.length))).toEqual(
      workOf(explicitStep(tableaux['dormand-prince'], rhs, x.length)),
    );
  };
  fc.assert(fc.property(number, number, fc.array(number, { minLength: 1 }), agree), { seed: 1 });
});
