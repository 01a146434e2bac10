// Between the listeners of a real click, Ember can render. A synthetic click gives it no chance.

import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';

import { launchChromium } from '../scripts/browser.mjs';
import { buildEntry, serve } from '../scripts/build.mjs';

let browser, site;

before(async () => {
  site = await serve(await buildEntry('real-clicks', 'checks/real-clicks.gjs'));
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  site?.close();
});

/** What a click on this text logs, and whether its element is still there. */
async function click(text) {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    window.heard = [];
    console.log = (line) => window.heard.push(line);
  });
  await page.goto(site.url);

  const item = page.getByText(text, { exact: true });
  await item.click();
  const outcome = { heard: await page.evaluate(() => window.heard), left: await item.count() };

  await page.close();
  return outcome;
}

for (const [name, expected] of Object.entries({
  stays: { heard: ['caller', 'outer', 'inner', 'target'], left: 1 },
  closes: { heard: ['caller', 'outer'], left: 0 },
  vetoed: { heard: ['caller'], left: 1 },
})) {
  test(`withListeners is heard as a wrapper is: ${name}`, async () => {
    assert.deepEqual(await click(`wrapper, ${name}`), expected);
    assert.deepEqual(await click(`withListeners, ${name}`), expected);
    assert.deepEqual(await click(`late modifiers, ${name}`), expected);
  });
}

test('withModifiers comes before the caller, so closing there costs the caller its click', async () => {
  assert.deepEqual((await click('withModifiers, stays')).heard, ['outer', 'caller', 'target']);
  assert.deepEqual((await click('withModifiers, closes')).heard, ['outer']);
});

for (const name of ['replaced', 'removed', 'removed with its key']) {
  test(`a handler that is ${name} during a click still gets that click`, async () => {
    assert.deepEqual((await click(name)).heard, ['open', 'target']);
  });
}
