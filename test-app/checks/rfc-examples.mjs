// The RFC's menus, taken from its text, under real clicks. Both implementations run these tests.

import assert from 'node:assert/strict';

import { lexer, walkTokens } from 'marked';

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

/** The RFC's signatures, with the types that it describes in words. */
function signaturesSource() {
  const [signatures, ...untested] = blocksIn('ts');
  assert.deepEqual(untested, [], 'The RFC has types that are not tested.');

  return `
    import type { ModifierLike } from '@glint/template';
    import type { AttributesOf, ListenersOf, Target as TargetOf } from 'ember-with-attributes';

    type Target = TargetOf<Element>;
    type ElementOf<T> = T extends TargetOf<infer El> ? El : never;

    ${signatures}

    export { withAttributes, withListeners, withModifiers };`;
}

/** What those signatures must accept and refuse. */
const USES = `
  import { on } from '@ember/modifier';
  import Component from '@glimmer/component';
  import { Button } from './button.gts';
  import { withAttributes, withListeners, withModifiers } from './signatures.ts';
  import type { TOC } from '@ember/component/template-only';
  import type { ModifierLike } from '@glint/template';

  declare const Bare: TOC<{ Blocks: { default: [] } }>;
  declare const Maybe: typeof Button | false;
  declare const forButton: ModifierLike<{ Element: HTMLButtonElement }>;
  declare const forInput: ModifierLike<{ Element: HTMLInputElement }>;
  declare const tip: ModifierLike<{ Element: Element; Args: { Positional: [string] } }>;
  declare const onKey: (event: KeyboardEvent) => void;
  declare const Takes: TOC<{ Args: { button?: typeof Button; maybe?: typeof Button | null } }>;
  declare class List<T> extends Component<{
    Element: HTMLUListElement;
    Args: { items: T[] };
    Blocks: { default: [T] };
  }> {}
  declare const names: string[];

  <template>
    <Takes @button={{withAttributes Button type="submit" data-id="a"}} />
    <Takes @button={{withModifiers Button forButton false null}} />
    <Takes @button={{withModifiers Button (modifier tip "a")}} />
    <Takes @button={{withModifiers Button (modifier on "keyup" onKey)}} />
    <Takes @button={{withListeners Button forButton}} />
    <Takes @button={{withListeners Button (modifier tip "a") keyup=onKey}} />
    <Takes @button={{withListeners Button forButton keyup=onKey click=null}} />
    <Takes @maybe={{withListeners (withAttributes Maybe title="a") keyup=onKey}} />
    {{#let (withAttributes List title="a") as |Titled|}}
      <Titled @items={{names}} as |name|>{{name.length}}</Titled>
    {{/let}}

    {{! @glint-expect-error: the result may be null }}
    <Takes @button={{withAttributes Maybe title="a"}} />
    {{! @glint-expect-error: a string is no target }}
    {{#if (withAttributes "button" title="a")}}{{/if}}
    {{! @glint-expect-error: the target has no Element }}
    {{#if (withAttributes Bare title="a")}}{{/if}}
    {{! @glint-expect-error: a button has no such attribute }}
    <Takes @button={{withAttributes Button href="a"}} />
    {{! @glint-expect-error: the modifier is for another element }}
    <Takes @button={{withModifiers Button forInput}} />
    {{! @glint-expect-error: the modifier lacks its argument }}
    <Takes @button={{withListeners Button tip}} />
    {{! @glint-expect-error: the handler is for another event }}
    <Takes @button={{withListeners Button click=onKey}} />
    {{! @glint-expect-error: it takes no named arguments }}
    <Takes @button={{withModifiers Button keyup=onKey}} />
  </template>`;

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

    test('the RFC’s signatures accept its menu, and refuse mistakes', async () => {
      const typed = `tmp/${name}-types`;
      const files = { 'signatures.ts': signaturesSource(), 'uses.gts': USES };
      await writeFiles(typed, { ...modulesOf('./signatures.ts'), ...files });

      assert.match((await assertTypes(typed, { include: ['*.gts'] })).join('\n'), /uses\.gts$/m);
    });

    test('the RFC has no link that would break in another repository', () => {
      const broken = [];
      walkTokens(lexer(RFC), ({ href }) => {
        if (href && !/^(https:|#)/.test(href)) broken.push(href);
      });

      assert.deepEqual(broken, []);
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
