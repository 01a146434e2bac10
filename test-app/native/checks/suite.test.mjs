import assert from 'node:assert/strict';
import { mkdir, writeFile } from 'node:fs/promises';
import { test } from 'node:test';

import { buildEntry } from '../../scripts/build.mjs';
import { report } from '../../scripts/report.mjs';
import { runSuite } from '../../scripts/testem.mjs';
import { RFC } from './rfc.mjs';

const options = { native: true, config: 'native/suite.vite.config.mjs' };
const runs = {};

const namesOf = (results) => results.map(({ name }) => name);
const ran = ({ passed, skipped }) => passed && !skipped;

for (const mode of ['development', 'production']) {
  test(`the native suite, in ${mode}`, async (t) => {
    const dist = await buildEntry(`native-${mode}`, 'native/suite.js', { ...options, mode });

    runs[mode] = await runSuite(dist);
    await report(t, runs[mode]);
  });

  test(`each rule of the proposal, and the generated comparisons, ran in ${mode}`, () => {
    const expected = [...RFC.match(/(?<=^#+ )Rule \d+/gm), 'Generated comparisons', 'Native'];
    const modules = namesOf(runs[mode].filter(ran)).map((name) => name.split(':')[0]);

    assert.deepEqual(new Set(modules), new Set(expected));
  });
}

test('nothing is skipped but the tests of development builds, in production', () => {
  assert.deepEqual(namesOf(runs.development.filter(({ skipped }) => skipped)), []);
  assert.deepEqual(namesOf(runs.production), namesOf(runs.development));
  assert.ok(
    runs.production.some(({ skipped }) => skipped),
    'production ran as development',
  );
});

test('the suite does not build with any of the polyfill in it', async () => {
  await mkdir('tmp', { recursive: true });
  await writeFile(
    'tmp/native-mixed.js',
    `import { withAttributes } from 'ember-with-attributes';
     window.kept = withAttributes;`,
  );

  await assert.rejects(
    buildEntry('native-mixed', 'tmp/native-mixed.js', options),
    /The native suite expects none of the polyfill, but got .*with-attributes\.js/,
  );
});
