// npm run test:generated -- [--cases 10000] [--seed 1]

import { parseArgs } from 'node:util';

import { build } from './build.mjs';
import { printResults } from './report.mjs';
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

console.log(`${values.cases} cases, in batches:`);
process.exitCode = printResults(results);
