// The rendering suite renders the manual's examples. This checks them as a user's tools would.

import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { before, test } from 'node:test';

import Linter from 'ember-template-lint';
import { execa } from 'execa';

import { writeExamples } from '../scripts/doc-examples.mjs';

const ROOT = 'tmp/checked-examples';
let examples;

before(async () => {
  examples = Object.entries(await writeExamples(ROOT)).filter(([path]) => !path.endsWith('.json'));
});

test('the README and the guide have no example in JavaScript', () => {
  const paths = examples.map(([path]) => path).filter((path) => /\/(readme|guide)-/.test(path));

  assert.deepEqual(new Set(paths.map((path) => path.split('.').at(-1))), new Set(['gts', 'hbs']));
});

test('each gts example passes Glint', async () => {
  const config = { extends: resolve('tsconfig.json'), include: ['**/*.gts'] };
  await writeFile(`${ROOT}/tsconfig.json`, JSON.stringify(config));

  const run = execa({ cwd: ROOT, preferLocal: true, all: true, reject: false });
  const { all, exitCode } = await run`ember-tsc --listFiles --pretty false`;
  const lines = all.split('\n');

  assert.equal(exitCode, 0, lines.filter((line) => !/\.g?ts$/.test(line)).join('\n'));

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
