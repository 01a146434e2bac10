import { defineConfig } from '@playwright/test';

import { launchOptions } from './scripts/browser.mjs';

export default defineConfig({
  testMatch: '*.test.mjs',
  outputDir: 'tmp/test-results',
  reporter: [['list'], ['./scripts/tally-reporter.mjs']],
  reportSlowTests: null,

  // Embroider allows one build of an app at a time. A test's time includes its build.
  workers: 1,
  timeout: 10 * 60_000,
  use: { launchOptions: launchOptions(), actionTimeout: 10_000, navigationTimeout: 120_000 },

  projects: [
    { name: 'quick', testDir: 'checks', testIgnore: 'slow/*' },
    { name: 'slow', testDir: 'checks/slow' },
    { name: 'native', testDir: 'native/checks' },
    { name: 'matrix', testDir: 'matrix', timeout: 0 },
  ],
});
