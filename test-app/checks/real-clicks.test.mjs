// Between the listeners of a real click, Ember can render. A synthetic click gives it no chance.

import assert from 'node:assert/strict';

import { build } from '../scripts/build.mjs';
import { test as base } from '../scripts/fixtures.mjs';

const test = base.extend({
  /** What a click on this text logs, and whether its element is still there. */
  click: ({ page, visit }, use) =>
    use(async (text) => {
      await visit(await build('real-clicks', { entry: 'checks/real-clicks.gjs' }));
      await page.evaluate(() => {
        window.heard = [];
        console.log = (line) => window.heard.push(line);
      });

      const item = page.getByText(text, { exact: true });
      await item.click();
      return { heard: await page.evaluate(() => window.heard), left: await item.count() };
    }),
});

for (const [name, expected] of Object.entries({
  stays: { heard: ['caller', 'outer', 'inner', 'target'], left: 1 },
  closes: { heard: ['caller', 'outer'], left: 0 },
  vetoed: { heard: ['caller'], left: 1 },
})) {
  test(`withListeners is heard as a wrapper is: ${name}`, async ({ click }) => {
    assert.deepEqual(await click(`wrapper, ${name}`), expected);
    assert.deepEqual(await click(`withListeners, ${name}`), expected);
    assert.deepEqual(await click(`late modifiers, ${name}`), expected);
  });
}

test('withModifiers comes before the caller, so closing there costs the caller its click', async ({
  click,
}) => {
  assert.deepEqual((await click('withModifiers, stays')).heard, ['outer', 'caller', 'target']);
  assert.deepEqual((await click('withModifiers, closes')).heard, ['outer']);
});

for (const name of ['replaced', 'removed', 'removed with its key']) {
  test(`a handler that is ${name} during a click still gets that click`, async ({ click }) => {
    assert.deepEqual((await click(name)).heard, ['open', 'target']);
  });
}
