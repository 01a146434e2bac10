// The guide's menu, taken from its text, must lose no real click.

import assert from 'node:assert/strict';
import { mkdir, writeFile } from 'node:fs/promises';
import { after, before, test } from 'node:test';

import { launchChromium } from '../scripts/browser.mjs';
import { buildEntry, serve } from '../scripts/build.mjs';
import { examplesIn } from '../scripts/doc-examples.mjs';

/** The menu stays as the guide has it. Its button gets a listener of its own. */
const withOwnListener = (source) => `import { on } from '@ember/modifier';
const hear = () => window.heard.push('target');
${source.replace('...attributes', '{{on "click" hear}} $&')}`;

let browser, site;

before(async () => {
  const { files } = (await examplesIn('guide')).at(-1);
  await mkdir('tmp/clicked-examples', { recursive: true });
  await writeFile('tmp/clicked-examples/menu.gts', files['src/menu.gts']);
  await writeFile('tmp/clicked-examples/button.gts', withOwnListener(files['src/button.gts']));

  site = await serve(await buildEntry('guide-clicks', 'checks/guide-clicks.gjs'));
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  site?.close();
});

/** Opens the menu, clicks an item, and waits for the menu to close. */
async function choose(t, name) {
  const page = await browser.newPage();
  t.after(() => page.close());
  page.setDefaultTimeout(10_000);

  await page.goto(site.url);
  await page.getByText('File').click();
  await page.evaluate(() => (window.heard = []));
  await page.getByRole('menuitem', { name }).click();
  await page.getByRole('menu').waitFor({ state: 'detached' });
  return page;
}

test('the caller’s listener runs, and then the target’s own', async (t) => {
  const page = await choose(t, 'Delete');

  assert.deepEqual(await page.evaluate(() => window.heard), ['caller', 'target']);
});

test('a submit button submits its form, once', async (t) => {
  const page = await choose(t, 'Send');

  assert.deepEqual(await page.evaluate(() => window.heard), ['target', 'submit']);
});

test('a LinkTo goes through the router', async (t) => {
  const page = await choose(t, 'More');
  await page.getByRole('heading', { name: 'About' }).waitFor();

  assert.equal(await page.evaluate(() => window.wasLinkHandled), true);
});
