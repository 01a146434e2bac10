import { htmlSafe } from '@ember/template';
import { render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { rule, stateOf, update } from '../support/setup';
import { Box } from '../support/targets';
import { withAttributes } from './implementation';

rule(7, 'classes join', () => {
  const Classy = <template>
    <p class="before" ...attributes class="after"></p>
  </template>;

  test('in the order target, inner, outer, invocation, target', async function (assert) {
    await render(
      <template>
        {{#let (withAttributes (withAttributes Classy class="inner") class="outer") as |X|}}<X
            class="caller"
          />{{/let}}
      </template>,
    );

    assert.dom('p').hasAttribute('class', 'before inner outer caller after');
  });

  test('a bound class comes and goes as it does on the invocation', async function (assert) {
    const state = stateOf({ tone: 'red' });

    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes Classy class=state.tone) (withAttributes Box class=state.tone)
              as |X Y|
            }}<X /><Y />{{/let}}</:curried>
          <:oracle><Classy class={{state.tone}} /><Box class={{state.tone}} /></:oracle>
        </Compare>
      </template>,
    );

    for (const tone of [null, 'a b', '', false, 0, undefined, htmlSafe('safe')]) {
      await update(state, { tone });
      assertSame(assert);
    }
  });
});
