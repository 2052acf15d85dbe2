import { expect, test } from 'vitest';
import { draw, marksOf, specFor } from '../draw.ts';

const curve = (x, is) => ({
  kind: 'curve',
  x,
  range: [0, 2],
  yLabel: '',
  curves: [{ label: 'f', is }],
});

test('a formula in a compartment follows the sliders', async () => {
  const [{ x, y }] = marksOf(await draw(curve('I', 'I/(1 + k*I)'), { k: 3 }), 'line');
  x.forEach((at, i) => expect(y[i]).toBeCloseTo(at / (1 + 3 * at), 12));
});

test('R0 is found afresh along a parameter', async () => {
  const [{ x, y }] = marksOf(await draw(curve('gamma', 'R0')), 'line');
  x.forEach((gamma, i) => expect(y[i]).toBeCloseTo(5 / (0.09 + gamma), 9));
});

test('the summary begins where the curve does', async () => {
  const { pictures } = await draw(curve('I', '3 + 0*sqrt(I - 1)'));
  expect(pictures[0].summary).toContain('from 3 to 3');
});

const marked = (points) => ({ ...curve('I', 'I'), points });

test('a point has the shape that is asked for, or else is a diamond, and follows the sliders', async () => {
  const points = [
    { label: 'plain', x: 1, y: 1 },
    { label: 'hollow', x: 'k/2', y: 0, shape: 'circle' },
    { label: 'filled', x: 0, y: 'k/3', shape: 'disc' },
  ];
  expect(marksOf(await draw(marked(points), { k: 3 }), 'points')).toMatchObject([
    { label: 'plain', shape: 'diamond', x: [1], y: [1] },
    { label: 'hollow', shape: 'circle', x: [1.5], y: [0] },
    { label: 'filled', shape: 'disc', x: [0], y: [1] },
  ]);
});

test('a point of an unknown shape is refused, with the shapes to choose from', () => {
  const points = [{ label: 'odd', x: 1, y: 1, shape: 'star' }];
  expect(() => specFor(marked(points))).toThrow(/shape.*diamond.*disc.*circle/s);
});

test('zero is drawn as the axis where it is inside the plot', async () => {
  const zerosOf = async (is) => {
    const curves = [{ label: 'f', is }];
    const drawn = await draw({ kind: 'curve', x: 'z', range: [0, 2], yLabel: 'f', curves });
    return marksOf(drawn, 'rule').filter(({ zero }) => zero);
  };
  expect(await zerosOf('z - 1')).toMatchObject([{ axis: 'y', value: 0 }]);
  expect(await zerosOf('z + 1')).toEqual([]);
});

test('the lowest band holds the name of its curve, and a higher curve keeps its own', async () => {
  const curves = [
    { label: 'part', is: 'z', fill: true },
    { label: 'sum', is: '2*z', fill: true },
  ];
  const drawn = await draw({ kind: 'curve', x: 'z', range: [0, 2], yLabel: 'f', curves });
  expect(marksOf(drawn, 'area').map(({ label }) => label)).toEqual(['part', undefined]);
  expect(marksOf(drawn, 'line').map(({ label }) => label)).toEqual([undefined, 'sum']);
});
