import { expect, test } from 'vitest';
import { rowsOf } from '../../src/book/atlas/rows.ts';
import { pageAt } from '../../src/book/source/catalogue.ts';

const page = pageAt('content/pages/atlas.mdx');
const rows = rowsOf(page);
const row = (id) => rows.find((one) => one.id === `sec-${id}`);

test('every plate has a row, which leads to it and to a chapter', () => {
  expect(rows).toHaveLength(page.elements.filter(({ name }) => name === 'Plate').length);
  for (const { id, chapters, incidence } of rows) {
    expect(page.entries.map((entry) => entry.id)).toContain(id);
    expect([chapters.length, incidence.length]).not.toContain(0);
  }
});

test.each([
  ['si', 'none', 'none'],
  ['sir', 'none', 'no endemic branch'],
  ['sis-share', 'no immunity', 'forward'],
  ['sirt', 'births', 'forward'],
  ['seiv', 'births, loss of immunity', 'forward'],
  ['seirz', 'births', 'forward, Hopf'],
  ['sirs-clinic', 'loss of immunity', 'forward, backward, fold, Hopf'],
  ['sir-reinfection', 'births, reinfection', 'backward, fold'],
  ['seir-reinfection', 'births, reinfection', 'backward, fold'],
  ['svitr', 'births, loss of immunity', 'forward, backward, fold, Hopf'],
  ['sir-squared', 'births', 'fold, Hopf'],
  ['sir-pulses', 'births', 'periodic rates: see the plate'],
  ['measles-seasons', 'births', 'periodic rates: see the plate'],
  ['sir-distancing', 'none', 'no endemic branch'],
  ['two-patches', 'no immunity', 'forward'],
  ['two-strains', 'no immunity', 'forward'],
])('%s is renewed by %s, and shows what its chapter proves: %s', (id, supply, outcome) => {
  expect(row(id)).toMatchObject({ supply, outcome });
});

test('a formula that holds only at some values says so', () => {
  expect(row('sir-incidence').r0.note).toBe('for $p = 1$');
  expect(row('sir').r0).toEqual({ formula: expect.stringContaining('\\frac{\\beta}{\\gamma}') });
});
