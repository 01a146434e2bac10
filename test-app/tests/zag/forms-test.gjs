import { array, hash } from '@ember/helper';
import { click, find, render, select as choose, settled, waitUntil } from '@ember/test-helpers';
import * as zagSelect from '@zag-js/select';
import { test } from 'qunit';

import Checkbox from '../../app/components/fields/checkbox.gts';
import Slider from '../../app/components/fields/slider.gts';
import Select from '../../app/components/fields/select.gts';
import Part from '../../app/components/part.gts';
import { Machine } from '../../app/zag.gts';
import { renderingModule, stateOf, update } from '../support/setup';

const listOf = (...items) => zagSelect.collection({ items });
const fruits = listOf('apple', 'pear', 'plum');

const NativeSelect = <template>
  <select ...attributes>{{yield}}</select>
</template>;

/** Unlike the demo's, its options say nothing of what is selected. */
const BareSelect = <template>
  <Machine @zag={{zagSelect}} @props={{@props}} as |api|>
    <Part @as={{NativeSelect}} @props={{(api.getHiddenSelectProps)}}>
      {{#each api.collection.items as |item|}}<option>{{item}}</option>{{/each}}
    </Part>
  </Machine>
</template>;

const submitted = () => new URLSearchParams(new FormData(find('form'))).toString();

function reset() {
  find('form').reset();
  return settled();
}

renderingModule('The Zag recipe: what a form submits', () => {
  for (const [name, props, expected] of [
    ['one value', { defaultValue: ['pear'] }, 'f=pear'],
    ['no value', {}, ''],
    ['several values', { multiple: true, defaultValue: ['pear', 'plum'] }, 'f=pear&f=plum'],
  ]) {
    test(`a select with ${name}, at first and after a reset`, async function (assert) {
      const all = { name: 'f', collection: fruits, ...props };

      await render(
        <template>
          <form><BareSelect @props={{all}} /></form>
        </template>,
      );
      assert.strictEqual(submitted(), expected);

      await reset();
      assert.strictEqual(submitted(), expected, 'with nothing changed');

      await choose('select', 'apple');
      assert.strictEqual(submitted(), 'f=apple');
      await reset();
      assert.strictEqual(submitted(), expected);
    });
  }

  test('a select whose options come later', async function (assert) {
    const state = stateOf({ name: 'f', collection: listOf(), defaultValue: ['pear'] });

    await render(
      <template>
        <form><BareSelect @props={{state}} /></form>
      </template>,
    );
    await update(state, { collection: listOf('apple') });
    assert.strictEqual(submitted(), '');

    await update(state, { collection: fruits });
    assert.strictEqual(submitted(), 'f=pear');
  });

  test('controlled fields follow their props, and not a change that was refused', async function (assert) {
    const state = stateOf({ volume: 20, fruit: 'pear', ice: true });

    await render(
      <template>
        <form>
          <Slider @props={{hash name="v" value=(array state.volume)}} />
          <BareSelect @props={{hash name="f" collection=fruits value=(array state.fruit)}} />
          <Checkbox @props={{hash name="i" checked=state.ice}} />
        </form>
      </template>,
    );
    await click('[type=checkbox]');
    await choose('select', 'apple');
    assert.strictEqual(submitted(), 'v=20&f=pear&i=on');

    await update(state, { volume: 30, fruit: 'plum', ice: false });
    assert.strictEqual(submitted(), 'v=30&f=plum');

    await reset();
    assert.strictEqual(submitted(), 'v=30&f=plum');
  });

  test('a disabled fieldset disables the machine in it', async function (assert) {
    await render(
      <template>
        <fieldset disabled><Slider /></fieldset>
      </template>,
    );

    assert.dom('[data-part=control]').hasAttribute('data-disabled');
  });

  test('a controlled `open` opens and closes a select', async function (assert) {
    const state = stateOf({ collection: fruits, open: false });

    await render(<template><Select @props={{state}} /></template>);

    for (const open of [true, false]) {
      await update(state, { open });
      await waitUntil(() => find('[role=listbox]').hidden !== open);
      assert.dom('[role=combobox]').hasAria('expanded', String(open));
    }
  });
});
