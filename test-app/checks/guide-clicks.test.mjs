// The guide's menu, taken from its text, must lose no real click.

import assert from 'node:assert/strict';

import { build } from '../scripts/build.mjs';
import { examplesIn } from '../scripts/doc-examples.mjs';
import { writeFiles } from '../scripts/files.mjs';
import { test } from '../scripts/fixtures.mjs';

/** The menu stays as the guide has it. Its button gets a listener of its own. */
const withOwnListener = (source) => `import { on } from '@ember/modifier';
const hear = () => window.heard.push('target');
${source.replace('...attributes', '{{on "click" hear}} $&')}`;

test.beforeEach(async ({ visit }) => {
  const { files } = (await examplesIn('guide')).at(-1);
  await writeFiles('tmp/clicked-examples', {
    'menu.gts': files['src/menu.gts'],
    'button.gts': withOwnListener(files['src/button.gts']),
  });
  await visit(await build('guide-clicks', { entry: 'checks/guide-clicks.gjs' }));
});

/** Opens the menu, clicks an item, and waits for the menu to close. Gives who has heard the click. */
async function choose(page, name) {
  await page.getByText('File').click();
  await page.evaluate(() => (window.heard = []));
  await page.getByRole('menuitem', { name }).click();
  await page.getByRole('menu').waitFor({ state: 'detached' });
  return page.evaluate(() => window.heard);
}

test('the caller’s listener runs, and then the target’s own', async ({ page }) => {
  assert.deepEqual(await choose(page, 'Delete'), ['caller', 'target']);
});

test('a submit button submits its form, once', async ({ page }) => {
  assert.deepEqual(await choose(page, 'Send'), ['target', 'submit']);
});

test('a LinkTo goes through the router', async ({ page }) => {
  await choose(page, 'More');
  await page.getByRole('heading', { name: 'About' }).waitFor();

  assert.equal(await page.evaluate(() => window.wasLinkHandled), true);
});
