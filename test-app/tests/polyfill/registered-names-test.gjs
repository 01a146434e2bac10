import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { precompileTemplate } from '@ember/template-compilation';
import { render } from '@ember/test-helpers';
import { VERSION } from '@ember/version';
import { test } from 'qunit';

import { assertSame } from '../support/oracle';
import { renderingModule, stateOf, testIf, update } from '../support/setup';
import { Box, Classic, Custom, Glimmer } from '../support/targets';
import { withAttributes } from 'ember-with-attributes';

renderingModule('Polyfill: names that resolve at run time', () => {
  const ByName = setComponentTemplate(
    precompileTemplate(`
      <div id="curried">{{#let (with-attributes (component @name "a" label="b") title="t") as |X|}}<X class="c" />{{/let}}</div>
      <div id="oracle">{{#let (component @name "a" label="b") as |X|}}<X title="t" class="c" />{{/let}}</div>
    `),
    templateOnly(),
  );

  for (const [name, Target] of Object.entries({
    Box,
    Glimmer,
    Classic,
    Custom,
    'a result of ours': withAttributes(Box, { class: 'inner', title: 'inner' }),
  })) {
    test(`${name}, registered under a name`, async function (assert) {
      this.owner.register('component:some-target', Target);

      await render(<template><ByName @name="some-target" /></template>);

      assertSame(assert);
    });
  }

  test('a resolver may read tracked state that then changes', async function (assert) {
    const state = stateOf({ theme: 'light' });
    const themes = [];
    const { factoryFor } = this.owner;
    this.owner.factoryFor = function (name) {
      if (name === 'component:item') themes.push(state.theme);
      return factoryFor.call(this, name);
    };

    await render(
      precompileTemplate(
        '{{#let (with-attributes (component "item") title="t") as |X|}}<X />{{/let}}',
      ),
    );
    await update(state, { theme: 'dark' });

    assert.strictEqual(themes[0], 'light');
    assert.dom('li').hasAttribute('title', 't');
  });

  test('the built-in link-to', async function (assert) {
    await render(
      precompileTemplate(
        '{{#let (with-attributes (component "link-to" route="index") class="a") as |X|}}<X>Home</X>{{/let}}',
      ),
    );

    assert.dom('a.a').hasText('Home');
  });

  testIf(parseInt(VERSION) < 6)(
    'a template that is registered apart, before Ember 6',
    async function (assert) {
      this.owner.register(
        'template:components/some-target',
        precompileTemplate('<p ...attributes>{{@label}}</p>'),
      );

      await render(<template><ByName @name="some-target" /></template>);

      assertSame(assert);
    },
  );
});
