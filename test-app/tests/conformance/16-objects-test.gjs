import { hash } from '@ember/helper';
import { set } from '@ember/object';
import { fillIn, find, render, settled } from '@ember/test-helpers';
import { test } from 'qunit';
import { TrackedObject } from 'tracked-built-ins';

import { assertSame, Compare } from '../support/oracle';
import { rule, stateOf, update } from '../support/setup';
import { Box, Button, Field } from '../support/targets';
import { withAttributes } from './implementation';

rule(16, 'objects spread as bound attributes', () => {
  test('left to right, named arguments last, with classes joined', async function (assert) {
    const a = { class: 'a', title: 'a', lang: 'a', dir: 'ltr' };
    const b = { class: 'b', title: 'b', lang: 'b' };

    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes Box a null b undefined false class="c" lang="c")
              as |X|
            }}<X />{{/let}}</:curried>
          <:oracle><Box class="a b c" title="b" lang="c" dir="ltr" /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('only own enumerable keys count, getters included', async function (assert) {
    const state = stateOf({ title: 'a' });
    const object = Object.create(
      { lang: 'inherited' },
      {
        title: { enumerable: true, get: () => state.title },
        dir: { value: 'hidden' },
      },
    );
    const other = Object.assign(Object.create(null), { lang: 'en' });

    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes Box object) (withAttributes Box other object)
              as |X Y|
            }}<X /><Y />{{/let}}</:curried>
          <:oracle><Box title={{state.title}} /><Box lang="en" title={{state.title}} /></:oracle>
        </Compare>
      </template>,
    );
    await update(state, { title: 'b' });

    assertSame(assert);
  });

  test('a value behaves as {{object.name}} does', async function (assert) {
    const object = { draggable: 'false', spellcheck: false, value: 'a', 'data-a.b': 'dot' };

    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes Field object) as |X|}}<X />{{/let}}</:curried>
          <:oracle><Field
              draggable={{object.draggable}}
              spellcheck={{object.spellcheck}}
              value={{object.value}}
              data-a.b="dot"
            /></:oracle>
        </Compare>
      </template>,
    );
    set(object, 'value', 'b');
    await settled();

    assertSame(assert);
  });

  test('(hash) updates in place, and leaves its other values alone', async function (assert) {
    const state = stateOf({ title: 'a', value: 'initial' });

    await render(
      <template>
        {{#let (withAttributes Field (hash title=state.title value=state.value)) as |X|}}<X
          />{{/let}}
      </template>,
    );
    await fillIn('input', 'typed');
    await update(state, { title: 'b' });

    assert.dom('input').isFocused().hasAttribute('title', 'b').hasValue('typed');
  });

  test('a tracked object updates in place, and can gain and lose names', async function (assert) {
    const object = new TrackedObject({ title: 'a' });

    await render(<template>{{#let (withAttributes Button object) as |X|}}<X />{{/let}}</template>);
    const button = find('button');
    await update(object, { title: 'b' });
    assert.strictEqual(find('[title=b]'), button);

    delete object.title;
    await update(object, { lang: 'en' });
    assert.dom('button').hasAttribute('lang', 'en').doesNotHaveAttribute('title');
  });

  test('a new object with the same names, in any order, updates in place', async function (assert) {
    const state = stateOf({ object: { title: 'a', lang: 'a' } });

    await render(
      <template>{{#let (withAttributes Button state.object) as |X|}}<X />{{/let}}</template>,
    );
    const button = find('button');
    await update(state, { object: { lang: 'b', title: undefined } });

    assert.strictEqual(find('[lang=b]:not([title])'), button);
  });

  test('a name that moves between objects updates in place', async function (assert) {
    const defaults = { class: 'a', title: 'a' };
    const state = stateOf({ overrides: null });

    await render(
      <template>
        {{#let (withAttributes Button defaults state.overrides) as |X|}}<X />{{/let}}
      </template>,
    );
    const button = find('button');

    await update(state, { overrides: { class: 'b', title: 'b' } });
    assert.strictEqual(find('.a.b[title=b]'), button);

    await update(state, { overrides: { class: null } });
    assert.strictEqual(find('[class=a][title=a]'), button);
  });

  test('a changed set of names updates in place', async function (assert) {
    const state = stateOf({ object: { title: 'a' } });

    await render(
      <template>{{#let (withAttributes Button state.object) as |X|}}<X />{{/let}}</template>,
    );
    const button = find('button');
    await update(state, { object: { lang: 'en' } });

    assert.strictEqual(find('button'), button);
    assert.dom(button).hasAttribute('lang', 'en').doesNotHaveAttribute('title');
  });
});
