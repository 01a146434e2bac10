// npm run test:generated -- [--cases 10000] [--seed 1]

import { parseArgs } from 'node:util';

import { build } from './build.mjs';
import { runSuite } from './testem.mjs';

const { values } = parseArgs({
  options: { cases: { type: 'string', default: '10000' }, seed: { type: 'string', default: '1' } },
});

for (const [name, value] of Object.entries(values)) {
  if (!/^[1-9]\d*$/.test(value))
    throw new Error(`--${name} takes a positive whole number, but got "${value}".`);
}

const query = new URLSearchParams({ filter: 'Generated comparisons', ...values });
const results = await runSuite(await build('suite', { mode: 'development' }), { query });
const failed = results.filter(({ passed }) => !passed);

for (const { name, error } of failed) console.log(`${name}\n${error.message}\n`);
console.log(
  `${values.cases} cases in batches: ${results.length - failed.length} passed, ${failed.length} failed`,
);
process.exitCode = failed.length ? 1 : 0;
