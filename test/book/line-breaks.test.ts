import fc from 'fast-check';
import katex from 'katex';
import { parse } from 'node-html-parser';
import { expect, test } from 'vitest';
import { holdBrackets, rankBreaks } from '../../src/book/line-breaks.ts';
import { texToHtml } from '../../src/book/maths.ts';

const shape = (node) =>
  node.classList.contains('katex-base') ? node.text : node.children.map(shape);
const units = (tex) => shape(parse(texToHtml(tex, { display: true })).querySelector('.katex-html'));

test('a display breaks between clauses, then before relations, then outside brackets', () => {
  expect(units('a + z = b + c(d - e), \\qquad f := g')).toEqual([
    [
      ['a', '+z'],
      ['=b', ['+c(d', '−e),']],
    ],
    ['f', ':=g'],
  ]);
});

test('a short left side stays with the first term of the right side, and a long one need not', () => {
  expect(units('L = a + b')).toEqual([['L', '=a'], '+b']);
  expect(units('L = a + b = c')).toEqual([[['L', '=a'], '+b'], '=c']);
  expect(units('pqrstuv = a + b')).toEqual(['pqrstuv', ['=a', '+b']]);
});

test('a display breaks in an outer bracket before an inner one', () => {
  expect(units('a(b + c(d - e))')).toEqual(['a(b', ['+c(d', '−e))']]);
});

test('what can break only in a bracket, or after a short left side, is marked as one term', () => {
  const terms = (tex) =>
    parse(texToHtml(tex, { display: true }))
      .querySelectorAll('.one-term')
      .map(({ text }) => text);
  expect(terms('J = (a + b)(c + d)')).toEqual(['J=(a+b)(c+d)', 'J=(a']);
  expect(terms('pqrstuv = a + b(c - d)')).toEqual(['+b(c−d)']);
  expect(terms('pqrstuv = a + b')).toEqual([]);
});

test('a formula in running text breaks neither in a short bracket nor in a power of ten', () => {
  const pieces = (tex) => shape(parse(texToHtml(tex)).querySelector('.katex-html'));
  expect(pieces('x = 1/(a + b) + c')).toEqual(['x=', '1/(a+b)+', 'c']);
  expect(pieces('x = 3 \\times 10')).toEqual(['x=', '3×10']);
  expect(pieces('(abcdefghijkl + mnopqrstuvwx)')).toEqual(['(abcdefghijkl+', 'mnopqrstuvwx)']);
});

test('regrouping keeps every atom and space of any formula, in order', () => {
  const atoms = (html) =>
    parse(html).querySelectorAll('.katex-base > :not(.katex-strut)').map(String);
  const token = fc.constantFrom(
    'a',
    '+',
    '-',
    '=',
    '<',
    '(',
    ')',
    ',',
    '\\frac{a}{b}',
    '\\quad',
    '\\allowbreak',
    '\\ne',
  );
  const keeps = (tokens) => {
    const html = katex.renderToString(tokens.join(' '), { displayMode: true });
    expect(atoms(rankBreaks(html))).toEqual(atoms(html));
    expect(atoms(holdBrackets(html))).toEqual(atoms(html));
  };
  fc.assert(fc.property(fc.array(token, { minLength: 1 }), keeps), { seed: 1 });
});
