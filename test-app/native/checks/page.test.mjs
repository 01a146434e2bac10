// What the suite cannot show, because it has no polyfill and no real clicks.

import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';

import { launchChromium } from '../../scripts/browser.mjs';
import { buildEntry, serve } from '../../scripts/build.mjs';

let server, browser, page;

before(async () => {
  server = await serve(await buildEntry('native-page', 'native/checks/page.gjs', { native: true }));
  browser = await launchChromium();
  page = await browser.newPage();
  page.setDefaultTimeout(10_000);
  await page.goto(server.url);
});

after(async () => {
  await browser?.close();
  server?.close();
});

test('the polyfill works on the native VM, beside the native helpers', async () => {
  const classes = await page.locator('p').evaluateAll((all) => all.map((p) => p.className));

  assert.deepEqual(classes, ['native own', 'polyfill own']);
});

test('an item that closes its menu loses the caller’s click, unless it has a wrapper’s order', async () => {
  for (const name of ['typed', 'curried', 'wrapper', 'late']) await page.getByText(name).click();

  assert.equal(await page.locator('button').count(), 0);
  assert.deepEqual(await page.evaluate(() => window.chosen), ['wrapper', 'late']);
});
