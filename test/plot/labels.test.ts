import fc from 'fast-check';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { describe, expect, test } from 'vitest';
import { BuiltPictures } from '../../src/plot/BuiltPictures.tsx';
import { layOut } from '../../src/plot/labels/layout.ts';
import { settingsOf, widthOf } from '../../src/plot/labels/width.ts';
import { curvesOf, judge } from './oracle/faults.ts';
import { drawnIn, labelFaults } from './oracle/labels.ts';
import { measure } from './oracle/type.ts';

const unit = { label: '', min: 0, max: 1 };
const size = { width: 264, height: 170 };
const frame = { x: unit, y: unit, ...size };

const point = (label, x, y) => ({
  mark: 'points',
  shape: 'disc',
  colour: 'ink',
  x: [x],
  y: [y],
  label,
});
const line = (label, y) => ({ mark: 'line', colour: 'blue', x: [0, 1], y, label });
const band = (label, from, to) => ({
  mark: 'area',
  colour: 'green',
  x: [from, to, to, from],
  y: [-9, -9, 9, 9],
  label,
});

const place = (marks, last) => layOut({ marks }, frame, curvesOf(frame, marks), last);
const faultsIn = (marks, inset) =>
  judge({ x: unit, y: unit, marks, inset }, size).flatMap(({ faults }) => faults);
const centreOf = ({ anchor, offset }) => [
  anchor.x * size.width + offset.x,
  anchor.y * size.height + offset.y,
];
const share = fc.integer({ min: 0, max: 100 }).map((k) => k / 100);

test('every curve gets a clear label, however the curves crowd', () => {
  const height = fc.constantFrom(0, 0.01, 0.5, 0.52, 1);
  const curves = fc.array(fc.tuple(height, height), { minLength: 1, maxLength: 5 });
  const property = fc.property(curves, (ends) => {
    expect(faultsIn(ends.map((y, i) => line(`no. ${i}`, y)))).toEqual([]);
  });
  fc.assert(property, { seed: 4 });
});

test('points among a curve, a region and unlabelled points get clear labels', () => {
  const places = fc.array(fc.tuple(share, share), { minLength: 1, maxLength: 6 });
  const property = fc.property(places, fc.tuple(share, share), share, (points, ends, edge) => {
    const marks = points.map((at, i) => point(i % 2 ? undefined : `point ${i}`, ...at));
    expect(faultsIn([band('region', -1, 0.01 + edge), line('curve', ends), ...marks])).toEqual([]);
  });
  fc.assert(property, { seed: 4 });
});

test('a point that is hemmed in gets a leader, and one in the open does not', () => {
  const ring = [0, 1, 2, 3, 4, 5].map((k) =>
    point(undefined, 0.5 + 0.05 * Math.cos(k), 0.5 + 0.08 * Math.sin(k)),
  );
  const marks = [point('hemmed in', 0.5, 0.5), point('open', 0.15, 0.15), ...ring];
  expect(place(marks).labels.map(({ leader }) => !!leader)).toEqual([true, false]);
  expect(faultsIn(marks)).toEqual([]);
});

test('a sliver is named on a leader that ends inside it', () => {
  const [{ anchor, leader }] = place([band('sliver', 0.5, 0.51)]).labels;
  expect(anchor.x).toBeCloseTo(0.505);
  expect(leader.from).toEqual({ x: 0, y: 0 });
});

test('a short name takes two lines to stay inside a narrow region', () => {
  const [{ lines, leader }] = place([band('cases fall', 0, 0.16)]).labels;
  expect([lines, leader]).toEqual([['cases', 'fall'], undefined]);
  expect(place([band('cases fall', 0, 0.5)]).labels[0].lines).toEqual(['cases fall']);
});

test('words in an area of their colour stay inside it', () => {
  const words = { mark: 'text', colour: 'green', x: 0.29, y: 0.5, label: 'persists' };
  const [label] = place([band(undefined, 0, 0.3), words]).labels;
  expect(centreOf(label)[0] + measure('persists') / 2).toBeLessThan(0.3 * size.width);
});

test('labels keep out of an inset', () => {
  const inset = { x: unit, y: unit, marks: [], corner: 'top-right', size: 0.5 };
  expect(faultsIn([line('rising', [0, 1]), line('level', [0.8, 0.8])], inset)).toEqual([]);
});

test('a label with no room is handed on for a legend', () => {
  const lines = Array.from({ length: 21 }, (_, k) => line(undefined, [k / 20, k / 20]));
  expect(place([...lines, point('buried', 0.5, 0.5)])).toMatchObject({
    labels: [],
    unplaced: [{ label: 'buried', colour: 'ink', swatch: 'disc' }],
  });
});

test('a label that has had to move does not jump back', () => {
  const passing = (x) => [point('still', 0.5, 0.5), point(undefined, x, 0.6)];
  let last = place(passing(0.5));
  const aside = centreOf(last.labels[0]);
  for (const x of [0.6, 0.7, 0.9]) {
    last = place(passing(x), last);
    expect(centreOf(last.labels[0])).toEqual(aside);
  }
  expect(centreOf(place(passing(0.9)).labels[0])).not.toEqual(aside);
});

test.each(['stable focus', 'Bogdanov–Takens', 'now', '$R_0$ = 1.25', '$βS_{h}I$, 10% more'])(
  'the width of “%s” is a little over that in the fonts',
  (label) => {
    expect(widthOf(label) - measure(label)).toBeGreaterThan(0);
    expect(widthOf(label) - measure(label)).toBeLessThan(5);
  },
);

test('a long label is broken between words, and not within mathematics', () => {
  expect(settingsOf('half, at $I + J$ = 1000').at(-1).lines).toEqual([
    'half, at',
    '$I + J$ = 1000',
  ]);
});

describe('the oracle', () => {
  const at = (text, colour, x, y, leader) => ({
    text,
    lines: [text],
    colour,
    anchor: { x: 0.5, y: 0.5 },
    offset: { x, y },
    leader,
  });
  const astray = { from: { x: 20, y: 0 }, to: { x: 50, y: 0 } };
  const own = point('a', 0.5, 0.5);
  test.each([
    ['is on the ink disc “a”', [own], [at('a', 'ink', 0, 0)]],
    ['is far from its mark, with no leader', [own], [at('a', 'ink', 40, 0)]],
    ['has a leader that misses its mark', [own], [at('a', 'ink', 55, 0, astray)]],
    ['could be taken for the ink disc', [own, point(undefined, 0.6, 0.5)], [at('a', 'ink', 13, 0)]],
    ['is on the blue line', [own, line(undefined, [0.58, 0.58])], [at('a', 'ink', 0, -14)]],
    ['lies outside its region', [band('a', 0, 0.3)], [at('a', 'green', 0, 0)]],
    ['is cut off, or on the ticks', [line('a', [0.5, 0.5])], [at('a', 'blue', -132, -10)]],
    ['is lost', [own], []],
  ])('sees a label that %s', (cause, marks, labels) => {
    const faults = labelFaults(frame, drawnIn(frame, marks), { labels, unplaced: [] }, 10);
    expect(faults).toEqual([`“a” ${cause}`]);
  });
});

test('a picture made at build time holds its labels for each medium', () => {
  const plot = { panel: 'plot', x: unit, y: unit, marks: [line('rising', [0, 1])] };
  const description = { pictures: [{ panels: [plot], summary: '' }], readouts: [] };
  const html = render(h(BuiltPictures, { description, id: 'fig' }));
  const found = html.matchAll(/data-medium="(\w+)".*?>(\w+)<\/text>/g);
  expect([...found].map(([, medium, text]) => `${medium} ${text}`)).toEqual([
    'phone rising',
    'page rising',
    'screen rising',
  ]);
});
