import assert from 'node:assert/strict';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';

import { report } from '../scripts/report.mjs';
import { runSuite } from '../scripts/testem.mjs';
import { buildApp, createApp } from './apps.mjs';

export async function testSuite(t, scenario) {
  const app = await createApp(scenario, {
    copy: ['tests/conformance', 'tests/polyfill', 'tests/support'],
  });
  t.diagnostic(`ember-source ${app.version}`);

  // A static build refuses these names with or without the addon.
  if (scenario.isStatic) {
    for (const name of ['engines', 'registered-names']) {
      await rm(join(app.root, `tests/polyfill/${name}-test.gjs`));
    }
  }

  const results = await runSuite(await buildApp(app, scenario), { browser: scenario.browser });
  await report(t, results);

  // A build that leaves test files out must not pass for green.
  const rules = new Set(results.map(({ name }) => name.match(/^Rule \d+/)?.[0]).filter(Boolean));
  const files = await readdir('tests/conformance');
  assert.equal(rules.size, new Set(files.flatMap((file) => file.match(/^\d+/) ?? [])).size);
}
