import { findAll, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { rule, stateOf, update } from '../support/setup';
import { Box, spy } from '../support/targets';
import { withAttributes, withModifiers } from './implementation';

rule(5, 'every ...attributes in the target gets them', () => {
  test('each element gets the attributes, and its own instance of each modifier', async function (assert) {
    const log = [];
    const Twice = <template>
      <i ...attributes></i><u></u><Box ...attributes />
    </template>;

    await render(
      <template>
        {{#let (withModifiers (withAttributes Twice title="t") (modifier spy log "m")) as |X|}}<X
          />{{/let}}
      </template>,
    );

    assert.deepEqual(
      findAll('[title=t]').map((found) => found.localName),
      ['i', 'div'],
    );
    assert.deepEqual(log, ['install m', 'install m']);
  });

  test('an element that appears later gets the current values', async function (assert) {
    const state = stateOf({ open: false, title: 'a' });
    const Later = <template>
      {{#if state.open}}<p ...attributes></p>{{/if}}
    </template>;

    await render(
      <template>
        {{#let (withAttributes Later title=state.title) as |X|}}<X lang="en" />{{/let}}
      </template>,
    );
    await update(state, { title: 'b' });
    await update(state, { open: true });

    assert.dom('p').hasAttribute('title', 'b').hasAttribute('lang', 'en');
  });

  test('a target with no ...attributes ignores them, and does not read them', async function (assert) {
    const Closed = <template>
      <p>closed</p>
    </template>;
    const source = {
      get title() {
        throw new Error('read');
      },
    };

    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes Closed title=source.title) as |X|}}<X
              />{{/let}}</:curried>
          <:oracle><Closed title={{source.title}} /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });
});
