// All of tests/sweep, of which `npm test` runs a seeded part.

import { build } from '../scripts/build.mjs';
import { report } from '../scripts/report.mjs';
import { runSuite } from '../scripts/testem.mjs';

export async function testSweep(t, browser) {
  const env = { FORCE_BUILD_TESTS: 'true' };
  const dist = await build(`sweep-${browser}`, { mode: 'production', env });
  const results = await runSuite(dist, { browser, query: 'filter=Sweep&sweep=all' });
  await report(t, results);

  const tallies = results
    .flatMap(({ logs }) => logs)
    .flatMap((line) => String(line).match(/(?<=swept ){.*}/) ?? [])
    .map((json) => JSON.parse(json));

  const sum = (count) => tallies.reduce((total, tally) => total + count(tally), 0);
  t.diagnostic(
    `${tallies.length} elements, ${sum(({ properties }) => properties)} properties, ${sum(({ orders }) => orders)} orders`,
  );

  for (const reason of new Set(tallies.flatMap(({ excluded }) => Object.keys(excluded)))) {
    const names = tallies.flatMap(({ excluded }) => excluded[reason] ?? []);
    t.diagnostic(`left out ${names.length} times (${[...new Set(names)].join(', ')}): ${reason}`);
  }
}
