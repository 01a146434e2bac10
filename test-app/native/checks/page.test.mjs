// What the suite cannot show, because it has no polyfill and no real clicks.

import assert from 'node:assert/strict';

import { build } from '../../scripts/build.mjs';
import { test } from '../../scripts/fixtures.mjs';

test.beforeEach(async ({ visit }) => {
  await visit(await build('native-page', { entry: 'native/checks/page.gjs', native: true }));
});

test('the polyfill works on the native VM, beside the native helpers', async ({ page }) => {
  const classes = await page.locator('p').evaluateAll((all) => all.map((p) => p.className));

  assert.deepEqual(classes, ['native own', 'polyfill own']);
});

test('an item that closes its menu loses the caller’s click, unless it has a wrapper’s order', async ({
  page,
}) => {
  for (const name of ['typed', 'curried', 'wrapper', 'late']) await page.getByText(name).click();

  assert.equal(await page.locator('button').count(), 0);
  assert.deepEqual(await page.evaluate(() => window.chosen), ['wrapper', 'late']);
});
