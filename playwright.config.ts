import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';
import { launchOptions } from './src/book/build/chromium.ts';
import { PATIENCE } from './test/browser/expect.ts';
import { BASE, ORIGIN } from './test/browser/site.ts';

/**
 * On two cores, Chromium 156 sometimes lets a garbage collection take the thread that is painting a
 * page, and never goes back to the painting. The page then has no further frame, and its test hangs.
 */
const KEEP_PAINTING = '--js-flags=--single-threaded-gc';
const launch = launchOptions();

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  // The default is half of the cores, which on a machine with two doubles the time.
  workers: Math.max(2, availableParallelism() >> 1),
  // Only guards against a hang: speed is measured by the benchmarks.
  timeout: 240_000,
  expect: { timeout: PATIENCE },
  reporter: 'list',
  use: {
    baseURL: ORIGIN + BASE,
    launchOptions: { ...launch, args: [...launch.args, KEEP_PAINTING] },
    // A service worker would fetch the whole book in every test; the offline tests allow it.
    serviceWorkers: 'block',
  },
  webServer: { command: 'node test/browser/serve.ts', url: `${ORIGIN}${BASE}edition.json` },
});
