// Native results and the polyfill's must nest in any order, as the polyfill's own do.

import assert from 'node:assert/strict';

import { build } from '../../scripts/build.mjs';
import { test } from '../../scripts/fixtures.mjs';

const SOURCES = ['native', 'polyfill'];
const [ALL_POLYFILL, ...MIXED] = SOURCES.flatMap((inner) =>
  SOURCES.flatMap((middle) => SOURCES.map((outer) => [inner, middle, outer])),
).reverse();

for (const mode of ['development', 'production']) {
  for (const order of MIXED) {
    test(`${order.join(' inside ')}, in ${mode}`, async ({ visit, call }) => {
      await visit(
        await build('native-nesting', { entry: 'native/checks/nesting.gjs', native: true, mode }),
      );

      for (const kind of ['Plain', 'Backed']) {
        const expected = await call('nest', ALL_POLYFILL, kind);
        const { html, heard } = expected[1][0];

        assert.match(html, /class="own inner middle outer caller".*"second".*id="locked"/);
        assert.equal(heard.length, 11);
        assert.deepEqual(await call('nest', order, kind), expected);
      }
    });
  }
}
