import { click, find, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { rule, stateOf, update } from '../support/setup';
import { Button, Field, Icon } from '../support/targets';
import { withAttributes } from './implementation';

rule(8, 'a bound value is set as Ember sets it', () => {
  test('as a property or an attribute, for every kind of value', async function (assert) {
    const state = stateOf({ v: 'a' });

    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes
                Field
                value=state.v
                disabled=state.v
                indeterminate=state.v
                aria-busy=state.v
                data-x=state.v
                list=state.v
              )
              as |X|
            }}<X />{{/let}}</:curried>
          <:oracle><Field
              value={{state.v}}
              disabled={{state.v}}
              indeterminate={{state.v}}
              aria-busy={{state.v}}
              data-x={{state.v}}
              list={{state.v}}
            /></:oracle>
        </Compare>
      </template>,
    );
    assertSame(assert);

    for (const v of [true, false, null, 0, '', undefined, 7, '<b>"text"</b>']) {
      await update(state, { v });
      assertSame(assert);
    }
  });

  test('type is set last, and the rest in the order written', async function (assert) {
    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes Field type="range" value=150 min=100 max=200) as |X|}}<X
              />{{/let}}</:curried>
          <:oracle><Field type="range" value={{150}} min={{100}} max={{200}} /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
    assert.dom('#curried input').hasValue('150');
  });

  test('a function is an event handler', async function (assert) {
    const onclick = () => assert.step('clicked');

    await render(
      <template>{{#let (withAttributes Button onclick=onclick) as |X|}}<X />{{/let}}</template>,
    );
    await click('button');

    assert.verifySteps(['clicked']);
  });

  test('SVG names keep their case, and xlink:href its namespace (ember.js#9298)', async function (assert) {
    const state = stateOf({ href: '#a' });

    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes
                Icon
                viewBox="0 0 1 1"
                xlink:href=state.href
                xml:lang="en"
                xmlns:xlink="x"
                xlink:other="y"
              )
              as |X|
            }}<X />{{/let}}</:curried>
          <:oracle><Icon
              viewBox="0 0 1 1"
              xlink:href={{state.href}}
              xml:lang="en"
              xmlns:xlink="x"
              xlink:other="y"
            /></:oracle>
        </Compare>
      </template>,
    );
    assertSame(assert);

    await update(state, { href: '#b' });
    assertSame(assert);
    assert.strictEqual(
      find('#curried use').getAttributeNS('http://www.w3.org/1999/xlink', 'href'),
      '#b',
    );
  });
});
