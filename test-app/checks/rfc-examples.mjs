// The RFC's menus, taken from its text, under real clicks. Both implementations run these tests.

import assert from 'node:assert/strict';
import { mkdir, writeFile } from 'node:fs/promises';
import { after, before, test } from 'node:test';

import { lexer } from 'marked';

import { RFC } from '../native/checks/rfc.mjs';
import { launchChromium } from '../scripts/browser.mjs';
import { buildEntry, serve } from '../scripts/build.mjs';

const blocksIn = (lang) =>
  lexer(RFC)
    .filter((token) => token.type === 'code' && token.lang === lang)
    .map(({ text }) => text);

/** A page that shows the example that its query names. The RFC leaves out only `isOpen` and `close`. */
function pageSource(helpers) {
  const [summary, equivalent, button, today, menu, caller, ...untested] = blocksIn('hbs');
  assert.deepEqual(untested, [], 'The RFC has an example that this page does not show.');

  const closable = (template) => `class extends Closable { <template>${template}</template> }`;
  const whileOpen = (template) => closable(`{{#if this.isOpen}}${template}{{/if}}`);
  const callerOf = (template) =>
    `(() => { const Menu = ${closable(template)}; return <template>${caller}</template>; })()`;
  const early = menu
    .replace('withListeners', 'withModifiers')
    .replace('click=this.close', '(modifier on "click" this.close)');

  return `
    ${blocksIn('js')[0].replace('@ember/helper', helpers)}
    import { hash } from '@ember/helper';
    import { on } from '@ember/modifier';
    import { renderComponent } from '@ember/renderer';
    import Component from '@glimmer/component';
    import { tracked } from '@glimmer/tracking';

    class Closable extends Component {
      @tracked isOpen = true;

      close = () => {
        window.heard.push('close');
        this.isOpen = false;
      };
    }

    const Button = <template>${button}</template>;
    const examples = {
      summary: ${whileOpen(summary)},
      equivalent: ${whileOpen(equivalent)},
      today: ${callerOf(today)},
      menu: ${callerOf(menu)},
      early: ${callerOf(early)},
    };

    window.heard = [];
    renderComponent(examples[location.search.slice(1)], {
      into: document.body,
      args: { delete: () => window.heard.push('delete') },
    });`;
}

export function testExamples({ native }) {
  const name = `rfc-examples-${native ? 'native' : 'polyfill'}`;
  let browser, site;

  before(async () => {
    const entry = `tmp/${name}.gjs`;
    await mkdir('tmp', { recursive: true });
    await writeFile(entry, pageSource(native ? '@ember/helper' : 'ember-with-attributes'));

    site = await serve(await buildEntry(name, entry, { native }));
    browser = await launchChromium();
  });

  after(async () => {
    await browser?.close();
    site?.close();
  });

  /** The item's attributes, who hears a click on it, and whether it is still there. */
  async function click(example, { isReal = true } = {}) {
    const page = await browser.newPage();
    page.setDefaultTimeout(10_000);
    await page.goto(`${site.url}?${example}`);

    const item = page.getByText('Delete');
    const attributes = await item.evaluate(({ role, className }) => ({ role, className }));
    await (isReal ? item.click() : item.dispatchEvent('click'));
    const heard = await page.evaluate(() => window.heard);
    const outcome = { ...attributes, heard, isOpen: (await item.count()) > 0 };

    await page.close();
    return outcome;
  }

  const works = { role: 'menuitem', heard: ['delete', 'close'], isOpen: false };

  test('the two templates of the RFC’s summary both delete, and then close', async () => {
    assert.deepEqual(await click('equivalent'), { ...works, className: '' });
    assert.deepEqual(await click('summary'), { ...works, className: '' });
  });

  test('the RFC’s menu gives its item a role and a class, and lets the caller hear first', async () => {
    assert.deepEqual(await click('menu'), { ...works, className: 'menu-item danger' });
  });

  test('with (component) alone, the item gets neither', async () => {
    const expected = { role: null, className: 'danger', heard: ['delete'], isOpen: true };

    assert.deepEqual(await click('today'), expected);
  });

  test('with withModifiers, the caller loses a real click, and a synthetic one hides that', async () => {
    assert.deepEqual((await click('early')).heard, ['close']);
    assert.deepEqual((await click('early', { isReal: false })).heard, ['close', 'delete']);
  });
}
