import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { wordsIn } from './src/book/build/words.ts';

/** These run with the Indonesian words. */
const INDONESIAN = 'test/**/*.id.test.{ts,tsx}';

/** Files of a minute or so. Vitest takes short files for quick ones, and would run these last. */
const SLOW = /test\/(content\/(claims|figures)|numerics\/fit\/intervals|report\/programs)\.test/;

class SlowFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => (SLOW.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

const test = {
  // Only a guard against a hang: speed is measured by the benchmarks.
  testTimeout: 120_000,
  hookTimeout: 120_000,
  isolate: false,
  // Node loads these itself, as it does for the command line. Vite would turn each use of an
  // import into a call of a getter, which nearly doubles the time of the numerical tests.
  server: {
    deps: { external: [/\/src\/(common|numerics|import|claims|report|figures)\/.*\.ts$/] },
  },
  // The default spares a core, which on a machine with two doubles the time.
  maxWorkers: '100%',
  // The engine makes many small arrays, and with more room most are dead before they are copied.
  execArgv: ['--min-semi-space-size=64'],
  // Where the command line keeps its compiled code. It halves the time in which each worker, and
  // each program that a test starts, loads src/.
  env: { NODE_COMPILE_CACHE: join(tmpdir(), 'node-compile-cache') },
};

const projects = [
  { test: { ...test, name: 'en', include: ['test/**/*.test.{ts,tsx}'], exclude: [INDONESIAN] } },
  {
    plugins: [wordsIn('id')],
    test: {
      ...test,
      name: 'id',
      include: [INDONESIAN],
      env: { ...test.env, BOOK_LANGUAGE: 'id' },
      execArgv: [...test.execArgv, '--import', './scripts/language.ts'],
    },
  },
];

// The tests of the package need a build, so `npm test` leaves them out.
export default defineConfig(({ mode }) => ({
  test:
    mode === 'package'
      ? { ...test, include: ['test/package/*.spec.ts'] }
      : { projects, sequence: { sequencer: SlowFirst } },
}));
