import { capabilities, setModifierManager } from '@ember/modifier';
import { find, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { rule, stateOf, update } from '../support/setup';
import { Box } from '../support/targets';
import { warnings } from '../support/warnings';
import { withAttributes, withListeners, withMerging } from './implementation';

customElements.define(
  'x-counter',
  class extends HTMLElement {
    minLength = 0;
  },
);

rule(24, 'a right use renders, and does not warn', (hooks) => {
  hooks.afterEach((assert) => assert.deepEqual(warnings, []));

  test('a camel-cased property that a custom element defines', async function (assert) {
    const Counter = <template>
      <x-counter ...attributes></x-counter>
    </template>;
    const object = { minLength: 5 };

    await render(
      <template>
        {{#let (withAttributes Counter minLength=5) as |X|}}<X id="named" />{{/let}}
        {{#let (withAttributes Counter object) as |X|}}<X id="key" />{{/let}}
      </template>,
    );

    assert.deepEqual([find('#named').minLength, find('#key').minLength], [5, 5]);
  });

  for (const name of ['ownerDocument', 'namespaceURI', 'localName']) {
    test(`a form with a field named ${name}`, async function (assert) {
      const Form = <template>
        <form ...attributes><input aria-label="Field" name={{name}} /></form>
      </template>;
      const state = stateOf({ title: 'a' });

      await render(
        <template>{{#let (withAttributes Form title=state.title) as |X|}}<X />{{/let}}</template>,
      );
      await update(state, { title: 'b' });

      assert.strictEqual(find('form').title, 'b');
    });
  }

  test('a modifier that is a frozen plain object, given to withListeners', async function (assert) {
    const manager = {
      capabilities: capabilities('3.22'),
      createModifier: () => ({}),
      installModifier: (_state, element) => element.setAttribute('data-marked', ''),
      updateModifier() {},
      destroyModifier() {},
    };
    const mark = Object.freeze(setModifierManager(() => manager, { label: 'mark' }));
    const Marked = withListeners(Box, mark);

    await render(<template><Marked /></template>);

    assert.dom('[data-marked]').exists();
  });

  test('a merge function with a rest parameter that drops a part on purpose', async function (assert) {
    const second = (first, second, ...rest) => rest.length && second;

    await render(
      <template>
        {{#let (withMerging (withAttributes Box data-pick="a") data-pick=second) as |Inner|}}
          {{#let (withAttributes Inner data-pick="b") as |X|}}<X data-pick="c" />{{/let}}
        {{/let}}
      </template>,
    );

    assert.dom('[data-pick=b]').exists();
  });
});
