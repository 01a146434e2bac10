import { render } from '@ember/test-helpers';
import { withAttributes, withLockedAttributes, withMerging } from 'ember-with-attributes';
import { test } from 'qunit';
import { twMerge } from 'tailwind-merge';

import { renderingModule, stateOf, update } from '../support/setup';

renderingModule('Ecosystem: tailwind-merge', () => {
  test('the caller’s classes replace the defaults that they conflict with, but no lock', async function (assert) {
    const state = stateOf({ caller: 'p-4 bg-red-500 block' });
    const Button = <template>
      <button type="button" class="px-2 py-1 rounded" ...attributes></button>
    </template>;

    await render(
      <template>
        {{#let
          (withMerging
            (withLockedAttributes (withAttributes Button class="bg-blue-500") class="flex")
            class=twMerge
          )
          as |X|
        }}<X class={{state.caller}} />{{/let}}
      </template>,
    );
    assert.dom('button').hasAttribute('class', 'rounded p-4 bg-red-500 flex');

    await update(state, { caller: null });
    assert.dom('button').hasAttribute('class', 'px-2 py-1 rounded bg-blue-500 flex');
  });
});
