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

  // In the next three, a conditional modifier on the invocation is no oracle: Ember has a bug there.

  test('one switched on later ends with its element (ember.js#21591)', async function (assert) {
    const log = [];
    const state = stateOf({ tips: false });

    await render(
      <template>
        {{#let (withModifiers Box (if state.tips (modifier spy log "tip"))) as |X|}}<X />{{/let}}
      </template>,
    );
    await update(state, { tips: true });
    await clearRender();

    assert.deepEqual(log, ['install tip', 'destroy tip']);
  });

  test('a listener goes on, off and on again (ember.js#20631)', async function (assert) {
    const state = stateOf({ isOn: true });
    const clicked = () => assert.step('clicked');

    await render(
      <template>
        {{#let (withModifiers Button (if state.isOn (modifier on "click" clicked))) as |X|}}<X
          />{{/let}}
      </template>,
    );

    for (const isOn of [false, true, false, true]) {
      await update(state, { isOn });
      await click('button');
      assert.verifySteps(isOn ? ['clicked'] : []);
    }
  });

  test('the argument of one that is switched off can change', async function (assert) {
    const log = [];
    const state = stateOf({ tips: true, text: 'a' });

    await render(
      <template>
        {{#let (withModifiers Box (if state.tips (modifier spy log "tip" state.text))) as |X|}}<X
          />{{/let}}
      </template>,
    );
    await update(state, { tips: false });
    await update(state, { text: 'b' });
    await update(state, { tips: true });

    assert.deepEqual(log, ['install tip a', 'destroy tip', 'install tip b']);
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
