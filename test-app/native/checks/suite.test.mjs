import assert from 'node:assert/strict';

import { build } from '../../scripts/build.mjs';
import { writeFiles } from '../../scripts/files.mjs';
import { test } from '../../scripts/fixtures.mjs';
import { assertPassed, runSuite } from '../../scripts/qunit.mjs';
import { RFC } from './rfc.mjs';

const options = { native: true, config: 'native/suite.vite.config.mjs' };

const namesOf = (results) => results.map(({ name }) => name);
const ran = ({ passed, skipped }) => passed && !skipped;

test('the native suite, in development and in production', async () => {
  const expected = [...RFC.match(/(?<=^#+ )Rule \d+/gm), 'Generated comparisons', 'Native'];
  const runs = {};

  for (const mode of ['development', 'production']) {
    runs[mode] = await runSuite(
      await build('native-suite', { ...options, entry: 'native/suite.js', mode }),
    );
    assertPassed(runs[mode]);

    // Each rule of the proposal has run.
    const modules = namesOf(runs[mode].filter(ran)).map((name) => name.split(':')[0]);
    assert.deepEqual(new Set(modules), new Set(expected));
  }

  // Nothing is skipped but the tests of development builds, in production.
  assert.deepEqual(namesOf(runs.development.filter(({ skipped }) => skipped)), []);
  assert.deepEqual(namesOf(runs.production), namesOf(runs.development));
  assert.ok(
    runs.production.some(({ skipped }) => skipped),
    'production ran as development',
  );
});

test('the suite does not build with any of the polyfill in it', async () => {
  const entry = 'tmp/native-mixed.js';
  await writeFiles('.', {
    [entry]: `import { withAttributes } from 'ember-with-attributes'; window.kept = withAttributes;`,
  });

  await assert.rejects(
    build('native-mixed', { ...options, entry }),
    /The native suite expects none of the polyfill, but got .*with-attributes\.js/,
  );
});
