import { hash } from '@ember/helper';
import { find, findAll, focus, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { rule, stateOf, update } from '../support/setup';
import { Box, Button, Glimmer, spy } from '../support/targets';
import { withAttributes, withModifiers } from './implementation';

rule(11, 'values update in place, and a new target re-creates', () => {
  test('a changed attribute, argument or modifier keeps the instance, element and focus (ember.js#13982)', async function (assert) {
    const state = stateOf({ tone: 'a', label: 'a', tips: false });
    const [instances, log] = [[], []];
    const onCreate = (instance) => instances.push(instance);

    await render(
      <template>
        {{#let
          (hash
            Item=(withModifiers
              (withAttributes
                (component Glimmer label=state.label onCreate=onCreate) class=state.tone
              )
              (if state.tips (modifier spy log "tip"))
            )
          )
          as |menu|
        }}<menu.Item />{{/let}}
      </template>,
    );
    const button = find('button');
    await focus(button);
    await update(state, { tone: 'b', label: 'b', tips: true });

    assert.dom(button).isFocused().hasClass('b').hasText('b');
    assert.deepEqual(log, ['install tip']);
    assert.strictEqual(instances.length, 1);
  });

  test('setting the same target again changes nothing, and another one re-creates', async function (assert) {
    const state = stateOf({ Target: Button });

    await render(
      <template>{{#let (withAttributes state.Target title="t") as |X|}}<X />{{/let}}</template>,
    );
    const button = find('button');

    await update(state, { Target: Button });
    assert.strictEqual(find('button'), button);

    await update(state, { Target: Glimmer });
    assert.false(button.isConnected);
    assert.dom('button').hasAttribute('title', 't');
  });

  test('in a bare {{x}}, a new target is followed as far as (component) follows it', async function (assert) {
    const state = stateOf({ Target: Button });

    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes state.Target) as |x|}}{{x}}{{/let}}</:curried>
          <:oracle>{{#let (component state.Target) as |x|}}{{x}}{{/let}}</:oracle>
        </Compare>
      </template>,
    );
    await update(state, { Target: Box });

    assertSame(assert);
  });

  test('rows keep their own values and elements when a list is reordered', async function (assert) {
    const state = stateOf({ rows: ['a', 'b', 'c'] });

    await render(
      <template>
        {{#each state.rows as |row index|}}{{#let
            (withAttributes Button title=row data-index=index)
            as |X|
          }}<X />{{/let}}{{/each}}
      </template>,
    );
    const [a, , c] = findAll('button');
    await update(state, { rows: ['c', 'a'] });

    assert.deepEqual(findAll('button'), [c, a]);
    assert.dom(c).hasAttribute('title', 'c').hasAttribute('data-index', '0');
  });
});
