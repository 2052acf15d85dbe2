import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fitCommand } from '../../src/cli/fit.ts';
import { doubtsAboutTimes, numberIn, timesIn } from '../../src/cli/flags.ts';
import { scratchFolder } from '../report/awkward.ts';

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
  expect(timesIn('1,125;')).toEqual([1.125]);
  expect(() => timesIn('0,05')).toThrow('--at "0,05;"');
  expect(timesIn('0.5,2')).toEqual([0.5, 2]);
});

test('a comma between times that could be a decimal’s is told', () => {
  const told = (list) => doubtsAboutTimes(['analyse', 'a.model', '--json', `--at=${list}`]).join();
  expect(told('1,5,20')).toContain('3 waktu, yaitu 1, 5, dan 20');
  expect(told('0.5,1,5')).toContain('3 waktu, yaitu 0,5; 1; dan 5');
  expect(['0,5;', '0,5;2', '0.5,2', '1, 5', '7'].map(told).join('')).toBe('');
});

test('that warning goes to standard error, and leaves the JSON whole', () => {
  const args = ['analyse', 'content/models/sir.model', '--at', '0,5', '--json', '--lang', 'id'];
  const run = spawnSync(process.execPath, ['src/cli/main.ts', ...args], { encoding: 'utf8' });
  expect(run.stderr).toMatch(/^--at 0,5: .*2 waktu, yaitu 0 dan 5\..*--at "0,5;"/);
  expect(JSON.parse(run.stdout).trajectory.map(({ t }) => t)).toEqual([0, 5]);
});

describe('the flags of a fit', () => {
  // y = 2x = 2·exp(−t/4)
  const times = [0.5, 1.125, 1.5, 2, 3, 4];
  const rows = times.map((t) => `${t},${2 * Math.exp(-t / 4)},15`);
  async function fitted(observe, ...flags) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'a.model'), "x' = -k*x\nk = 0.1\nx(0) = 1");
    writeFileSync(join(folder, 'a.csv'), ['t,y,n', ...rows].join('\n'));
    const args = ['a.model', 'a.csv', '--fit', 'k', '--observe', observe, '--json', ...flags];
    return JSON.parse(await fitCommand(args, folder));
  }

  test('take decimal commas', async () => {
    const report = await fitted('2,000*x=y', '--from', '1,125', '--to', '3,000', '--origin', '0,0');
    expect(report.times).toEqual([1.125, 1.5, 2, 3]);
    expect(report.estimates.k.value).toBeCloseTo(0.25, 5);
  });

  test.each(['--from', '--to', '--origin'])('%s refuses 1.500', async (flag) => {
    await expect(fitted('2*x=y', flag, '1.500')).rejects.toThrow(
      `${flag} 1.500: Maksud Anda 1500 atau 1,500?`,
    );
  });

  test('take 15.000 for 15 neither in a formula nor in a condition', async () => {
    await expect(fitted('x/15.000=y')).rejects.toThrow('Maksud Anda 15000 atau 15,000?');
    await expect(fitted('2*x=y', '--where', 'n=15.000')).rejects.toThrow(/15\.000.*--where n=15/);
  });
});
