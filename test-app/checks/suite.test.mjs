import assert from 'node:assert/strict';
import { readdir, readFile } from 'node:fs/promises';
import { before, test } from 'node:test';

import { build } from '../scripts/build.mjs';
import { report } from '../scripts/report.mjs';
import { runSuite } from '../scripts/testem.mjs';

let results;

before(async () => {
  results = await runSuite(await build('suite', { mode: 'development' }));
});

test('the rendering suite', (t) => report(t, results));

test('each rule of the RFC has a passing test, and each test a rule', async () => {
  const files = ['0000-curried-attributes-and-modifiers.md', 'follow-up.md'];
  const texts = await Promise.all(files.map((file) => readFile(`../rfc/${file}`, 'utf8')));
  const written = texts.join('\n').match(/(?<=^#+ )Rule \d+/gm);
  const tested = results.flatMap(({ name, passed }) => (passed && name.match(/^Rule \d+/)) || []);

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
