import { expect, test, vi } from 'vitest';
import { createAsker } from '../../src/widgets/figure/use-description.ts';

/** An asker whose describer answers only when the test says so. */
function bench() {
  const calls = [];
  let answer = {};
  const asker = createAsker(
    (changes, complete) =>
      new Promise((resolve, reject) => calls.push({ x: changes.x, complete, resolve, reject })),
    (next) => (answer = next(answer)),
  );
  const settle = () => new Promise((done) => setTimeout(done));
  const reply = (i, partial = false) => settle(calls[i].resolve({ x: calls[i].x, partial }));
  const asked = () =>
    calls.map(
      ({ x, complete }) => `${x}${{ false: '', step: ' step', true: ' complete' }[complete]}`,
    );
  return { asker, calls, reply, settle, asked, shown: () => answer };
}

test('states that pass while an answer is awaited are never asked about', async () => {
  const { asker, reply, asked } = bench();
  for (const x of [1, 2, 3]) asker.want({ x });
  await reply(0);
  expect(asked()).toEqual(['1', '3']);
});

test('heavy work that comes back stale is dropped, and asked for again', async () => {
  const { asker, reply, asked, shown } = bench();
  asker.want({ x: 1 });
  await reply(0, true);
  asker.want({ x: 2 });
  await reply(2, true);
  await reply(1);
  expect(shown().description).toEqual({ x: 2, partial: true });
  expect(asked()).toEqual(['1', '1 step', '2', '2 step']);
  await reply(3);
  expect(shown().description).toEqual({ x: 2, partial: false });
});

test('a refusal keeps the last good description', async () => {
  const { asker, calls, reply, settle, shown } = bench();
  asker.want({ x: 1 });
  await reply(0);
  asker.want({ x: 2 });
  await settle(calls[1].reject(new Error('no picture')));
  expect(shown()).toMatchObject({ description: { x: 1 }, fault: 'no picture' });
});

test('the slowest work waits until the state has rested', async ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { asker, calls, asked } = bench();
  const lacking = async (pause) => {
    calls.at(-1).resolve({ partial: true });
    await vi.advanceTimersByTimeAsync(pause);
  };
  for (const x of [1, 2]) {
    asker.want({ x });
    await lacking(0);
    await lacking(100);
  }
  expect(asked()).toEqual(['1', '1 step', '2', '2 step']);
  await vi.advanceTimersByTimeAsync(100);
  expect(asked().slice(4)).toEqual(['2 complete']);
});
