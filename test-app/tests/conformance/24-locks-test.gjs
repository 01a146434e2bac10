import { render } from '@ember/test-helpers';
import { isDevelopingApp } from '@embroider/macros';
import { test } from 'qunit';

import { rule, stateOf, update } from '../support/setup';
import { Button } from '../support/targets';
import { warnings } from '../support/warnings';
import { withAttributes, withLockedAttributes, withMerging } from './implementation';

rule(24, 'two locks that differ warn, and the inner one still wins', () => {
  const lock = (Target, ...objects) =>
    objects.reduce((X, each) => withLockedAttributes(X, each), Target);

  function assertWarned(assert, ...phrases) {
    assert.deepEqual(
      warnings.map((text) => phrases.filter((phrase) => text.includes(phrase))),
      isDevelopingApp() ? [phrases] : [],
      warnings.join(),
    );
  }

  test('with both values, and advice for an id', async function (assert) {
    await render(
      <template>
        {{#let (withLockedAttributes (withLockedAttributes Button id="field") id="menu") as |X|}}<X
          />{{/let}}
      </template>,
    );

    assert.dom('button').hasAttribute('id', 'field');
    assertWarned(assert, '"id" to "menu"', 'set it to "field"', 'as a default');
  });

  test('with a wrapper component between them', async function (assert) {
    const Inner = lock(Button, { role: 'tab' });
    const Outer = lock(<template><Inner ...attributes /></template>, { role: 'link' });

    await render(<template><Outer /></template>);

    assert.dom('button').hasAttribute('role', 'tab');
    assertWarned(assert, '"role" to "link"', 'set it to "tab"');
  });

  test('when they come to differ later', async function (assert) {
    const state = stateOf({ title: 'a' });
    const Locked = lock(Button, state, { title: 'a' });

    await render(<template><Locked /></template>);
    assert.deepEqual(warnings, []);

    await update(state, { title: 'b' });
    assertWarned(assert, '"title" to "a"', 'set it to "b"');
  });

  test('a losing lock whose getter throws breaks nothing', async function (assert) {
    const Locked = lock(
      Button,
      { title: 'inner' },
      {
        get title() {
          throw new Error('unread');
        },
      },
    );

    await render(<template><Locked /></template>);

    assert.dom('button').hasAttribute('title', 'inner');
  });

  for (const [title, Quiet] of Object.entries({
    'equal locks': lock(
      Button,
      { tabindex: -1, title: null },
      { tabindex: '-1', title: undefined },
    ),
    'false and its text': lock(Button, { 'data-on': 'false' }, { 'data-on': false }),
    classes: lock(Button, { class: 'a' }, { class: 'b' }),
    'a name that is merged inside': lock(
      withMerging(Button, { title: true }),
      { title: 'a' },
      { title: 'b' },
    ),
    'a name that is merged outside': withMerging(lock(Button, { title: 'a' }, { title: 'b' }), {
      title: true,
    }),
    'a lock over a default': withAttributes(lock(Button, { title: 'a' }), { title: 'b' }),
    'two values in one call': lock(withLockedAttributes(Button, { title: 'a' }, { title: 'b' }), {
      title: 'b',
    }),
  })) {
    test(`no false alarm: ${title}`, async function (assert) {
      await render(<template><Quiet /></template>);

      assert.dom('button').exists();
      assert.deepEqual(warnings, []);
    });
  }
});
