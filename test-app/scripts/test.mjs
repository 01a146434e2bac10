// Turns the options of `npm test` and `npm run test:generated` into a run of Playwright. They are
// listed in CONTRIBUTING.md.

import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';

import { execa } from 'execa';

import { writeRelease } from './releases.mjs';

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { name: text, release: text, mode: text, cases: text, seed: text },
});
const { name, release, mode, cases, seed } = values;

// A path may start at the repository's root, or at test-app.
const [given] = positionals;
const file = given && [resolve('..', given), resolve(given)].find(existsSync);
const isCheck = file?.endsWith('.test.mjs');

function expect(isMet, rule, value) {
  if (isMet) return;
  console.error(`${rule}, but got "${value}".`);
  process.exit(1);
}

const isTestFile = isCheck || /\/tests\/.*-test\.g?js$/.test(file);
const isCount = (value = '1') => /^[1-9]\d*$/.test(value);

expect(!given || (isTestFile && !positionals[1]), 'npm test takes one test file', positionals);
expect(
  /^(development|production)?$/.test(mode ?? ''),
  '--mode takes development or production',
  mode,
);
expect(isCount(cases), '--cases takes a positive whole number', cases);
expect(isCount(seed), '--seed takes a positive whole number', seed);

const env = { BUILD_MODE: mode, CASES: cases, SEED: seed };
let args = ['--project=quick'];
if (release) env.ADDON_SOURCE = await writeRelease(release);

if (isCheck) {
  args = [file, ...(name ? ['--grep', name] : [])];
} else if (file || name) {
  args.push('--grep', 'the rendering suite$');
  Object.assign(env, { TEST_FILE: file && relative('tests', file), TEST_NAME: name });
}

const run = execa({ preferLocal: true, stdio: 'inherit', reject: false, env });
process.exitCode = (await run`playwright test ${args}`).exitCode ?? 1;
