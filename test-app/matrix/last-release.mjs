// Runs the generated cases on the working tree and on a release. See tests/generated/verdicts.js.

import assert from 'node:assert/strict';
import { resolve } from 'node:path';

import { build } from '../scripts/build.mjs';
import { LAST_RELEASE, writeRelease } from '../scripts/releases.mjs';
import { report } from '../scripts/report.mjs';
import { runSuite } from '../scripts/testem.mjs';

const { RELEASE = LAST_RELEASE, CASES = 1600, SEED = 1 } = process.env;

/** `rewrites` may break the working tree, to show that the comparison notices. */
export async function compareWithRelease(rewrites = []) {
  await writeRelease(RELEASE, 'tmp/release');

  const withRelease = {
    file: 'tests/generated/release\\.js$',
    from: 'export const release = null',
    to: `export * as release from ${JSON.stringify(resolve('tmp/release/index.js'))}`,
  };
  const env = { REWRITES: JSON.stringify([withRelease, ...rewrites]) };
  const dist = await build('last-release', { mode: 'development', env });

  return runSuite(dist, { query: `filter=Generated&cases=${CASES}&seed=${SEED}&shrink=false` });
}

export async function testLastRelease(t) {
  const results = await compareWithRelease();

  t.diagnostic(`${CASES} cases, against ${RELEASE}`);
  await report(t, results);
  assert.ok(results.every(({ name }) => name.includes('beside a release')));
}
