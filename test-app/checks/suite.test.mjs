import assert from 'node:assert/strict';
import { readdir, readFile } from 'node:fs/promises';

import { test } from '../scripts/fixtures.mjs';
import { assertPassed, buildSuite, runSuite } from '../scripts/qunit.mjs';

// `npm test -- <file> --name <text>` sets these.
const { TEST_FILE: file, TEST_NAME: name } = process.env;

test('the rendering suite', async () => {
  // The sweep is left to `npm run test:slow`.
  const filter = name ?? (file ? '' : '!/^Sweep/');
  const results = await runSuite(await buildSuite({ file }), { filter });
  assertPassed(results);
  if (file || name) return;

  const files = ['0000-curried-attributes-and-modifiers.md', 'follow-up.md'];
  const texts = await Promise.all(files.map((file) => readFile(`../rfc/${file}`, 'utf8')));
  const written = texts.join('\n').match(/(?<=^#+ )Rule \d+/gm);
  const tested = results.flatMap(({ name, passed }) => (passed && name.match(/^Rule \d+/)) || []);

  // Each rule of the RFC has a passing test, and each test a rule.
  assert.deepEqual(new Set(tested), new Set(written));
});

test('the conformance suite reaches the addon through one module', async () => {
  const importers = [];

  for (const folder of ['tests/conformance', 'tests/support']) {
    for (const file of await readdir(folder)) {
      const source = await readFile(`${folder}/${file}`, 'utf8');
      if (/'ember-with-attributes['/]/.test(source)) importers.push(file);
    }
  }

  assert.deepEqual(importers, ['implementation.js']);
});
