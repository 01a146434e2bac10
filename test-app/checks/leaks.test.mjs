// A row that has been removed must be collected, in production, and after an error too.

import assert from 'node:assert/strict';
import { test } from 'node:test';

import { browse } from '../matrix/browse.mjs';
import { buildEntry } from '../scripts/build.mjs';

const ROWS = 50;

/** V8's compiler can hold an object for a moment, so this collects a few times. */
async function survivors(page, tries = 10) {
  await page.requestGC();
  const count = await page.evaluate(() => window.countAlive());
  return count && tries > 1 ? survivors(page, tries - 1) : count;
}

for (const mode of ['development', 'production']) {
  test(`rows are freed, in ${mode}`, async (t) => {
    const { page, url } = await browse(t, await buildEntry('leaks', 'checks/leaks.gjs', { mode }));
    await page.goto(url);

    async function testEachKind(suffix) {
      for (const kind of await page.evaluate(() => window.kinds)) {
        await t.test(kind + suffix, async () => {
          assert.equal(await page.evaluate((args) => window.cycle(...args), [kind, ROWS]), ROWS);
          assert.equal(await survivors(page), 0);
        });
      }
    }

    await testEachKind('');

    // In development, Ember renders nothing more after an error.
    if (mode === 'production') {
      assert.equal(await page.evaluate(() => window.breakOneRender()), 'broken');
      await testEachKind(', after a render has thrown');
    }
  });
}
