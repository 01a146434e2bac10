// The RFC's menus, taken from its text, under real clicks. Both implementations run these tests.

import assert from 'node:assert/strict';

import { lexer } from 'marked';

import { RFC } from '../native/checks/rfc.mjs';
import { build } from '../scripts/build.mjs';
import { assertTypes, writeFiles } from '../scripts/files.mjs';
import { test as base } from '../scripts/fixtures.mjs';

const blocksIn = (lang) =>
  lexer(RFC)
    .filter((token) => token.type === 'code' && token.lang === lang)
    .map(({ text }) => text);

/** The RFC's modules: its button, and its menu with a wrapper and with the helpers. */
function modulesOf(helpers) {
  const [button, wrapper, menu, ...untested] = blocksIn('gts');
  assert.deepEqual(untested, [], 'The RFC has a module that is not tested.');

  const curried = menu.replace(
    /import \{ hash, (.*) \} from .*/,
    `import { hash } from '@ember/helper';\nimport { $1 } from '${helpers}';`,
  );
  return { 'button.gts': button, 'wrapper.gts': wrapper, 'menu.gts': curried };
}

/** A page that shows the example that its query names. The RFC leaves out only `isOpen` and `close`. */
function pageSource(helpers) {
  const [summary, equivalent, today, caller, ...untested] = blocksIn('hbs');
  assert.deepEqual(untested, [], 'The RFC has an example that this page does not show.');

  const closable = (template) => `class extends Closable { <template>${template}</template> }`;
  const whileOpen = (template) => closable(`{{#if this.isOpen}}${template}{{/if}}`);
  const callerOf = (menu) => `((Menu) => ${whileOpen(caller)})(${menu})`;
  const early = summary
    .replace('withListeners', 'withModifiers')
    .replace('click=this.close', '(modifier on "click" this.close)');

  return `
    import { withAttributes, withListeners, withModifiers } from '${helpers}';
    import { hash } from '@ember/helper';
    import { on } from '@ember/modifier';
    import { renderComponent } from '@ember/renderer';
    import Component from '@glimmer/component';
    import { tracked } from '@glimmer/tracking';
    import { Button } from './button.gts';
    import { Menu as CurriedMenu } from './menu.gts';
    import { Menu as WrappedMenu } from './wrapper.gts';

    class Closable extends Component {
      @tracked isOpen = true;

      close = () => {
        window.heard.push('close');
        this.isOpen = false;
      };
    }

    const examples = {
      summary: ${whileOpen(summary)},
      equivalent: ${whileOpen(equivalent)},
      today: ${callerOf(closable(today))},
      menu: ${callerOf('CurriedMenu')},
      wrapper: ${callerOf('WrappedMenu')},
      early: ${whileOpen(early)},
    };

    window.heard = [];
    renderComponent(examples[location.search.slice(1)], {
      into: document.body,
      args: { delete: () => window.heard.push('delete') },
    });`;
}

export function testExamples({ native }) {
  const name = `rfc-examples-${native ? 'native' : 'polyfill'}`;
  const folder = `tmp/${name}-source`;
  const helpers = native ? '@ember/helper' : 'ember-with-attributes';

  const test = base.extend({
    /** The item's attributes, who hears a click on it, and whether it is still there. */
    click: ({ page, visit }, use) =>
      use(async (example, { isReal = true } = {}) => {
        await visit(await build(name, { entry: `${folder}/page.gjs`, native }), `?${example}`);

        const item = page.getByText('Delete');
        const attributes = await item.evaluate(({ role, className }) => ({ role, className }));
        await (isReal ? item.click() : item.dispatchEvent('click'));
        // The menus close with `next`.
        await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
        const heard = await page.evaluate(() => window.heard);
        return { ...attributes, heard, isOpen: (await item.count()) > 0 };
      }),
  });

  test.beforeAll(() =>
    writeFiles(folder, { ...modulesOf(helpers), 'page.gjs': pageSource(helpers) }),
  );

  const works = { role: 'menuitem', heard: ['delete', 'close'], isOpen: false };

  test('the two templates of the RFC’s summary both delete, and then close', async ({ click }) => {
    assert.deepEqual(await click('equivalent'), { ...works, className: '' });
    assert.deepEqual(await click('summary'), { ...works, className: '' });
  });

  test('both of the RFC’s menus give the item a role and a class, and let the caller hear first', async ({
    click,
  }) => {
    assert.deepEqual(await click('wrapper'), { ...works, className: 'menu-item danger' });
    assert.deepEqual(await click('menu'), { ...works, className: 'menu-item danger' });
  });

  // Glint has no signatures for the native helpers.
  if (!native) {
    test('both menus pass Glint', async () => {
      assert.match((await assertTypes(folder, { include: ['*.gts'] })).join('\n'), /menu\.gts$/m);
    });
  }

  test('with (component) alone, the item gets neither', async ({ click }) => {
    const expected = { role: null, className: 'danger', heard: ['delete'], isOpen: true };

    assert.deepEqual(await click('today'), expected);
  });

  test('with withModifiers, the caller loses a real click, and a synthetic one hides that', async ({
    click,
  }) => {
    assert.deepEqual((await click('early')).heard, ['close']);
    assert.deepEqual((await click('early', { isReal: false })).heard, ['close', 'delete']);
  });
}
