// npm run bench -- [--long] [--only library,warm,constants,classes,merging,cold,growth,leaks,release]
//   [--variants object,native] [--rounds 2] [--target class]

import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

import { mean, median } from 'simple-statistics';

import { openBench } from './sample.mjs';

const USUAL = [
  'wrapper',
  'withModifiers',
  'withListeners',
  'withLockedAttributes',
  'object',
  'native',
];
const OTHERS = [
  'withMerging',
  '(hash)',
  '<Curried>',
  'withArguments',
  'withArguments with an object',
  'ember-curry-component',
  '(modifier) alone',
  'native, withModifiers',
  'native, unused',
];

const { values: options } = parseArgs({
  options: {
    long: { type: 'boolean' },
    only: { type: 'string' },
    variants: { type: 'string' },
    rounds: { type: 'string', default: '2' },
    target: { type: 'string', default: 'template-only' },
  },
});

const SECTIONS = { library, warm, constants, classes, merging, cold, growth, leaks, release };
const USUAL_SECTIONS = ['library', 'warm', 'constants', 'classes', 'merging'];
const LONG_SECTIONS = [...USUAL_SECTIONS, 'cold', 'growth', 'leaks'];
const sections = options.only?.split(',') ?? (options.long ? LONG_SECTIONS : USUAL_SECTIONS);
const variants = options.variants?.split(/,(?! )/) ?? [...USUAL, ...(options.long ? OTHERS : [])];

function assertOneOf(option, values, allowed) {
  for (const value of values) {
    assert.ok(
      allowed.includes(value),
      `--${option} takes ${allowed.join('; ')}, but got "${value}".`,
    );
  }
}

assertOneOf('only', sections, Object.keys(SECTIONS));
assertOneOf('variants', variants, [...USUAL, ...OTHERS]);
assertOneOf('target', [options.target], ['template-only', 'class']);
assert.match(options.rounds, /^[1-9]\d*$/, `--rounds takes a count, but got "${options.rounds}".`);

const ROWS = 3000;
const ITEMS = 600;
const SHAPES = ['shared', 'per row'];
const METRICS = ['render', 'update', 'heap'];
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function printHead(title, ...cells) {
  console.log(`\n${title}\n`);
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

/** Each round compares the cases in new pages. */
async function sample(cases, protocol, count = Number(options.rounds)) {
  const rounds = [];
  while (rounds.length < count) rounds.push(await bench.compare(cases, protocol));
  return rounds;
}

/** A render pays for its garbage. An update is too short for that: one collection would swamp it. */
const STATISTICS = { render: mean, update: median, heap: mean };

const figures = (rounds, index) =>
  METRICS.map((metric) => STATISTICS[metric](rounds.flatMap((round) => round[index][metric])));

function ratios(rounds, index, scale = 1) {
  const first = figures(rounds, 0);
  return figures(rounds, index).map((each, place) => ((scale * each) / first[place]).toFixed(2));
}

const TOLERANCE = 0.03;
const MAX_ROUNDS = 5;

/** The second case is the first again. While that differs from it, more rounds are added. */
async function sampleUntilSteady(cases, protocol) {
  const rounds = await sample(cases, protocol);
  const isSteady = () =>
    ratios(rounds, 1).every((ratio) => Math.abs(ratio - 1) < TOLERANCE + 0.005);

  while (!isSteady() && rounds.length < MAX_ROUNDS)
    rounds.push(...(await sample(cases, protocol, 1)));
  if (!isSteady())
    console.log(`After ${rounds.length} rounds, the control is still off by over ${TOLERANCE}.`);
  return rounds;
}

/** Prints each variant as a ratio to `base`, with a column for each shape. */
async function against(
  title,
  { base, others, shapes, rows, clicks = 1, target = options.target },
  take,
) {
  const names = [base, `${base}, again`, ...others];
  const byShape = [];

  for (const shape of shapes) {
    const rounds = await take(names.map((variant) => ({ variant, shape, rows, target })));
    const results = new Set(rounds.flat().map(({ result }) => result));

    assert.equal(results.size, 1, 'The DOM differs between variants.');
    assert.match([...results][0], new RegExp(`^${rows} rows, ${clicks} click`));
    byShape.push(rounds);
  }

  const absolute = (rounds) => {
    const [render, update, heap] = figures(rounds, 0);
    return `${render.toFixed(0)} ms / ${update.toFixed(1)} ms / ${(heap / 1e6).toFixed(1)} MB`;
  };

  printHead(`${title}, ${rows} rows: render / update / heap`, 'Variant', ...shapes);
  printRow(base, ...byShape.map(absolute));

  for (let index = 1; index < names.length; index++) {
    printRow(names[index], ...byShape.map((rounds) => ratios(rounds, index).join(' / ')));
  }
}

const LIBRARY = {
  base: 'wrappers',
  others: ['ported', 'native port'],
  shapes: ['around components', 'around elements'],
  rows: ITEMS,
};
const LIST = { base: 'direct', others: variants, shapes: SHAPES, rows: ROWS };

const warmedUp = (cases) => sampleUntilSteady(cases, { warmUps: 12, seconds: 10 * cases.length });

function library() {
  return against('A library, warmed up', LIBRARY, warmedUp);
}

function warm() {
  return against('Warmed up', LIST, warmedUp);
}

function constants() {
  const table = {
    base: 'named arguments',
    others: ['constant invocation', 'constant wrapper', 'frozen object', 'unfrozen object'],
    shapes: ['imported', 'yielded'],
  };
  return against('Constant attributes', { ...table, rows: ROWS, clicks: 0 }, warmedUp);
}

function classes() {
  const others = ['wrapper', 'withListeners'];
  return against('A class as the target', { ...LIST, others, target: 'class' }, warmedUp);
}

function merging() {
  const pair = { base: 'merging wrapper', others: ['merging result'] };
  return against('Merging class', { ...LIST, ...pair }, warmedUp);
}

function cold() {
  return against('The first render of a page', LIST, (cases) =>
    sample(cases, { warmUps: 0, seconds: 0 }, 5),
  );
}

/** Figures from two runs differ too much to show a regression, so this measures both in one. */
async function release() {
  printHead('Against the last release: render / update / heap', 'Variant', 'Again', 'Now');

  const measured = [
    ...variants
      .filter((variant) => !variant.startsWith('native'))
      .flatMap((variant) => SHAPES.map((shape) => ({ variant, shape, rows: ROWS }))),
    ...LIBRARY.shapes.map((shape) => ({ variant: 'ported', shape, rows: ITEMS })),
  ];

  for (const each of measured) {
    const now = { ...each, target: options.target };
    const last = { ...now, isLastRelease: true };
    const rounds = await sample([last, last, now], { warmUps: 12, seconds: 20 });

    printRow(
      `${each.variant}, ${each.shape}`,
      ...[1, 2].map((index) => ratios(rounds, index).join(' / ')),
    );
  }
}

async function growth() {
  printHead('The cost of each, at ten times as many', 'Of', ...METRICS);

  for (const [title, key, small, rest] of [
    ['3,000 rows, direct', 'rows', ROWS, { variant: 'direct', shape: 'shared' }],
    ['3,000 rows, shared', 'rows', ROWS, { variant: 'withModifiers', shape: 'shared' }],
    ['3,000 rows, per row', 'rows', ROWS, { variant: 'withModifiers', shape: 'per row' }],
    ['3,000 rows, with an object', 'rows', ROWS, { variant: 'object', shape: 'shared' }],
    ['100 keys', 'size', 100, { variant: 'keys', shape: 'shared', rows: 30 }],
    ['100 modifiers in a list', 'size', 100, { variant: 'list', shape: 'shared', rows: 30 }],
    ['10 layers', 'size', 10, { variant: 'layers', shape: 'shared', rows: 100 }],
  ]) {
    const cases = [small, small * 10].map((count) => ({ ...rest, [key]: count }));
    printRow(title, ...ratios(await sample(cases, { warmUps: 5, seconds: 25 }, 2), 1, 0.1));
  }
}

async function leaks() {
  printHead('What stays, in MB', 'After', 'the first 10,000', '100,000');

  /** A weak table stays as large as it ever was, so each batch is followed by a collection. */
  async function measure(title, options, batch) {
    const page = await bench.open(options);
    const heaps = [];

    for (let count = 0; count < 100; count++) {
      await batch(page.call);
      heaps.push(await page.heap());
    }

    await page.close();
    printRow(title, ...[heaps[9], heaps[99]].map((bytes) => (bytes / 1e6).toFixed(2)));
  }

  for (const variant of [
    'direct',
    'withModifiers',
    'withListeners',
    'withMerging',
    'object',
    '<Curried>',
    'JavaScript',
  ]) {
    await measure(`definitions, ${variant}`, { variant, shape: 'per row' }, async (call) => {
      await call('render', 1000);
      await call('teardown');
    });
  }

  await measure(
    'names on one element',
    { variant: 'names', shape: 'shared', size: 500 },
    async (call) => {
      await call('render', 1);
      await call('updates', 2);
    },
  );
}

const bench = await openBench();

try {
  console.log(`Chromium ${bench.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of sections) await SECTIONS[name]();
} finally {
  await bench.close();
}
