import { expect, test } from 'vitest';
import { draw, marksOf, specFor } from '../draw.ts';

const diagram = { kind: 'bifurcation', parameter: 'beta', range: [0.001, 0.05] };

test('branches are solid where stable, and meet at the labelled threshold', async () => {
  const description = await draw(diagram);
  const [cursor, ...branches] = marksOf(description, 'line');
  expect([...cursor.x, cursor.y[0]]).toEqual([0.03, 0.03, 0]);
  const dashes = branches.map(({ name, dash }) => `${name}: ${dash}`);
  expect(dashes.sort()).toEqual([
    'disease-free, stable: solid',
    'disease-free, unstable: dashed',
    'endemic, stable: solid',
  ]);
  const [special, free, endemic] = marksOf(description, 'points');
  expect(special.label).toBe('forward bifurcation');
  expect(special.x[0]).toBeCloseTo(0.00534, 9);
  expect([free.shape, endemic.shape, endemic.x[0]]).toEqual(['circle', 'disc', 0.03]);
  expect(endemic.y[0]).toBeCloseTo(13.069747721, 7);
});

test('both branches are named, however many bifurcations there are', async () => {
  const written = { ...diagram, model: 'svitr', scenario: 'hopf', range: [11.8, 13.2] };
  const description = await draw(written);
  const labelsOf = (kind) => marksOf(description, kind).flatMap(({ label }) => label ?? []);
  expect(labelsOf('points').sort()).toEqual(['Hopf', 'backward bifurcation', 'fold']);
  expect(labelsOf('line').sort()).toEqual(['disease-free', 'endemic']);
});

test.each([
  ['beta', [0.001, 0.05]],
  ['gamma', [0.1, 6]],
])('against R0, as %s varies, the endemic branch is the closed form', async (parameter, range) => {
  const description = await draw({ ...diagram, parameter, range, against: 'R0' });
  expect(marksOf(description, 'points')[0].x[0]).toBeCloseTo(1, 8);
  const { x, y } = marksOf(description, 'line').find(({ name }) => name === 'endemic, stable');
  const { min, max } = description.pictures[0].panels[0].x;
  x.forEach((r0, i) => {
    const beta = parameter === 'beta' ? r0 * 0.00534 : 0.03;
    const exact = 1 + (y[i] * (beta + 0.02 * 0.09)) / 0.09;
    expect(Math.abs(r0 - exact) / (max - min)).toBeLessThan(0.003);
  });
});

test('a parameter that R0 does not hold is not drawn against R0', async () => {
  const { pictures } = await draw({ kind: 'bifurcation', parameter: 'k' }, { _against: 'R0' });
  expect(pictures[0].panels[0].x.max).toBe(0.2);
  expect(pictures[0].notes).toEqual([expect.stringContaining('does not rise or fall')]);
});

test('a guide is the parameter as a formula in the level, and is cut off at the range', async () => {
  const guides = [{ label: 'guide', is: '2*x^2' }];
  const written = { kind: 'bifurcation', model: 'normal-fold', parameter: 'r', guides };
  const { x, y } = marksOf(await draw(written), 'line').find(({ name }) => name === 'guide');
  expect([...x]).toEqual([...y].map((level) => (2 * level ** 2 <= 1 ? 2 * level ** 2 : NaN)));
  expect(x.filter(Number.isFinite).length).toBeGreaterThan(50);
});

test('a vertical span that is given is kept, though the branch leaves it', async () => {
  const description = await draw({ ...diagram, yRange: [2, 5] });
  expect(description.pictures[0].panels[0].y).toMatchObject({ min: 2, max: 5 });
});

test('R0 is offered as an axis only where the parameter moves it', () => {
  const figure = (parameter, more) => ({ kind: 'bifurcation', parameter, ...more });
  const controlOf = (parameter) =>
    specFor(figure(parameter)).controls.find(({ name }) => name === '_against').control;
  expect([controlOf('beta'), controlOf('k')]).toEqual(['choice', 'hidden']);
  expect(() => specFor(figure('k', { against: 'R0' }))).toThrow('R0 does not depend on k.');
});
