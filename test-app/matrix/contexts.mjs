// ember-provide-consume-context, on the oldest Ember that it supports. `npm test` has the newest.

import assert from 'node:assert/strict';

import { report } from '../scripts/report.mjs';
import { runSuite } from '../scripts/testem.mjs';
import { buildApp, createApp } from './apps.mjs';
import { classicApp } from './scenarios.mjs';

export async function testContexts(t) {
  const app = await createApp(classicApp('4.8', { 'ember-provide-consume-context': '^0.10.0' }), {
    copy: [
      'tests/ecosystem/contexts.js',
      'tests/ecosystem/contexts-test.gjs',
      'tests/support/setup.js',
      'tests/support/warnings.js',
    ],
  });
  t.diagnostic(`ember-source ${app.version}`);

  const results = await runSuite(await buildApp(app));
  await report(t, results);
  assert.ok(results.some(({ name }) => name.includes('provides and consumes')));
}
