import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { clearRender, click, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { rule, stateOf, update } from '../support/setup';
import { Box, Button, spy, spyOn } from '../support/targets';
import { withAttributes, withModifiers } from './implementation';

rule(12, 'modifiers live as they do on the invocation', () => {
  test('a curried listener fires beside the caller’s own (ember.js#18695)', async function (assert) {
    const step = (name) => assert.step(name);
    const Menu = <template>
      {{yield (withModifiers Button (modifier on "click" (fn step "curried")))}}
    </template>;

    await render(
      <template>
        <Menu as |Item|><Item {{on "click" (fn step "caller")}} /></Menu>
      </template>,
    );
    await click('button');

    assert.verifySteps(['curried', 'caller']);
  });

  test('install, update and teardown happen once each, in the same order', async function (assert) {
    const [actual, expected] = [[], []];
    const state = stateOf({ value: 'a', title: 'a' });

    await render(
      <template>
        {{#let
          (withModifiers
            (withAttributes
              (withModifiers Box (modifier spy actual "inner" state.value)) title=state.title
            )
            (modifier spy actual "outer")
          )
          as |X|
        }}<X {{spy actual "caller"}} />{{/let}}
        <Box
          title={{state.title}}
          {{spy expected "inner" state.value}}
          {{spy expected "outer"}}
          {{spy expected "caller"}}
        />
      </template>,
    );
    await update(state, { value: 'b' });
    await update(state, { title: 'b' });
    await clearRender();

    assert.strictEqual(expected.length, 7);
    assert.deepEqual(actual, expected);
  });

  test('a conditional modifier comes and goes without disturbing the others', async function (assert) {
    const log = [];
    const tip = spyOn(log, 'tip');
    const state = stateOf({ tips: true });

    await render(
      <template>
        {{#let (withModifiers Box (modifier spy log "steady") (if state.tips tip)) as |X|}}<X
          />{{/let}}
      </template>,
    );
    await update(state, { tips: false });
    await update(state, { tips: true });

    assert.deepEqual(log, ['install steady', 'install tip', 'destroy tip', 'install tip']);
  });

  test('one switched on later ends with its element as it does on the invocation', async function (assert) {
    const [actual, expected] = [[], []];
    const state = stateOf({ tips: false });

    await render(
      <template>
        {{#let (withModifiers Box (if state.tips (modifier spy actual "tip"))) as |X|}}<X />{{/let}}
        <Box {{(if state.tips (modifier spy expected "tip"))}} />
      </template>,
    );
    await update(state, { tips: true });
    await clearRender();

    assert.strictEqual(expected[0], 'install tip');
    assert.deepEqual(actual, expected);
  });

  test('one switched off and on again gets the arguments that it gets on the invocation', async function (assert) {
    const [actual, expected] = [[], []];
    const state = stateOf({ tips: true });

    await render(
      <template>
        {{#let (withModifiers Box (if state.tips (modifier spy actual "tip"))) as |X|}}<X />{{/let}}
        <Box {{(if state.tips (modifier spy expected "tip"))}} />
      </template>,
    );
    await update(state, { tips: false });
    await update(state, { tips: true });

    assert.strictEqual(expected.length, 3);
    assert.deepEqual(actual, expected);
  });

  test('falsy values are skipped', async function (assert) {
    const log = [];
    const only = spyOn(log, 'only');

    await render(
      <template>
        {{#let (withModifiers Box null undefined false 0 "" only) as |X|}}<X />{{/let}}
      </template>,
    );

    assert.deepEqual(log, ['install only']);
  });
});
