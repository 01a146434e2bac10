// Native results and the polyfill's must nest in any order, as the polyfill's own do.

import assert from 'node:assert/strict';
import { test } from 'node:test';

import { browse } from '../../matrix/browse.mjs';
import { buildEntry } from '../../scripts/build.mjs';

const SOURCES = ['native', 'polyfill'];
const [ALL_POLYFILL, ...MIXED] = SOURCES.flatMap((inner) =>
  SOURCES.flatMap((middle) => SOURCES.map((outer) => [inner, middle, outer])),
).reverse();

for (const mode of ['development', 'production']) {
  test(`native and polyfilled results nest, in ${mode}`, async (t) => {
    const dist = await buildEntry('native-nesting', 'native/checks/nesting.gjs', {
      native: true,
      mode,
    });
    const { page, url } = await browse(t, dist);
    const nest = (...args) => page.evaluate((args) => window.nest(...args), args);
    await page.goto(url);

    for (const kind of ['Plain', 'Backed']) {
      const expected = await nest(ALL_POLYFILL, kind);
      assert.match(
        expected[1][0].html,
        /class="own inner middle outer caller".*"second".*id="locked"/,
      );
      assert.equal(expected[1][0].heard.length, 11);

      for (const order of MIXED) {
        await t.test(`${order.join(' inside ')}, on ${kind}`, async () => {
          assert.deepEqual(await nest(order, kind), expected);
        });
      }
    }
  });
}
