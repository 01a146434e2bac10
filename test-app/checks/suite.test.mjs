import { test } from 'node:test';

import { build } from '../scripts/build.mjs';
import { report } from '../scripts/report.mjs';
import { runSuite } from '../scripts/testem.mjs';

test('the rendering suite', async (t) => {
  const results = await runSuite(await build('suite', { mode: 'development' }));
  await report(t, results);
});
