import { test } from '../../scripts/fixtures.mjs';
import { assertPassed, buildSuite, runGenerated, runSuite } from '../../scripts/qunit.mjs';

// `npm run test:generated` sets these. Otherwise this goes on from where `npm test` stops.
const { CASES: cases = 2000, SEED: seed = 7 } = process.env;

test(`${cases} generated cases, from seed ${seed}`, async () => {
  test.setTimeout(0);
  assertPassed(await runGenerated({ cases, seed }));
});

test('a part of the sweep', async () => {
  assertPassed(await runSuite(await buildSuite({ file: 'sweep/sweep-test.js' })));
});
