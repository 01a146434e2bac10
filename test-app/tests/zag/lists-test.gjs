import { array, hash } from '@ember/helper';
import { find, render, settled, triggerEvent } from '@ember/test-helpers';
import { collection } from '@zag-js/select';
import { test } from 'qunit';

import Combobox from '../../app/components/combobox.gts';
import Select from '../../app/components/fields/select.gts';
import { renderingModule } from '../support/setup';

const FRUITS = collection({ items: ['Apple', 'Pear'] });
const ignore = () => {};

/** Zag starts to listen outside a list in a task after the next frame. */
async function afterZag() {
  await new Promise((resolve) =>
    requestAnimationFrame(() => setTimeout(() => setTimeout(resolve))),
  );
  await settled();
}

/** In a real tap, Zag opens one list before the click gets to the document and closes the other. */
async function tap(selector) {
  await triggerEvent(selector, 'pointerdown', { pointerType: 'touch' });
  await triggerEvent(selector, 'pointerup', { pointerType: 'touch' });
  find(selector).click();
  await afterZag();
  await afterZag();
}

renderingModule('The Zag recipe: two lists', () => {
  test('with a select open, a tap on a combobox’s toggle opens that', async (assert) => {
    await render(
      <template>
        <Combobox @names={{array "Io"}} @onChange={{ignore}}>
          <:control as |control|><control.Input /><control.Toggle /></:control>
        </Combobox>
        <Select @props={{hash collection=FRUITS}}>Fruit</Select>
      </template>,
    );

    await tap('.picker button');
    assert.dom('.picker button').hasAria('expanded', 'true');

    await tap('.combobox button');
    assert.dom('.picker button').hasAria('expanded', 'false');
    assert.dom('.combobox button').hasAria('expanded', 'true');
  });
});
