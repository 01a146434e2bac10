import '@shoelace-style/shoelace/dist/components/button/button.js';

import { find, render } from '@ember/test-helpers';
import { withAttributes, withLockedAttributes } from 'ember-with-attributes';
import { test } from 'qunit';

import { renderingModule, stateOf, update } from '../support/setup';

const Button = <template>
  <sl-button ...attributes>Save</sl-button>
</template>;

renderingModule('A Shoelace button as the element', () => {
  async function seen(selector) {
    const button = find(selector);
    await button.updateComplete;

    const { className, disabled, title } = button.shadowRoot.querySelector('button');
    return { classes: className.trim().split(/\s+/).sort(), disabled, title };
  }

  for (const [name, curry] of Object.entries({ withAttributes, withLockedAttributes })) {
    test(`it stays disabled when an equal key of ${name} goes`, async function (assert) {
      const state = stateOf({ object: { disabled: true } });
      const Disabled = <template><Button disabled ...attributes /></template>;

      await render(<template>{{#let (curry Disabled state.object) as |X|}}<X />{{/let}}</template>);

      for (const [object, isDisabled] of [
        [{}, true],
        [{ disabled: false }, false],
        [{}, true],
      ]) {
        await seen('sl-button');
        await update(state, { object });
        assert.strictEqual((await seen('sl-button')).disabled, isDisabled);
      }
    });
  }

  test('keys that come and go leave it as a fresh one is', async function (assert) {
    const state = stateOf({ object: { title: 'No', variant: 'danger' } });

    await render(
      <template>
        <Button id="bare" />
        <Button id="full" title="No" variant="danger" />
        {{#let (withAttributes Button state.object) as |X|}}<X id="curried" />{{/let}}
      </template>,
    );
    assert.deepEqual(await seen('#curried'), await seen('#full'));
    assert.notDeepEqual(await seen('#bare'), await seen('#full'));

    for (const [object, oracle] of [
      [{}, '#bare'],
      [state.object, '#full'],
      [{}, '#bare'],
    ]) {
      await update(state, { object });
      assert.deepEqual(await seen('#curried'), await seen(oracle));
    }
  });
});
