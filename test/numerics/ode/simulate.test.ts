import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { levelCrossings, troughOf } from '../../../src/numerics/ode/events.ts';
import { simulate } from '../../../src/numerics/ode/simulate.ts';
import { compartmentIndex } from '../../../src/numerics/problem.ts';
import { FORCED, logistic, LOGISTIC, problemOf, relativeError, SIR, worstError } from './models.ts';

const folder = new URL('../../fixtures/reference/', import.meta.url);
const reference = (file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8'));
const power = (low, high) =>
  fc.integer({ min: 10 * low, max: 10 * high }).map((k) => 10 ** (k / 10));
const codes = (run) => run.warnings.map(({ code }) => code);

describe('the reference trajectories', () => {
  const files = readdirSync(folder).filter((file) => file.endsWith('.json'));
  it.each(files)('of %s are met by either adaptive method', (file) => {
    const { model, at, expected } = reference(file);
    const problem = problemOf(model);
    for (const method of ['auto', 'rosenbrock']) {
      const run = simulate(problem, { until: at.at(-1), times: at, method });
      for (const name of Object.keys(expected.trajectory[0].state)) {
        const i = compartmentIndex(problem.system, name);
        const values = expected.trajectory.map(({ state }) => state[name]);
        const peak = Math.max(problem.x0[i], ...values.map(Math.abs));
        values.forEach((x, j) => expect(Math.abs(run.series[i][j] - x)).toBeLessThan(1e-5 * peak));
      }
    }
  });
});

describe('a run', () => {
  it('has 500 even samples unless told otherwise', () => {
    const { times, series } = simulate(problemOf(LOGISTIC), { until: 10 });
    expect([times.length, times[0], times[499]]).toEqual([500, 0, 10]);
    expect(worstError(times, series[0], logistic)).toBeLessThan(1e-6);
  });

  it.each([
    [{ times: [2, 1] }, /must be in order/],
    [{ times: [11] }, /between the start and the end/],
    [{ times: [NaN] }, /between the start and the end/],
    [{ samples: 1 }, /number of samples/],
  ])('refuses %o', (bad, message) => {
    const run = () => simulate(problemOf(LOGISTIC), { until: 10, ...bad });
    expect(run).toThrow(RangeError);
    expect(run).toThrow(message);
  });

  it('does not depend on the units of people or of time', () => {
    const plain = simulate(problemOf(SIR), { until: 300, samples: 20 });
    const property = fc.property(power(-9, 9), power(-6, 5), (size, rate) => {
      const values = { beta: 0.3 * rate, gamma: 0.1 * rate, 'S(0)': 990 * size, 'I(0)': 10 * size };
      const run = simulate(problemOf(SIR, values), { until: 300 / rate, samples: 20 });
      expect(run.counts).toEqual(plain.counts);
      run.series[1].forEach((x, j) =>
        expect(relativeError(x / size, plain.series[1][j])).toBeLessThan(1e-9),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it('conserves 3·10⁸ people, with rates from 10⁻⁶ to 10⁴', () => {
    const text =
      'S -> E : b*S*I/3e8 | E -> I : s*E | I -> R : g*I | R -> S : w*R | R -> I : r*R | b = 1; s = 1; g = 1; w = 1; r = 1 | S(0) = 3e8 - 1 | I(0) = 1';
    const rate = power(-6, 4);
    const property = fc.property(
      fc.record({ b: rate, s: rate, g: rate, w: rate, r: rate }),
      (values) => {
        const run = simulate(problemOf(text, values), { until: 1e6, samples: 30 });
        expect(run.warnings).toEqual([]);
        const totals = run.times.map((_, j) =>
          run.series.reduce((sum, series) => sum + series[j], 0),
        );
        expect(worstError(run.times, totals, () => 3e8)).toBeLessThan(1e-7);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 40 });
  });

  it('meets the final-size relation from one case in 3·10⁸', () => {
    const [S, , R] = simulate(problemOf(SIR, { 'S(0)': 3e8 - 1, 'I(0)': 1 }), {
      until: 2000,
    }).state;
    expect(Math.log((3e8 - 1) / S)).toBeCloseTo((3 * R) / 3e8, 6);
  });

  it('follows a chain of 58 stages that start empty', () => {
    const links = Array.from({ length: 58 }, (_, k) => `X${k} -> X${k + 1} : X${k}`);
    const run = simulate(problemOf(`${links.join(' | ')} | X0(0) = 1`), { until: 60 });
    let poisson = Math.exp(-60);
    for (let k = 0; k < 58; poisson *= 60 / ++k)
      expect(relativeError(run.state[k], poisson)).toBeLessThan(1e-5);
    expect(run.warnings).toEqual([]);
  });

  it('starts from nothing at all', () => {
    const run = simulate(problemOf("x' = max(0, t - 1)"), { until: 3 });
    expect(run.state[0]).toBeCloseTo(2, 6);
  });
});

describe('a trough', () => {
  // I = exp(d·t·(t − 2)) sinks to exp(−d) at t = 1, and is back at 1 when t = 2.
  const text = "I' = 2*d*(S - 1)*I | S' = 1 | F' = k*(I - F) | d = 1 | k = 1 | I(0) = 1 | F(0) = 1";

  it.each(
    [12, 40, 200].flatMap((depth) => [
      [depth, 1],
      [depth, 1e8],
    ]),
  )('of 10^−%i ends at the right time, beside a rate of %f', (depth, k) => {
    const run = simulate(problemOf(text, { d: depth * Math.LN10, k }), { until: 2.001 });
    expect(relativeError(troughOf(run, 0).value, 10 ** -depth)).toBeLessThan(1e-4);
    expect(levelCrossings(run, 0, 1).at(-1).t).toBeCloseTo(2, 7);
    expect(run.warnings).toEqual([]);
  });

  const births =
    '-> S : mu | S -> I : 0.5*S*I | I -> : 0.1*I | S -> : mu*S | mu = 1e-4 | S(0) = 0.999999 | I(0) = 1e-6';

  it('between two waves of SIR lasts as long as it does in logarithms', () => {
    const run = simulate(problemOf(births, { mu: 3.5e-4 }), { until: 2000 });
    expect(troughOf(run, 1).value).toBeLessThan(1e-12);
    // From SciPy's DOP853 on (S, ln I) at a tolerance of 1e-13.
    expect(relativeError(levelCrossings(run, 1, 1e-3)[2].t, 1285.5399282)).toBeLessThan(1e-7);
  });

  it('too deep for a double is reported if the disease would return, and only then', () => {
    expect(codes(simulate(problemOf(births, { mu: 1e-6 }), { until: 1e6 }))).toEqual(['underflow']);
    expect(codes(simulate(problemOf(SIR), { until: 1e6 }))).toEqual([]);
  });

  it('of exactly zero stays so through stiff steps', () => {
    const run = simulate(problemOf(births, { 'I(0)': 0, 'S(0)': 1e8 }), {
      until: 1e7,
      method: 'rosenbrock',
    });
    expect(run.series[1].every((x) => x === 0)).toBe(true);
    expect(run.warnings).toEqual([]);
  });
});

describe('stiffness', () => {
  it('is left to the explicit method where there is none', () => {
    expect(simulate(problemOf(SIR), { until: 200 }).method).toBe('dormand-prince');
  });

  it('is handled, and the curve is right between the steps too', () => {
    const run = simulate(problemOf(FORCED, { k: 1e6 }), { until: 1000, samples: 5000 });
    expect(run.method).toBe('rosenbrock');
    expect(worstError(run.times, run.series[0], (t) => 2 + Math.sin(t))).toBeLessThan(1e-6);
  });

  it('hands back to the explicit method when it ends', () => {
    const { counts, state } = simulate(
      problemOf(FORCED.replace('-k*', '-k*exp(-t)*'), { k: 1e6 }),
      { until: 200 },
    );
    expect(counts.stiff).toBeGreaterThan(0);
    expect(counts.stiff).toBeLessThan(counts.accepted / 2);
    expect(state[0]).toBeCloseTo(2 + Math.sin(200), 5);
  });

  it.each(['sirt-endemic', 'seirz-1', 'svitr-backward', 'sir-squared-none'])(
    'makes a span of 10¹² cheap for %s',
    (name) => {
      const { model, expected } = reference(`${name}.json`);
      const problem = problemOf(model);
      const run = simulate(problem, { until: 1e12 });
      const distance = ({ state }) =>
        Math.max(
          ...Object.entries(state).map(
            ([key, x]) => Math.abs(run.state[compartmentIndex(problem.system, key)] - x) / (1 + x),
          ),
        );
      expect(Math.min(...expected.equilibria.map(distance))).toBeLessThan(1e-7);
      expect(run.warnings).toEqual([]);
      expect(run.counts.accepted).toBeLessThan(20_000);
    },
  );
});

describe('rates that are not smooth, or depend on time,', () => {
  it.each([
    ['a corner', "x' = -min(1, x) | x(0) = 3", 6, (t) => (t < 2 ? 3 - t : Math.exp(2 - t))],
    [
      'a jump',
      "x' = x*(t - 1.1)/abs(t - 1.1) | x(0) = 1",
      3,
      (t) => Math.exp(Math.abs(t - 1.1) - 1.1),
    ],
    [
      'seasons',
      "x' = x*cos(2*pi*t) | x(0) = 1",
      50,
      (t) => Math.exp(Math.sin(2 * Math.PI * t) / (2 * Math.PI)),
    ],
    ['a short pulse', "x' = 1 - tanh(t - 700)^2 | x(0) = 1", 1000, (t) => 2 + Math.tanh(t - 700)],
  ])('are followed through %s', (_, text, until, exact) => {
    for (const method of ['auto', 'rosenbrock']) {
      const run = simulate(problemOf(text), { until, method });
      expect(run.warnings).toEqual([]);
      expect(worstError(run.times, run.series[0], exact)).toBeLessThan(1e-5);
    }
  });

  it('may switch on a flow into an empty class', () => {
    const run = simulate(problemOf('S -> V : S*(1 + (t - 100.3)/abs(t - 100.3))/2 | S(0) = 3e8'), {
      until: 101.3,
    });
    expect(relativeError(run.state[1], 3e8 * (1 - Math.exp(-1)))).toBeLessThan(1e-6);
    expect(run.warnings).toEqual([]);
  });

  it('may empty a class in a finite time', () => {
    const run = simulate(problemOf('S -> R : sqrt(S) | R -> : R | S(0) = 1'), { until: 30 });
    expect(run.warnings).toEqual([]);
    run.times.forEach((t, j) =>
      expect(run.series[0][j]).toBeCloseTo(Math.max(0, 1 - t / 2) ** 2, 6),
    );
  });
});

describe('a run that cannot go on', () => {
  it.each([
    ["x' = x^2 | x(0) = 1", 'blow-up', 1],
    ["x' = exp(x)", 'blow-up', 1],
    ["x' = 1/(1 - t)^2", 'blow-up', 1],
    ["x' = 500*x | x(0) = 1", 'blow-up', 1.4],
    ["x' = sqrt(1 - t)", 'undefined', 1],
    ["x' = x/y | y' = 0*y", 'undefined', 0],
    ["x' = -1/(2*x) | x(0) = 1", 'singular', 1],
  ])('as %s, ends with the cause %s', (text, cause, t) => {
    for (const method of ['auto', 'rosenbrock']) {
      const run = simulate(problemOf(text), { until: 2, method });
      expect(run.failure.cause).toBe(cause);
      expect(run.failure.t).toBeCloseTo(t, t === 1.4 ? 1 : 5);
      expect(codes(run)).toEqual([cause]);
      expect(run.times.at(-1)).toBeLessThanOrEqual(run.failure.t);
      expect(run.series[0].every(Number.isFinite)).toBe(true);
    }
  });

  it('keeps the good part, and names the compartment', () => {
    const run = simulate(problemOf("y' = -y | x' = x^2 | x(0) = 1 | y(0) = 1"), {
      until: 2,
      samples: 22,
    });
    expect(run.times).toHaveLength(11);
    expect(worstError(run.times, run.series[1], (t) => 1 / (1 - t))).toBeLessThan(1e-5);
    expect(run.warnings[0].message).toMatch(/^x grows without bound/);
  });

  it('reports the cap on steps', () => {
    const run = simulate(problemOf("x' = -y | y' = x | signed: x, y | x(0) = 1"), { until: 1e9 });
    expect(codes(run)).toEqual(['step-cap']);
    expect(run.state[0]).toBeCloseTo(Math.cos(run.end), 2);
  });
});

describe('the warning of a negative compartment', () => {
  it('names it and the time, and nothing is clipped', () => {
    const run = simulate(problemOf(reference('seirz-waves.json').model), { until: 770 });
    expect(run.warnings[0]).toMatchObject({ code: 'negative', compartment: 'E' });
    expect(run.warnings[0].t).toBeCloseTo(763.76, 2);
    expect(troughOf(run, 1).value).toBeLessThan(0);
  });

  it('is left out of a quiet run, which is otherwise the same', () => {
    const problem = problemOf('S -> : 1 | S(0) = 1');
    const run = simulate(problem, { until: 2 });
    expect(run.warnings).toHaveLength(1);
    expect(simulate(problem, { until: 2, quiet: true })).toEqual({ ...run, warnings: [] });
  });

  it('is given for a few people out of 3·10⁸', () => {
    const run = simulate(problemOf('S -> : S + 5 | S(0) = 3e8'), { until: 100 });
    expect(run.warnings[0].t).toBeCloseTo(Math.log(1 + 3e8 / 5), 5);
  });

  it('is given for a dip within one step', () => {
    const run = simulate(problemOf("x' = 2*y | y' = 1 | signed: y | x(0) = 0.999 | y(0) = -1"), {
      until: 9,
    });
    expect(run.warnings[0].t).toBeCloseTo(1 - Math.sqrt(0.001), 8);
  });

  it('is given when a fixed step overshoots', () => {
    const run = simulate(problemOf('I -> R : I | I(0) = 1'), {
      until: 6,
      method: 'euler',
      step: 1.5,
    });
    expect(run.warnings[0]).toMatchObject({
      code: 'negative',
      compartment: 'I',
      t: expect.closeTo(1, 12),
    });
  });

  it.each([
    ['signed variables', "x' = -y | y' = x | signed: x, y | x(0) = 1"],
    [
      'a class fed by a difference',
      "S' = -0.003*S*(1000 - S - E - R) | E' = 0.003*S*(1000 - S - E - R) - E | R' = 1000 - S - E - R | S(0) = 999",
    ],
    [
      'a sum that is zero but for rounding',
      "x' = a - b - c - x | a' = -a | b' = -b | c' = -c | a(0) = 0.3; b(0) = 0.1; c(0) = 0.2",
    ],
    ['a class that just touches zero', "x' = sin(t)"],
    ['a power of a dying class', 'S -> I : 0.1*S*I^1.5 | I -> R : I | S(0) = 10; I(0) = 1'],
    [
      'a rate that loses its digits',
      'S -> I : S*(1 - exp(-0.003*I)) | I -> R : I | S(0) = 999; I(0) = 1',
    ],
  ])('is not given for %s', (_, text) => {
    expect(simulate(problemOf(text), { until: 2000 }).warnings).toEqual([]);
  });
});
