import { A } from '@ember/array';
import { array } from '@ember/helper';
import { clearRender, find, findAll, render, settled } from '@ember/test-helpers';
import { test } from 'qunit';
import { TrackedArray } from 'tracked-built-ins';

import { developmentTest, rule, stateOf, update } from '../support/setup';
import { Box, Button, spy, spyOn } from '../support/targets';
import { withModifiers } from './implementation';

rule(19, 'arrays of modifiers spread', () => {
  test('in order, with falsy holes', async function (assert) {
    const log = [];
    const [a, b, c, d] = [...'abcd'].map((name) => spyOn(log, name));

    await render(
      <template>
        {{#let (withModifiers Box a (array null b false c) (array) d) as |X|}}<X />{{/let}}
      </template>,
    );

    assert.deepEqual(log, ['install a', 'install b', 'install c', 'install d']);
  });

  test('a hole fills and empties in place, without reinstalling its neighbours', async function (assert) {
    const log = [];
    const state = stateOf({ tips: false });

    await render(
      <template>
        {{#let
          (withModifiers
            Button (array (modifier spy log "steady") (if state.tips (modifier spy log "tip")))
          )
          as |X|
        }}<X /><X />{{/let}}
      </template>,
    );
    const buttons = findAll('button');
    log.length = 0;

    await update(state, { tips: true });
    await update(state, { tips: false });

    assert.deepEqual(log, ['install tip', 'install tip', 'destroy tip', 'destroy tip']);
    assert.true(buttons.every((button) => button.isConnected));
  });

  test('a tracked array swaps an item and grows in place', async function (assert) {
    const log = [];
    const list = new TrackedArray([spyOn(log, 'a'), spyOn(log, 'b')]);

    await render(<template>{{#let (withModifiers Button list) as |X|}}<X />{{/let}}</template>);
    const button = find('button');
    log.length = 0;

    await update(list, { 1: spyOn(log, 'c') });
    assert.deepEqual(log.splice(0).sort(), ['destroy b', 'install c']);
    assert.true(button.isConnected);

    list.push(spyOn(log, 'd'));
    await settled();
    assert.deepEqual(log, ['install d']);
    assert.true(button.isConnected);
  });

  developmentTest('an item that is no modifier is refused', function (assert) {
    assert.throws(() => withModifiers(Box, ['on']), /with-modifiers.*"on"/);
  });

  test('a list grows, shrinks, reorders, and turns into one modifier or nothing', async function (assert) {
    const log = [];
    const [a, b, c] = [...'abc'].map((name) => spyOn(log, name));
    const state = stateOf({ list: [a] });

    await render(
      <template>
        {{#let (withModifiers Button state.list (modifier spy log "steady")) as |X|}}<X />{{/let}}
      </template>,
    );
    const button = find('button');
    log.length = 0;

    for (const [list, calls] of [
      [
        [b, a, c],
        ['install b', 'install c'],
      ],
      [[c, null, a, b], []],
      [
        [c, a, a],
        ['destroy b', 'install a'],
      ],
      [a, ['destroy a', 'destroy c']],
      [undefined, ['destroy a']],
      [[b], ['install b']],
    ]) {
      await update(state, { list });
      assert.deepEqual(log.splice(0).sort(), calls);
    }

    assert.strictEqual(find('button'), button);
    await clearRender();
    assert.deepEqual(log.sort(), ['destroy b', 'destroy steady']);
  });

  test('under a bare {{x}}, a list that becomes undefined is torn down', async function (assert) {
    const log = [];
    const state = stateOf({ list: [spyOn(log, 'a')] });

    await render(<template>{{#let (withModifiers Box state.list) as |x|}}{{x}}{{/let}}</template>);
    await update(state, { list: undefined });

    assert.deepEqual(log, ['install a', 'destroy a']);
  });

  test('an Ember array that is a block param is followed', async function (assert) {
    const log = [];
    const lists = [A([spyOn(log, 'a')])];

    await render(
      <template>
        {{#each lists as |list|}}{{#let (withModifiers Box list) as |X|}}<X />{{/let}}{{/each}}
      </template>,
    );
    lists[0].pushObject(spyOn(log, 'b'));
    await settled();

    assert.deepEqual(log, ['install a', 'install b']);
  });
});
