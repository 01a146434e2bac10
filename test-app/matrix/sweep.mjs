// All of tests/sweep, of which `npm test` runs a seeded part. It takes 15 to 45 minutes, so
// `SWEEP_FROM=60` goes on from the 60th element.

import assert from 'node:assert/strict';

import { build } from '../scripts/build.mjs';
import { report } from '../scripts/report.mjs';
import { runSuite } from '../scripts/testem.mjs';
import { ELEMENTS } from '../tests/sweep/elements.mjs';

/** Each batch gets a new browser, because Firefox does not free elements as fast as they are made. */
const BATCH = 8;

export async function testSweep(t, browser) {
  const env = { FORCE_BUILD_TESTS: 'true' };
  const dist = await build(`sweep-${browser}`, { mode: 'production', env });
  const first = Number(process.env.SWEEP_FROM ?? 0);
  const results = [];

  for (let from = first; from < ELEMENTS.length; from += BATCH) {
    const query = `filter=Sweep&sweep=all&elements=${from}-${from + BATCH}`;
    const batch = await runSuite(dist, { browser, query });

    await report(t, batch);
    results.push(...batch);
  }

  const tallies = results
    .flatMap(({ logs }) => logs)
    .flatMap((line) => String(line).match(/(?<=swept ){.*}/) ?? [])
    .map((json) => JSON.parse(json));

  assert.ok(tallies.length > 0, 'No element was swept.');
  assert.equal(tallies.length, ELEMENTS.length - first, 'Some elements were not swept.');

  const sum = (count) => tallies.reduce((total, tally) => total + count(tally), 0);
  t.diagnostic(
    `${tallies.length} elements, ${sum(({ properties }) => properties)} properties, ${sum(({ orders }) => orders)} orders`,
  );

  for (const reason of new Set(tallies.flatMap(({ excluded }) => Object.keys(excluded)))) {
    const names = tallies.flatMap(({ excluded }) => excluded[reason] ?? []);
    t.diagnostic(`left out ${names.length} times (${[...new Set(names)].join(', ')}): ${reason}`);
  }
}
