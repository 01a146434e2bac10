// A row that has been removed must be collected, in production, and after an error too.

import assert from 'node:assert/strict';

import { expect } from '@playwright/test';

import { build } from '../../scripts/build.mjs';
import { test } from '../../scripts/fixtures.mjs';

const ROWS = 50;

// In development, Ember renders nothing more after an error.
for (const [mode, hasThrown] of [['development'], ['production'], ['production', true]]) {
  const when = hasThrown ? ', after a render has thrown' : '';

  test(`rows are freed, in ${mode}${when}`, async ({ page, visit, call }) => {
    await visit(await build('leaks', { entry: 'checks/slow/leaks.gjs', mode }));
    if (hasThrown) assert.equal(await call('breakOneRender'), 'broken');

    for (const kind of await page.evaluate(() => window.kinds)) {
      assert.equal(await call('cycle', kind, ROWS), ROWS);

      // V8's compiler can hold an object for a moment, so this may collect a few times.
      await expect.poll(() => page.requestGC().then(() => call('countAlive')), kind).toBe(0);
    }
  });
}
