import { Input } from '@ember/component';
import { render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { rule } from '../support/setup';
import { Field } from '../support/targets';
import { withAttributes } from './implementation';

rule(9, 'a string literal means what it means in HTML', () => {
  test('draggable="false", required="" and value="a"', async function (assert) {
    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes Field draggable="false" required="" value="a" style="top: 0")
              as |X|
            }}<X />{{/let}}</:curried>
          <:oracle><Field draggable="false" required="" value="a" style="top: 0" /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
    assert.dom('#curried input').hasProperty('draggable', false).isRequired();
  });

  test('spellcheck="false" on Input (ember.js#18758)', async function (assert) {
    await render(
      <template>{{#let (withAttributes Input spellcheck="false") as |X|}}<X />{{/let}}</template>,
    );

    assert.dom('input').hasAttribute('spellcheck', 'false');
  });

  test('a string from data stays bound, even if it never changes', async function (assert) {
    const text = 'false';

    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes Field draggable=text value=text) as |X|}}<X
              />{{/let}}</:curried>
          <:oracle><Field draggable={{text}} value={{text}} /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });
});
