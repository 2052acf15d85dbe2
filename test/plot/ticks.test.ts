import { parse } from 'node-html-parser';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { PlotPanel } from '../../src/plot/PlotPanel.tsx';
import { ticksOf } from '../../src/plot/ticks.ts';
import { measure } from './oracle/type.ts';

test.each([
  [{ min: 0, max: 0.3 }, '0 0.05 0.1 0.15 0.2 0.25 0.3'],
  [{ min: -0.06, max: 0.3, ticksFrom: 0 }, '0 0.05 0.1 0.15 0.2 0.25 0.3'],
  [{ min: 1e-6, max: 1e3, log: true }, '100 1 0.01 0.0001 10⁻⁶'],
  [{ min: 1, max: 30, log: true }, '10 20 1 2 5'],
  [{ min: 0.01, max: 1e7, log: true }, '10⁶ 10\u202f000 100 1 0.01'],
  [{ min: -1e6, max: 2.2e6 }, '−10⁶ −500\u202f000 0 500\u202f000 10⁶ 1.5×10⁶ 2×10⁶'],
])('the ticks of %j are round', (axis, labels) => {
  expect(ticksOf(axis, 7).map(({ label }) => label)).toEqual(labels.split(' '));
});

test.each([
  [0, 1],
  [0, 3e6],
  [-6e5, 0],
  [-0.0003, 0],
])('the ticks of a vertical axis from %d to %d stay inside the figure', (min, max) => {
  const axis = { label: '', min, max };
  const plot = { panel: 'plot', x: axis, y: axis, marks: [] };
  const html = parse(render(h(PlotPanel, { plot, id: 'plot', summary: '' })));
  // The margin is 48 pixels. A tick ends 7 short of the plot, and is set in 12 pixels for 13.
  const starts = html
    .querySelectorAll('.ticks.y text')
    .map((tick) => 41 + Number(tick.getAttribute('dx') ?? 0) - (measure(tick.text) * 12) / 13);
  expect(starts.length).toBeGreaterThan(2);
  expect(Math.min(...starts)).toBeGreaterThanOrEqual(0);
});
