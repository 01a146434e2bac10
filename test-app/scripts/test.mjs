// npm test -- [file] [--name text] [--release commit] [--mode development|production]

import { existsSync, readdirSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';

import { execa } from 'execa';

import { build } from './build.mjs';
import { writeRelease } from './releases.mjs';
import { printResults } from './report.mjs';
import { runSuite } from './testem.mjs';

const {
  values: { name, release, mode },
  positionals: [given, ...extra],
} = parseArgs({
  allowPositionals: true,
  options: { name: { type: 'string' }, release: { type: 'string' }, mode: { type: 'string' } },
});

// A path may start at the repository's root, or at test-app.
const file = given && [resolve('..', given), resolve(given)].find(existsSync);

if (extra.length || (given && !/(\.test\.mjs|\/tests\/.*-test\.g?js)$/.test(file ?? ''))) {
  refuse(`npm test takes one test file, but got "${[given, ...extra].join(' ')}".`);
}

if (mode && !['development', 'production'].includes(mode)) {
  refuse(`--mode takes development or production, but got "${mode}".`);
}

if ((release || mode) && !file && !name) refuse('--release and --mode need a file or a --name.');

// Every build reads these two, also in the process of a check.
if (mode) process.env.BUILD_MODE = mode;

if (release) {
  process.env.RELEASE_FOLDER = resolve('tmp/tested-release');
  await writeRelease(release, process.env.RELEASE_FOLDER);
}

function refuse(message) {
  console.error(message);
  process.exit(1);
}

async function runChecks(files) {
  const pattern = name ? [`--test-name-pattern=${name}`] : [];
  const run = execa({ stdio: 'inherit', reject: false });
  return (await run`npm run node-test -- ${pattern} ${files}`).exitCode;
}

async function runRenderingTests() {
  const onlyFile = {
    file: 'tests/index\\.html',
    from: String.raw`\./\*\*/\*-test\.\{js,gjs\}`,
    to: `./${relative('tests', file ?? '')}`,
  };
  const env = { FORCE_BUILD_TESTS: 'true', REWRITES: JSON.stringify(file ? [onlyFile] : []) };
  const query = new URLSearchParams(name ? { filter: name } : {});
  const results = await runSuite(await build('suite', { mode: 'development', env }), { query });
  return printResults(results);
}

if (!file && !name) {
  const checks = readdirSync('checks').filter((each) => each.endsWith('.test.mjs'));
  process.exitCode = await runChecks(checks.map((each) => `checks/${each}`));
} else {
  process.exitCode = await (file?.endsWith('.mjs') ? runChecks([file]) : runRenderingTests());
}
