import { on } from '@ember/modifier';
import { click, render } from '@ember/test-helpers';
import BasicDropdown from 'ember-basic-dropdown/components/basic-dropdown';
import { element } from 'ember-element-helper';
import { Toggle } from 'ember-primitives/components/toggle';
import { Curried, withAttributes, withModifiers } from 'ember-with-attributes';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { renderingModule, stateOf, update } from '../support/setup';

renderingModule('Components from npm as targets', () => {
  test('ember-basic-dropdown’s trigger', async function (assert) {
    const clicked = () => assert.step('clicked');

    await render(
      <template>
        <BasicDropdown @renderInPlace={{true}} as |dropdown|>
          <Compare>
            <:curried>{{#let
                (withModifiers
                  (withAttributes dropdown.Trigger class="mine" aria-label="Open")
                  (modifier on "click" clicked)
                )
                as |Trigger|
              }}<Trigger>Open</Trigger>{{/let}}</:curried>
            <:oracle><dropdown.Trigger
                class="mine"
                aria-label="Open"
              >Open</dropdown.Trigger></:oracle>
          </Compare>
          <dropdown.Content>Inside</dropdown.Content>
        </BasicDropdown>
      </template>,
    );
    assertSame(assert);

    await click('#curried .mine');
    assertSame(assert);
    assert.dom('.ember-basic-dropdown-content').hasText('Inside');
    assert.verifySteps(['clicked']);
  });

  test('ember-primitives’ Toggle', async function (assert) {
    const state = stateOf({ tone: 'a' });

    await render(
      <template>
        <Compare>
          <:curried><Curried @component={{Toggle}} @pressed={{false}} class={{state.tone}} as |X|><X
              >Bold</X></Curried></:curried>
          <:oracle><Toggle @pressed={{false}} class={{state.tone}}>Bold</Toggle></:oracle>
        </Compare>
      </template>,
    );
    await click('#curried button');
    await click('#oracle button');
    await update(state, { tone: 'b' });

    assertSame(assert);
    assert.dom('#curried button').hasAttribute('aria-pressed', 'true').hasClass('b');
  });

  test('ember-element-helper, as its tag changes', async function (assert) {
    const state = stateOf({ tag: 'h1' });

    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes (element state.tag) class="title") as |X|}}<X
              >Title</X>{{/let}}</:curried>
          <:oracle>{{#let (element state.tag) as |X|}}<X class="title">Title</X>{{/let}}</:oracle>
        </Compare>
      </template>,
    );

    for (const tag of ['h2', '', 'a']) {
      await update(state, { tag });
      assertSame(assert);
    }
  });
});
