// npm run bench:profile -- [--variant withModifiers] [--shape 'per row'] [--of render|update|allocation]
// Where a warmed-up variant spends more than direct invocation does, by function. With
// `--variant ported --shape 'around elements'`, where the library does than its wrappers,
// and with `--variant 'merging result'`, where that does than the merging wrapper.

import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';

import { openBench } from './sample.mjs';

const { values: options } = parseArgs({
  options: {
    variant: { type: 'string', default: 'withModifiers' },
    shape: { type: 'string', default: 'per row' },
    of: { type: 'string', default: 'render' },
  },
});

const isLibrary = options.variant === 'ported';
const BASE =
  { ported: 'wrappers', 'merging result': 'merging wrapper' }[options.variant] ?? 'direct';
const ROWS = isLibrary ? 600 : 3000;
const CYCLES = 20;

const nameOf = ({ functionName, lineNumber }) => `${functionName} :${lineNumber + 1}`;

/** Each gives pairs of a function's name and its own cost. */
async function timeOf(cdp, action) {
  await cdp.send('Profiler.enable');
  await cdp.send('Profiler.setSamplingInterval', { interval: 200 });
  await cdp.send('Profiler.start');
  await action();
  const { nodes, samples, timeDeltas } = (await cdp.send('Profiler.stop')).profile;

  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
  return samples
    .map((id, index) => [nameOf(frames.get(id)), timeDeltas[index] * 1000])
    .filter(([name]) => !/^\((idle|program)\)/.test(name));
}

async function bytesOf(cdp, action) {
  await cdp.send('HeapProfiler.startSampling', {
    samplingInterval: 4096,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await action();

  const flatten = ({ callFrame, selfSize, children }) => [
    [nameOf(callFrame), selfSize],
    ...children.flatMap(flatten),
  ];
  return flatten((await cdp.send('HeapProfiler.stopSampling')).profile.head);
}

const KINDS = {
  render: ({ cdp, call }) => timeOf(cdp, () => call('render', ROWS)),
  allocation: ({ cdp, call }) => bytesOf(cdp, () => call('render', ROWS)),
  async update({ cdp, call }) {
    await call('render', ROWS);
    const costs = await timeOf(cdp, () => call('updates', 10));
    return costs.map(([name, cost]) => [name, cost / 10]);
  },
};

assert.ok(KINDS[options.of], `--of takes ${Object.keys(KINDS)}, but got "${options.of}".`);

process.env.PROFILE = 'true';
const bench = await openBench();
const table = {};

try {
  const variants = { direct: BASE, variant: options.variant };
  const pages = {};

  for (const [column, variant] of Object.entries(variants)) {
    pages[column] = await bench.open({ variant, shape: options.shape, rows: ROWS });
    for (let count = 0; count < 12; count++) await pages[column].cycle(count);
  }

  for (let count = 0; count < CYCLES; count++) {
    for (const [column, page] of Object.entries(pages)) {
      for (const [name, cost] of await KINDS[options.of](page)) {
        for (const row of ['total', name]) {
          table[row] ??= { direct: 0, variant: 0 };
          table[row][column] += cost / CYCLES / ROWS;
        }
      }

      await page.call('teardown');
    }
  }
} finally {
  await bench.close();
}

const added = ([, { direct, variant }]) => variant - direct;
const largest = Object.entries(table)
  .sort((a, b) => added(b) - added(a))
  .slice(0, 30)
  .map(([name, { direct, variant }]) => [
    name,
    { direct: Math.round(direct), [options.variant]: Math.round(variant) },
  ]);

const unit = options.of === 'allocation' ? 'Bytes' : 'Nanoseconds';
console.log(`${unit} for each row. Line numbers are those of tmp/bench-page/entry.js.`);
console.table(Object.fromEntries(largest));
