import { hash } from '@ember/helper';
import { clearRender, find, findAll, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { assertFails, developmentTest, rule, stateOf, update } from '../support/setup';
import { Box, Button, Glimmer, spy } from '../support/targets';
import { Curried, withAttributes } from './implementation';

rule(21, '<Curried> curries its own invocation', () => {
  test('a parent’s ...attributes reach the component that it yields (rfcs#546)', async function (assert) {
    const state = stateOf({ tone: 'a', label: 'a', title: 'a' });
    const [actual, expected] = [[], []];
    const Menu = <template>
      <Curried
        @component={{Button}}
        @label={{state.label}}
        class="item {{state.tone}}"
        ...attributes
        {{spy actual "own"}}
        as |Item|
      >{{yield (hash Item=Item)}}</Curried>
    </template>;

    await render(
      <template>
        <Compare>
          <:curried><Menu
              class="parent"
              title={{state.title}}
              {{spy actual "parent"}}
              as |menu|
            ><menu.Item class="caller" /></Menu></:curried>
          <:oracle><Button
              @label={{state.label}}
              class="item {{state.tone}} parent caller"
              title={{state.title}}
              {{spy expected "parent"}}
              {{spy expected "own"}}
            /></:oracle>
        </Compare>
      </template>,
    );
    assertSame(assert);

    const button = find('#curried button');
    await update(state, { tone: 'b', label: 'b', title: 'b' });
    assertSame(assert);
    assert.true(button.isConnected);

    await clearRender();
    assert.deepEqual(actual, expected);
  });

  test('it renders nothing, and runs no modifier, by itself', async function (assert) {
    const log = [];

    await render(
      <template>
        <Curried @component={{Box}} title="t" {{spy log "m"}}>block</Curried>
      </template>,
    );

    assert.strictEqual(this.element.childElementCount, 0);
    assert.dom().hasText('block');
    assert.deepEqual(log, []);
  });

  test('@component is not passed on', async function (assert) {
    const onCreate = ({ args }) => assert.step(Object.keys(args).join());

    await render(
      <template>
        <Curried @component={{Glimmer}} @onCreate={{onCreate}} as |X|><X /></Curried>
      </template>,
    );

    assert.verifySteps(['onCreate']);
  });

  test('it composes with the helpers, (component) and itself', async function (assert) {
    await render(
      <template>
        <Compare>
          <:curried>
            <Curried
              @component={{withAttributes (component Box label="1") class="a"}}
              @label="2"
              class="b"
              as |A|
            >
              <Curried @component={{component A}} class="c" as |B|>{{#let
                  (withAttributes B class="d")
                  as |X|
                }}<X class="e" />{{X}}{{/let}}</Curried>
            </Curried>
          </:curried>
          <:oracle><Box @label="2" class="a b c d e" /><Box @label="2" class="a b c d" /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('each row of a list keeps its own block params', async function (assert) {
    const state = stateOf({ rows: ['a', 'b'] });

    await render(
      <template>
        {{#each state.rows as |row|}}<Curried @component={{Button}} title={{row}} as |X|><X
            /></Curried>{{/each}}
      </template>,
    );
    await update(state, { rows: ['c', 'b', 'a'] });

    assert.deepEqual(
      findAll('button').map((button) => button.title),
      ['c', 'b', 'a'],
    );
  });

  test('@component may be missing at first', async function (assert) {
    const state = stateOf({ Target: undefined });

    await render(
      <template>
        <Curried @component={{state.Target}} title="t" as |X|><X /></Curried>
      </template>,
    );
    assert.dom('[title]').doesNotExist();

    await update(state, { Target: Button });
    assert.dom('button').hasAttribute('title', 't');
  });

  developmentTest('no @component is refused', async function (assert) {
    await assertFails(
      assert,
      () => render(<template><Curried title="t" /></template>),
      'Curried',
      '@component',
      'no target',
    );
  });

  developmentTest('a string as @component is refused', async function (assert) {
    await assertFails(
      assert,
      () =>
        render(
          <template>
            <Curried @component="item" as |X|><X /></Curried>
          </template>,
        ),
      'Curried',
      '(component "item")',
    );
  });
});
