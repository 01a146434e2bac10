// npm run bench:profile -- [shared]: where the first render of 30,000 rows spends its time, by function.

import { openBench } from './sample.mjs';

const VARIANTS = ['direct', '(modifier) alone', 'addon'];
const RUNS = 5;

process.env.PROFILE = 'true';
const bench = await openBench();
const table = {};

try {
  for (let run = 0; run < RUNS; run++) {
    for (const variant of VARIANTS) {
      const { profile } = await bench.inFreshPage(
        { variant, shape: process.argv[2] ?? 'per row' },
        async ({ call, cdp }) => {
          await cdp.send('Profiler.enable');
          await cdp.send('Profiler.start');
          await call('render', 30_000);
          return cdp.send('Profiler.stop');
        },
      );

      const frames = new Map(profile.nodes.map(({ id, callFrame }) => [id, callFrame]));

      profile.samples.forEach((id, index) => {
        const { functionName, lineNumber } = frames.get(id);
        if (functionName === '(idle)' || functionName === '(program)') return;

        for (const name of ['total', functionName || `entry.js:${lineNumber + 1}`]) {
          table[name] ??= Object.fromEntries(VARIANTS.map((key) => [key, 0]));
          table[name][variant] += profile.timeDeltas[index] / 1000 / RUNS;
        }
      });
    }
  }
} finally {
  await bench.close();
}

const added = ([, times]) => times.addon - times.direct;
const rounded = (times) =>
  Object.fromEntries(Object.entries(times).map(([key, ms]) => [key, Math.round(ms)]));
const largest = Object.entries(table)
  .sort((a, b) => added(b) - added(a))
  .slice(0, 25);

console.log('Self time in ms, for the functions where the addon adds most:');
console.table(Object.fromEntries(largest.map(([name, times]) => [name, rounded(times)])));
