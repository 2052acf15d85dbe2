import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { zerosOf } from '../../src/figures/marks/flow.ts';
import { createDescriber } from '../../src/figures/runtime/describer.ts';
import { draw, loadSystem, marksOf, specFor } from './draw.ts';

const [N, S0, beta, gamma] = [1000, 999, 0.5, 0.25];
const set = { beta, gamma, 'S(0)': S0, 'I(0)': 1 };
const run = (marks, more = {}) => ({
  kind: 'simulation',
  model: 'sir',
  until: 100,
  set,
  marks,
  ...more,
});
const graph = (marks, more = {}) => ({
  kind: 'curve',
  model: 'sis-share',
  x: 'I',
  range: [0, 1],
  yRange: [-1, 1],
  yLabel: 'y',
  set: { beta: 2, gamma: 1 },
  curves: [{ label: 'f', is: 'I' }],
  marks,
  ...more,
});
const plotOf = (description, panel = 0) => description.pictures[0].panels[panel];
const labelled = (description, start, panel = 0) =>
  plotOf(description, panel).marks.find(({ label }) => label?.startsWith(start));
const height = (r0) => N - (N / r0) * (1 + Math.log((r0 * S0) / N));

/** The shoelace formula, over rings that do not overlap. */
function areaOf({ x, y }) {
  const rings = [[]];
  x.forEach((at, i) => (Number.isNaN(at) ? rings.push([]) : rings.at(-1).push([at, y[i]])));
  const twice = (ring) =>
    ring.reduce((sum, [a, b], i) => sum + ring.at(i - 1)[0] * b - ring.at(i - 1)[1] * a, 0);
  return rings.reduce((sum, ring) => sum + Math.abs(twice(ring)) / 2, 0);
}

describe('points and guides', () => {
  const peak = { mark: 'point', x: 'top', y: 'peak(I, until)', label: 'peak, {y}', drop: 'both' };
  const where = { top: 'peaktime(I, until)' };

  test.each([0.5, 0.9])('the peak follows beta = %d, and S is then N/R0', async (beta) => {
    const onS = { mark: 'point', x: 'top', y: { curve: 'S' }, label: 'then' };
    const drawn = await draw(run([peak, onS], { where }), { beta });
    const point = labelled(drawn, 'peak');
    expect(point.y[0]).toBeCloseTo(height(beta / gamma), 5);
    expect(point.label).toBe(`peak, ${Math.round(height(beta / gamma))}`);
    expect(labelled(drawn, 'then').y[0]).toBeCloseTo((N * gamma) / beta, 0);
    const [down, across] = marksOf(drawn, 'line').slice(-2);
    expect([down.y[1], across.x[1], down.x[1], across.y[1]]).toEqual([
      0,
      0,
      ...point.x,
      ...point.y,
    ]);
    expect(drawn.pictures[0].summary).toContain(`Marked: ${point.label}; then.`);
  });

  test('a peak is read off a curve in another panel, unless the curve only falls', async () => {
    const marks = [{ mark: 'point', x: { peak: 'I' }, y: { curve: 'S' }, label: 'then' }];
    const figure = run(marks, { show: 'S | I' });
    expect(labelled(await draw(figure), 'then').y[0]).toBeCloseTo((N * gamma) / beta, 0);
    expect(labelled(await draw(figure, { beta: 0.2 }), 'then')).toBeUndefined();
  });

  test('a crossing of a level that moves is not taken for one of its first value', async () => {
    // Both sides are equal where I = 0.25, although the right side starts at 0.48.
    const readouts = [{ label: '', is: 'crossing(I = 0.5 - I, 50)', digits: 9 }];
    const time = Number((await draw(graph([], { readouts }))).readouts.at(-1).value);
    expect(time).toBeCloseTo(Math.log(0.5 / 0.02 - 1), 5);
  });

  test('a formula may name pi', async () => {
    const readouts = [{ label: '', is: 'cos(pi/3)', digits: 9 }];
    expect(Number((await draw(graph([], { readouts }))).readouts.at(-1).value)).toBe(0.5);
  });

  test('a crossing and a threshold agree with their closed forms, as the sliders move', async () => {
    const readouts = ['crossing(I = 0.25, 50)', 'threshold(beta)'].map((is) => ({
      label: '',
      is,
      digits: 9,
    }));
    const describer = createDescriber(specFor(graph([], { readouts })), loadSystem);
    for (const gamma of [1, 0.5]) {
      const drawn = await describer({ gamma }, true);
      const [time, threshold] = drawn.readouts.slice(-2).map(({ value }) => Number(value));
      const level = 1 - gamma / 2;
      expect(time).toBeCloseTo(Math.log((level / 0.02 - 1) / (level / 0.25 - 1)) / (2 - gamma), 5);
      expect(threshold).toBeCloseTo(gamma, 8);
    }
  });

  test('a root and a final value both solve the final size equation', async () => {
    const readouts = [
      { label: 'a', is: 'root(ln(S(0)/z) = R0*(1 - z/N), z, 1, 900)', digits: 6 },
      { label: 'b', is: 'final(S)', digits: 6 },
    ];
    const drawn = await draw(run([], { readouts }));
    for (const { value } of drawn.readouts.slice(-2)) {
      expect(Math.log(S0 / value)).toBeCloseTo(2 * (1 - value / N), 5);
    }
  });

  test('a mark is left out where it has no value, or its condition fails', async () => {
    const marks = [
      { mark: 'point', x: 'I^*', y: 0, label: 'endemic {x:2%}, $I^{*}$' },
      { mark: 'guide', x: 'sqrt(R0 - 1)' },
      { mark: 'note', x: 0.5, y: 0, label: 'low', when: 'R0 <= 1 or I^* < 0.1' },
      { mark: 'note', x: 0.5, y: 0, label: 'high', when: 'I^* >= 0 and endemic(stable())' },
    ];
    const added = async (beta) =>
      plotOf(await draw(graph(marks), { beta }))
        .marks.slice(2)
        .map(({ label, value }) => label ?? value);
    expect(await added(2)).toEqual([expect.closeTo(1, 9), 'endemic 50%, $I^{*}$', 'high']);
    expect(await added(0.5)).toEqual(['low']);
  });

  test('a guide is a rule, a curve or a segment, and shorthands and rates follow the axis', async () => {
    const drawn = await draw(
      graph([
        { mark: 'guide', y: '1/R0', label: 'rule' },
        { mark: 'guide', y: "I'", label: 'rate' },
        { mark: 'guide', x: 'y^2', y: [0, 0.5], label: 'sideways' },
      ]),
    );
    expect(labelled(drawn, 'rule')).toMatchObject({ axis: 'y', value: expect.closeTo(0.5, 9) });
    const [rate, sideways] = [labelled(drawn, 'rate'), labelled(drawn, 'sideways')];
    rate.x.forEach((I, i) => expect(rate.y[i]).toBeCloseTo(2 * I * (1 - I) - I, 12));
    expect([sideways.x.at(-1), sideways.y.at(-1)]).toEqual([0.25, 0.5]);
  });

  test('only a mark that asks widens an axis', async () => {
    const axis = async (fit) => plotOf(await draw(run([{ mark: 'guide', y: 5000, fit }]))).y;
    expect((await axis(false)).max).toBeLessThan(2000);
    expect((await axis(true)).max).toBeGreaterThan(5000);
    expect((await axis(true)).min).toBe(0);
  });

  test('a mark goes to its panel, or to all, of any view', async () => {
    const marks = [
      { mark: 'guide', x: 7, panel: 'all', label: 'week' },
      { mark: 'note', x: 1, y: 1, panel: 2, label: 'second' },
    ];
    const view = { kind: 'simulation', until: 50, show: 'S | I', marks };
    const { pictures } = await draw({ kind: 'flow', model: 'sir', with: [view] });
    const added = pictures[1].panels.map((panel) =>
      panel.marks.filter(({ mark }) => ['rule', 'text'].includes(mark)).map(({ label }) => label),
    );
    expect(added).toEqual([['week'], [undefined, 'second']]);
  });

  test('a mark is drawn only against the quantity that it was written for', async () => {
    const marks = [
      { mark: 'guide', x: 'threshold(beta)', label: 'own' },
      { mark: 'guide', x: 1, label: 'other', only: { _against: 'R0' } },
    ];
    const figure = { kind: 'bifurcation', parameter: 'beta', range: [0, 0.04], marks };
    const [first, second] = [await draw(figure), await draw(figure, { _against: 'R0' })];
    expect(labelled(first, 'own').value).toBeCloseTo((0.09 * 0.89) / 15, 10);
    expect(labelled(second, 'other').value).toBe(1);
    expect([labelled(first, 'other'), labelled(second, 'own')]).toEqual([undefined, undefined]);
  });

  test('a root in an interval that the sliders have closed has no value', async () => {
    const readouts = [{ label: 'z', is: 'root(z^2 = 2, z, 1, beta)' }];
    const valueAt = async (beta) => (await draw(graph([], { readouts }), { beta })).readouts.at(-1);
    expect([(await valueAt(3)).value, (await valueAt(0.5)).value]).toEqual(['1.414', 'none']);
  });

  test('a mark on a curve goes when the reader hides the curve', async () => {
    const figure = run([{ mark: 'point', x: 9, y: { curve: 'I' }, label: 'here' }]);
    expect(labelled(await draw(figure), 'here')).toBeDefined();
    expect(labelled(await draw(figure, { _hide: 'I' }), 'here')).toBeUndefined();
  });
});

describe('gaps, regions and insets', () => {
  test('a gap has ticks, and its size at its middle', async () => {
    const drawn = await draw(graph([{ mark: 'gap', x: 0.75, y: ['-gamma/2', { curve: 'f' }] }]));
    expect(marksOf(drawn, 'line').at(-1)).toMatchObject({ ticked: true, y: [-0.5, 0.75] });
    expect(marksOf(drawn, 'text')).toMatchObject([{ x: 0.75, y: 0.125, label: '1.25' }]);
  });

  test('an arrow runs from the first of each pair to the second', async () => {
    const arrow = { mark: 'arrow', x: [0.5, 0.25], y: [0, { curve: 'f' }], label: 'push' };
    expect(marksOf(await draw(graph([arrow])), 'arrows')).toMatchObject([
      { x: [0.5], y: [0], dx: [-0.25], dy: [0.25], label: 'push' },
    ]);
  });

  test.each([
    [{ x: [0.25, '1/R0'], y: [0, 1] }, 0.25],
    [{ x: [0, 1], y: ['I^2', { curve: 'f' }] }, 1 / 6],
    [{ is: 'I^2 + y^2 <= 1/R0^2 and y > 0' }, Math.PI / 16],
    [{ is: 'I < 0.25 or 0.5 < y < 0.75' }, 0.5 + 0.75 * 0.25],
  ])('the region %j has the area %d', async (region, area) => {
    const [shaded] = marksOf(await draw(graph([{ mark: 'region', ...region }])), 'area');
    expect(areaOf(shaded)).toBeCloseTo(area, 3);
  });

  test('an unshaded region keeps its place and its name, and has no paint', async () => {
    const region = { mark: 'region', x: [0.25, 0.5], y: [0, 1], label: 'here', unshaded: true };
    const [area] = marksOf(await draw(graph([region])), 'area');
    expect(area).toMatchObject({ label: 'here', opacity: 0 });
    expect(areaOf(area)).toBeCloseTo(0.25, 3);
  });

  test('what lies in the window of an inset is named there, and only there', async () => {
    const { marks, inset } = plotOf(
      await draw(
        graph([
          { mark: 'inset', x: [0, '0.2/R0'], y: [0, 0.1] },
          { mark: 'point', x: 0.05, y: 0.05, label: 'inside' },
          { mark: 'point', x: 0.5, y: 0.5, label: 'outside' },
        ]),
      ),
    );
    const labels = (some) => some.flatMap(({ label }) => label ?? []);
    expect([labels(marks), labels(inset.marks)]).toEqual([['f', 'outside'], ['inside']]);
    expect(inset.x.max).toBeCloseTo(0.1, 9);
    expect(inset.marks).toHaveLength(marks.length);
  });

  test('an inset that asks for room stands clear of the old axis', async () => {
    const inset = { mark: 'inset', x: [0, 0.1], y: [0, 0.1], size: 0.5, fit: true };
    expect(plotOf(await draw(graph([inset]))).y).toMatchObject({ min: -1, max: 3 });
  });
});

describe('flows', () => {
  const line = graph([{ mark: 'flow', is: "I'" }]);
  const restsOf = (drawn) => marksOf(drawn, 'points').map(({ x, shape }) => [x[0], shape]);

  test('a phase line runs to the endemic level above the threshold, and to zero below', async () => {
    const above = await draw(line, { beta: 3 });
    expect(restsOf(above)).toEqual([
      [0, 'circle'],
      [expect.closeTo(2 / 3, 12), 'disc'],
    ]);
    const [{ x, dx }] = marksOf(above, 'arrows');
    expect(dx.map(Math.sign)).toEqual(x.map((at) => Math.sign(2 / 3 - at)));
    expect(new Set(dx.map(Math.sign)).size).toBe(2);
    expect(restsOf(await draw(line, { beta: 0.5 }))).toEqual([[0, 'disc']]);
  });

  test('a double zero is half stable, and a pole is no equilibrium', async () => {
    const rests = async (is) => restsOf(await draw(graph([{ mark: 'flow', is }])));
    expect(await rests('-(I - 1/3)^2')).toEqual([[expect.closeTo(1 / 3, 6), 'half']]);
    expect(await rests('1/(I - 1/3)')).toEqual([]);
  });

  test('two zeros are found however close they lie', () => {
    const first = fc.oneof(fc.constant(0.5), fc.double({ min: 0.05, max: 0.8, noNaN: true }));
    fc.assert(
      fc.property(first, fc.double({ min: -5, max: -1, noNaN: true }), (a, power) => {
        const b = a + 10 ** power;
        const zeros = zerosOf((x) => (x - a) * (x - b));
        expect(zeros).toEqual([expect.closeTo(a, 7), expect.closeTo(b, 7)]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('arrowheads lie on their curve, and point either way', async () => {
    for (const reverse of [false, true]) {
      const drawn = await draw(graph([{ mark: 'direction', curve: 'f', count: 2, reverse }]));
      const [{ x, y, dx }] = marksOf(drawn, 'arrows');
      const places = (reverse ? [0.75, 0.25] : [0.25, 0.75]).map((at) => expect.closeTo(at, 9));
      expect([x, y]).toEqual([places, places]);
      expect(dx.map(Math.sign)).toEqual(reverse ? [-1, -1] : [1, 1]);
    }
  });
});

describe('mistakes', () => {
  test.each([
    [{ mark: 'blob' }, /Mark 1 \(blob\): There is no mark called "blob"/],
    [{ mark: 'point', x: 1 }, /"y" is missing/],
    [{ mark: 'point', x: 1, y: 1, size: 2 }, /has no option "size"/],
    [{ mark: 'point', x: 'gama', y: 1 }, /gama.*gamma/],
    [{ mark: 'point', x: 'endemic(Q)', y: 1 }, /no name “Q”/],
    [{ mark: 'point', x: 1, y: 'I' }, /Write I\(0\)/],
    [{ mark: 'point', x: 1, y: 1, label: '{sise}' }, /sise/],
    [{ mark: 'point', x: '1 +', y: 1 }, /"1 \+": /],
    [{ mark: 'point', x: 'in(sirt, R0)', y: 1 }, /cannot work out "in\(sirt, R0\)"/],
    [{ mark: 'guide', y: 'I(t)' }, /cannot vary with t/],
    [{ mark: 'guide', x: 1, y: 1 }, /Give "x" or "y"/],
    [{ mark: 'guide', x: 1, when: 'R0' }, /must be a condition/],
    [{ mark: 'gap', x: [1, 2], y: [1, 2] }, /must be a pair, and the other/],
    [{ mark: 'guide', x: 1, only: { _lg: 1 } }, /no setting called "_lg"/],
    [{ mark: 'guide', x: 1, only: { _log: 2 } }, /_log: /],
    [{ mark: 'region' }, /either "is"/],
  ])('%j is refused', (mark, message) => {
    expect(() => specFor(run([mark]))).toThrow(message);
  });

  test.each([
    [{ mark: 'guide', x: 1, panel: 2 }, /no plot as panel 2/],
    [{ mark: 'direction', curve: 'E' }, /no curve is called "E". There are: S; I; R/],
    [{ mark: 'guide', x: 'peak(I)' }, /peak\(x, until\)/],
  ])('%j fails when the figure is first drawn', async (mark, message) => {
    await expect(draw(run([mark]))).rejects.toThrow(message);
  });
});

test('a figure asks only for the code that its formulas use', () => {
  const needs = (x) => specFor(run([{ mark: 'guide', x }])).views[0].marking;
  expect(needs('ln(R0*S(0))/gamma')).toMatchObject({ probes: [] });
  expect(needs('ln(R0*S(0))/gamma').quantities).toEqual({});
  expect(needs('2*peaktime(I, 50)').probes).toEqual(['runs']);
});
