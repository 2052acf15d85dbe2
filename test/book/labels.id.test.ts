import { expect, test } from 'vitest';
import { specOf } from '../../src/book/figure/build.ts';
import { labelTranslator } from '../../src/book/languages/labels.ts';
import { createDescriber } from '../../src/figures/runtime/describer.ts';
import { loadSystem } from '../figures/draw.ts';

const ENGLISH = 'content/chapters/new.mdx:1';

test('an English page has the labels of kinds and models in Indonesian, and keeps its own', () => {
  const labels = ['equations', 'ill so far', 'my own curve'];
  expect(labels.map(labelTranslator(ENGLISH))).toEqual(['persamaan', 'pernah sakit', labels[2]]);
  expect(labels.map(labelTranslator('content/id/chapters/new.mdx:1'))).toEqual(labels);
});

test('a figure with no translation still finds the curve that its model names', async () => {
  const written = {
    id: 'fig-new',
    kind: 'best-fit',
    model: 'boarding-school',
    data: 'influenza-1978.csv',
    observe: 'I=in_bed',
    fit: 'beta',
    also: 'ill',
    marks: [{ mark: 'point', x: 14, y: { curve: 'ill so far' }, label: 'at the end' }],
  };
  const { pictures } = await createDescriber(specOf(written, ENGLISH), loadSystem)({}, true);
  expect(pictures[0].summary).toContain('at the end');
});
