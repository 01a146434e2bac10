// The scenarios that run QUnit tests.

import assert from 'node:assert/strict';
import { cp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';

import { test } from '../scripts/fixtures.mjs';
import { assertPassed, buildSuite, runGenerated, runSuite } from '../scripts/qunit.mjs';
import { LAST_RELEASE, RELEASES, writeRelease } from '../scripts/releases.mjs';
import { ELEMENTS } from '../tests/sweep/elements.mjs';
import { buildApp, createApp } from './apps.mjs';
import { classicApp } from './scenarios.mjs';

const { RELEASE = LAST_RELEASE, CASES = 1600, SEED = 1, SWEEP_FROM = 0 } = process.env;

export function testSuite(scenario) {
  test('the rendering suite', async () => {
    const copy = ['tests/conformance', 'tests/polyfill', 'tests/support'];
    const app = await createApp(scenario, { copy });

    // A static build refuses these names with or without the addon.
    for (const name of scenario.isStatic ? ['engines', 'registered-names'] : []) {
      await rm(join(app.root, `tests/polyfill/${name}-test.gjs`));
    }

    const results = await runSuite(await buildApp(app, scenario), { browser: scenario.browser });
    assertPassed(results);

    // A build that leaves test files out must not pass for green.
    const rules = new Set(results.flatMap(({ name }) => name.match(/^Rule \d+/) ?? []));
    const files = await readdir('tests/conformance');
    assert.equal(rules.size, new Set(files.flatMap((file) => file.match(/^\d+/) ?? [])).size);
  });
}

export function testEngines() {
  test('currying between a host and an engine', async () => {
    const app = await createApp(
      { ...classicApp('6.12', { 'ember-engines': '^0.13.1' }), folder: 'engines' },
      { overlay: 'engines', manifest: { 'ember-addon': { paths: ['lib/guest'] } } },
    );

    assertPassed(await runSuite(await buildApp(app)));
  });
}

export function testContexts() {
  test('ember-provide-consume-context, on the oldest Ember that it supports', async () => {
    const app = await createApp(classicApp('4.8', { 'ember-provide-consume-context': '^0.10.0' }), {
      copy: [
        'ecosystem/contexts.js',
        'ecosystem/contexts-test.gjs',
        'support/setup.js',
        'support/warnings.js',
      ].map((path) => `tests/${path}`),
    });
    const results = await runSuite(await buildApp(app));

    assertPassed(results);
    assert.ok(results.some(({ name }) => name.includes('provides and consumes')));
  });
}

export function testTwoCopies() {
  test.beforeAll(async () => {
    await rm('tmp/copies', { recursive: true, force: true });
    await cp('../addon', 'tmp/copies/twin', { recursive: true });
    for (const name in RELEASES) await writeRelease(RELEASES[name], `tmp/copies/${name}`);
  });

  for (const mode of ['development', 'production']) {
    test(`in ${mode}`, async () => {
      assertPassed(await runSuite(await buildSuite({ file: 'copies/nesting.gjs', mode })));
    });
  }
}

export function testGeneratedInWebKit() {
  test('2,500 cases', async () =>
    assertPassed(await runGenerated({ cases: 2500, browser: 'WebKit' })));
}

/** See tests/generated/verdicts.js. The options of `build` may break the working tree. */
export async function compareWithRelease({ rewrites = [], ...options } = {}) {
  const withRelease = {
    file: 'tests/generated/release.js',
    from: 'export const release = null',
    to: `export * as release from ${JSON.stringify(join(await writeRelease(RELEASE), 'index.ts'))}`,
  };

  const query = { cases: CASES, seed: SEED, shrink: false };
  return runGenerated(query, { ...options, rewrites: [withRelease, ...rewrites] });
}

export function testLastRelease() {
  test(`${CASES} cases, against ${RELEASE}`, async () => {
    const results = await compareWithRelease();

    assertPassed(results);
    assert.ok(results.every(({ name }) => name.includes('beside a release')));
  });
}

/** Each batch gets a new browser, because Firefox does not free elements as fast as they are made. */
const BATCH = 8;

/** It takes 15 to 45 minutes, so `SWEEP_FROM=60` goes on from the 60th element. */
export function testSweep(browser) {
  assert.ok(SWEEP_FROM < ELEMENTS.length, `SWEEP_FROM must be under ${ELEMENTS.length}.`);

  for (let from = Number(SWEEP_FROM); from < ELEMENTS.length; from += BATCH) {
    const elements = `${from}-${from + BATCH}`;

    test(`the elements ${elements}`, async () => {
      const dist = await buildSuite({ file: 'sweep/sweep-test.js', mode: 'production' });
      const results = await runSuite(dist, { browser, sweep: 'all', elements });
      const lines = results.flatMap(({ logs = [] }) => logs.map(({ text }) => String(text)));
      const tallies = lines.filter((line) => line.includes('swept '));

      console.log(tallies.map((line) => line.trim()).join('\n'));
      assertPassed(results);
      assert.equal(tallies.length, ELEMENTS.slice(from, from + BATCH).length);
    });
  }
}
