// The generated comparisons, from the seed at which `npm test` stops.

import { test } from 'node:test';

import { build } from '../../scripts/build.mjs';
import { report } from '../../scripts/report.mjs';
import { runSuite } from '../../scripts/testem.mjs';

test('2,000 more generated cases', async (t) => {
  const query = new URLSearchParams({ filter: 'Generated comparisons', cases: 2000, seed: 7 });
  await report(t, await runSuite(await build('suite', { mode: 'development' }), { query }));
});
