import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber, readNumber } from '../../src/common/numbers.ts';

test.each([
  [5.617977, {}, '5.618'],
  [2.5, { zeros: true }, '2.500'],
  [0.99996, { zeros: true }, '1.000'],
  [1200, {}, '1200'],
  [165460.3, {}, '165\u202f460'],
  [-0.0809, {}, '−0.0809'],
  [1, { sign: true }, '+1'],
  [1.912356e-10, {}, '1.912×10⁻¹⁰'],
  [1e-6, { style: 'tex' }, '10^{-6}'],
  [3e8, { style: 'input' }, '3e8'],
  [-0, {}, '0'],
])('%s with %j is written %s', (value, format, text) => {
  expect(formatNumber(value, format)).toBe(text);
});

test.each([
  ['0,03', 0.03],
  ['0,005', 0.005],
  [' .5 ', 0.5],
  ['−2', -2],
  ['3e-2', 0.03],
  ['3 × 10^-2', 0.03],
  ['3·10⁻²', 0.03],
  ['3×10-2', 0.03],
  ['10^6', 1e6],
  ['3%', 0.03],
  ['1/4', 0.25],
  ['1,000,000', 1e6],
  ['1.000.000', 1e6],
  ['1,234.5', 1234.5],
])('"%s" is read as %s', (text, value) => {
  expect(readNumber(text)).toEqual({ value });
});

test.each([
  ['', 'empty'],
  ['1,000', 'ambiguous'],
  ...['abc', '1/0', '1e999', '0x10', '1..2', '1 2', '3e', 'Infinity'].map((x) => [x, 'unreadable']),
  ...['15*1000', '2 × 100', '2x105', '3*10-2'].map((product) => [product, 'unreadable']),
])('"%s" is %s', (text, fault) => {
  expect(readNumber(text)).toEqual({ fault });
});

test('whatever is written can be read back to the digits shown', () => {
  const sizes = fc.double({ min: 1e-200, max: 1e200, noNaN: true });
  const property = fc.property(sizes, fc.constantFrom('text', 'input'), (value, style) => {
    const read = readNumber(formatNumber(-value, { digits: 8, style }));
    expect(Math.abs(read.value / -value - 1)).toBeLessThan(1e-7);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
