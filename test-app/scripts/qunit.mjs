// Builds the QUnit suite, and has Testem run it.

import assert from 'node:assert/strict';
import { inspect } from 'node:util';

import Testem from 'testem';

import config from '../testem.mjs';
import { assertWebKit } from './browser.mjs';
import { build } from './build.mjs';
import { test } from './fixtures.mjs';

/** It takes the options of `build`. With a `file` of tests/, it has no other tests. */
export function buildSuite({ file, rewrites = [], ...options } = {}) {
  const onlyFile = { file: 'tests/index.html', from: './**/*-test.{js,gjs}', to: `./${file}` };
  if (file) rewrites = [...rewrites, onlyFile];

  const env = { FORCE_BUILD_TESTS: 'true' };
  return build('suite', { mode: 'development', ...options, rewrites, env });
}

/** Gives one `{ name, passed, skipped, error, logs }` for each test. */
export async function runSuite(dist, { browser = 'Chrome', ...query } = {}) {
  if (browser === 'WebKit') assertWebKit();

  const results = [];
  const report = (_launcher, result) => results.push({ ...result, name: result.name.trim() });

  const options = {
    ...config,
    cwd: dist,
    launch: browser,
    test_page: `${config.test_page}&${new URLSearchParams(query)}`,
    reporter: { report, finish() {} },
  };

  const failure = await new Promise((resolve) =>
    new Testem().startCI(options, (_code, error) => resolve(error)),
  );
  if (results.length === 0) throw new Error(`No test ran in ${dist}.`, { cause: failure });
  return results;
}

/** `query` has `cases`, `seed`, `shrink`, `bail` and `browser`, and `options` are those of `build`. */
export async function runGenerated(query, options) {
  return runSuite(await buildSuite({ file: 'generated/comparisons-test.js', ...options }), query);
}

/** Fails the present test unless all results have passed, and has each of them counted. */
export function assertPassed(results) {
  const failures = [];

  for (const { name, passed, skipped, error } of results) {
    const outcome = skipped ? 'skipped' : passed ? 'passed' : 'failed';
    test.info().annotations.push({ type: 'qunit', description: outcome });
    if (outcome === 'failed') failures.push(`${name} ${inspect(error, { depth: 10 })}`);
  }

  assert.ok(failures.length === 0, failures.join('\n'));
}
