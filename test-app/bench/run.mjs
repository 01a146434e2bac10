// npm run bench -- [--only ratios,growth,leaks] [--rows 3000] [--samples 15] [--variants addon,object]
//   [--target class]

import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

import { median, quantile } from 'simple-statistics';

import { openBench } from './sample.mjs';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: 'ratios,growth,leaks' },
    rows: { type: 'string', default: '3000,30000' },
    target: { type: 'string', default: 'template-only' },
    samples: { type: 'string' },
    variants: {
      type: 'string',
      default:
        'wrapper,addon,<Curried>,object,withArguments,ember-curry-component,(modifier) alone',
    },
  },
});

assert.match(
  options.target,
  /^(template-only|class)$/,
  `--target takes template-only or class, but got "${options.target}".`,
);

const SHAPES = ['shared', 'per row'];
const METRICS = ['render', 'update', 'teardown', 'heap'];
const samplesFor = (rows) => Number(options.samples ?? (rows > 3000 ? 9 : 21));
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function printHead(title, ...cells) {
  console.log(`\n${title}\n`);
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

/** The ratio of the medians, and the middle half of the samples on the same scale. */
function ratio(samples, baseline) {
  const [low, middle, high] = quantile(samples, [0.25, 0.5, 0.75]).map((value) =>
    (value / median(baseline)).toFixed(2),
  );
  return `${middle} (${low}–${high})`;
}

/** Samples every case once in each round, starting each round with a different one. */
async function interleave(cases, rounds) {
  const samples = cases.map(() => []);

  for (let round = 0; round < rounds; round++) {
    for (const offset of cases.keys()) {
      const index = (round + offset) % cases.length;
      samples[index].push(await bench.sample(cases[index]));
    }
  }

  return samples;
}

const pluck = (samples, metric, per = 1) => samples.map((sample) => sample[metric] / per);

async function ratios() {
  const variants = ['direct', ...options.variants.split(',')];

  for (const rows of options.rows.split(',').map(Number)) {
    for (const shape of SHAPES) {
      const all = await interleave(
        variants.map((variant) => ({ variant, shape, rows, target: options.target })),
        samplesFor(rows),
      );
      const [direct] = all;

      assert.match(direct[0].result, new RegExp(`^${rows} rows, 1 click`));
      for (const { result } of all.flat())
        assert.equal(result, direct[0].result, 'The DOM differs.');

      printHead(`${rows} rows, ${shape}`, 'Variant', ...METRICS);
      printRow(
        'direct, median',
        ...METRICS.map((metric) =>
          metric === 'heap'
            ? `${(median(pluck(direct, metric)) / 1e6).toFixed(1)} MB`
            : `${median(pluck(direct, metric)).toFixed(1)} ms`,
        ),
      );

      all.forEach((samples, index) =>
        printRow(
          variants[index],
          ...METRICS.map((metric) => ratio(pluck(samples, metric), pluck(direct, metric))),
        ),
      );
    }
  }
}

async function growth() {
  printHead('Cost of one, large against small', 'Of a', ...METRICS);

  const pairs = [
    ...SHAPES.map((shape) => [
      `row (${shape}), 30,000 against 3,000`,
      'rows',
      [30_000, 3000],
      { variant: 'addon', shape },
    ]),
    ['layer, 100 against 10', 'depth', [100, 10], { rows: 300 }],
  ];

  for (const [title, key, sizes, rest] of pairs) {
    const [large, small] = await interleave(
      sizes.map((size) => ({ ...rest, [key]: size })),
      samplesFor(Infinity),
    );
    printRow(
      title,
      ...METRICS.map((metric) =>
        ratio(pluck(large, metric, sizes[0]), pluck(small, metric, sizes[1])),
      ),
    );
  }
}

async function leaks() {
  printHead(
    'Heap after 100,000 rows have each made and destroyed their own definitions',
    'Variant',
    'MB',
    'over direct',
  );
  let direct;

  for (const variant of ['direct', 'addon', '<Curried>', 'object', 'JavaScript']) {
    const end = await bench.inFreshPage({ variant, shape: 'per row' }, async ({ call, heap }) => {
      for (let batch = 0; batch < 100; batch++) {
        await call('render', 1000);
        await call('teardown');

        // A weak table stays as large as it ever was, which would otherwise depend on the collector's timing.
        await heap();
      }
      return (await heap()) / 1e6;
    });

    direct ??= end;
    printRow(variant, end.toFixed(2), (end - direct).toFixed(2));
  }
}

const sections = options.only
  .split(',')
  .map(
    (name) =>
      ({ ratios, growth, leaks })[name] ??
      assert.fail(`--only takes ratios, growth or leaks, but got "${name}".`),
  );
const bench = await openBench();

try {
  console.log(`Chromium ${bench.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const section of sections) await section();
} finally {
  await bench.close();
}
