// The rendering suite renders the manual's examples. This checks them as a user's tools would.

import assert from 'node:assert/strict';
import { resolve } from 'node:path';

import Linter from 'ember-template-lint';

import { writeExamples } from '../scripts/doc-examples.mjs';
import { assertTypes } from '../scripts/files.mjs';
import { test } from '../scripts/fixtures.mjs';

const ROOT = 'tmp/checked-examples';
let examples;

test.beforeAll(async () => {
  examples = Object.entries(await writeExamples(ROOT)).filter(([path]) => !path.endsWith('.json'));
});

test('the README and the guide have no example in JavaScript', () => {
  const paths = examples.map(([path]) => path).filter((path) => /\/(readme|guide)-/.test(path));

  assert.deepEqual(new Set(paths.map((path) => path.split('.').at(-1))), new Set(['gts', 'hbs']));
});

test('each gts example passes Glint', async () => {
  const lines = await assertTypes(ROOT, { include: ['**/*.gts'] });

  for (const [path] of examples.filter(([path]) => path.endsWith('.gts'))) {
    assert.ok(lines.includes(resolve(path)), `${path} was not checked`);
  }
});

test('each example passes template lint’s recommended rules', async () => {
  const linter = new Linter({ config: { extends: 'recommended' } });
  const problems = [];

  for (const [filePath, source] of examples) {
    for (const { rule, line } of await linter.verify({ filePath, source })) {
      problems.push(`${filePath}:${line} ${rule}`);
    }
  }

  assert.deepEqual(problems, []);
});
