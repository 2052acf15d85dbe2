import { expect, test } from 'vitest';
import { numberIn, timesIn } from '../../src/cli/flags.ts';

test('a flag takes back a number as the Indonesian report prints it, or with a point', () => {
  const typed = ['5,618', '0.125', '1,2e-7', '15000', '1.000,5'];
  expect(typed.map((text) => numberIn(text, ''))).toEqual([5.618, 0.125, 1.2e-7, 15000, 1000.5]);
});

test('a point that could part thousands is refused, with both meanings', () => {
  expect(() => numberIn('15.000', '--set N=15.000')).toThrow(
    '--set N=15.000: "15.000" dapat berarti 15000 atau bilangan desimal 15,000.',
  );
});

test('times with decimal commas are parted by semicolons', () => {
  expect(timesIn('0,05;2')).toEqual([0.05, 2]);
  expect(timesIn('0.5,2')).toEqual([0.5, 2]);
});
