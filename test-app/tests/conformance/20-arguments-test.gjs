import { Input } from '@ember/component';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { set } from '@ember/object';
import { click, fillIn, find, render, settled } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { test } from 'qunit';
import { TrackedObject } from 'tracked-built-ins';

import { rule, stateOf, update } from '../support/setup';
import { Box, Glimmer } from '../support/targets';
import { withArguments, withAttributes } from './implementation';

rule(20, 'withArguments spreads objects as arguments', () => {
  const Args = <template>
    <p ...attributes>{{@a}} {{@b}} {{@c}} {{@d}} {{@e}} {{@class}}</p>
  </template>;

  test('over inner ones, left to right, and under the invocation’s', async function (assert) {
    const first = { b: 2, c: 2, class: 'x' };
    const second = { c: 3, d: 3, class: 'y' };

    await render(
      <template>
        {{#let
          (withArguments
            (withAttributes (component Args a=1 b=1) title="t") first null false second d=4 e=4
          )
          as |X|
        }}<X @e={{5}} />{{/let}}
      </template>,
    );

    assert.dom('p').hasText('1 2 3 4 5 y').hasAttribute('title', 't').doesNotHaveAttribute('class');
  });

  test('the same names update in place, and other names re-create', async function (assert) {
    const state = stateOf({ object: { a: 1, b: 1 } });

    await render(
      <template>{{#let (withArguments Args state.object) as |X|}}<X />{{/let}}</template>,
    );
    const p = find('p');

    await update(state, { object: { b: 2, a: 3 } });
    assert.dom(p).hasText('3 2');

    await update(state, { object: { c: 4 } });
    assert.dom('p').hasText('4');
    assert.false(p.isConnected);
  });

  test('one object binds two ways, as @value={{object.value}} does', async function (assert) {
    const object = stateOf({ value: 'a' });

    await render(<template>{{#let (withArguments Input object) as |X|}}<X />{{/let}}</template>);
    await fillIn('input', 'typed');

    assert.strictEqual(object.value, 'typed');
  });

  test('names that are dangerous only as attributes are fine', async function (assert) {
    const Shown = withArguments(
      <template>{{@innerHTML}} {{@onclick}}</template>,
      { innerHTML: '<b>', onclick: 'text' },
    );

    await render(<template><Shown /></template>);

    assert.dom().hasText('<b> text');
  });

  test('@, __proto__, strings and arrays are refused', function (assert) {
    assert.throws(() => withArguments(Box, { '@a': 1 }), /with-arguments.*"@a"/);
    assert.throws(() => withArguments(Box, { ['__proto__']: 1 }), /with-arguments.*"__proto__"/);
    assert.throws(() => withArguments(Box, 'a'), /with-arguments.*"a"/);
    assert.throws(() => withArguments(Box, []), /with-arguments.*Array/);
  });

  test('this.args applies over defaults', async function (assert) {
    const defaults = { a: 'default', b: 'default' };
    class Parent extends Glimmer {
      <template>{{#let (withArguments Args defaults this.args) as |X|}}<X />{{/let}}</template>
    }

    await render(<template><Parent @b="given" /></template>);

    assert.dom('p').hasText('default given');
  });

  const Labelled = <template>
    <input aria-label="Field" value={{@value}} title={{@title}} />
  </template>;

  test('a change in one object leaves typed text from another alone (svelte#8198)', async function (assert) {
    const a = { value: 'initial', title: 'a' };
    const state = stateOf({ b: {} });

    await render(
      <template>{{#let (withArguments Labelled a state.b) as |X|}}<X />{{/let}}</template>,
    );
    const input = find('input');
    await fillIn(input, 'typed');

    for (const [b, title, value] of [
      [{ title: 'b' }, 'b', 'typed'],
      [{ title: 'c' }, 'c', 'typed'],
      [{ value: 'moved' }, 'a', 'moved'],
      [null, 'a', 'initial'],
    ]) {
      await update(state, { b });
      assert.dom(input).hasAttribute('title', title).hasValue(value);
    }
  });

  test('so does a change in a tracked object, in a result from JavaScript', async function (assert) {
    const b = new TrackedObject({});
    const Made = withArguments(Labelled, { value: 'initial', title: 'a' }, b);

    await render(<template><Made /></template>);
    await fillIn('input', 'typed');

    await update(b, { title: 'b' });
    assert.dom('input').hasAttribute('title', 'b').hasValue('typed');

    delete b.title;
    await update(b, { value: 'moved' });
    assert.dom('input').hasAttribute('title', 'a').hasValue('moved');
  });

  test('a result that an action has kept follows a name to another object', async function (assert) {
    const defaults = { a: 'default' };
    const state = stateOf({ over: {}, Kept: null });
    const keep = (Kept) => (state.Kept = Kept);

    await render(
      <template>
        {{#if state.Kept}}
          <state.Kept />
        {{else}}
          <button
            type="button"
            {{on "click" (fn keep (withArguments Args defaults state.over))}}
          ></button>
        {{/if}}
      </template>,
    );
    await click('button');

    await update(state, { over: { a: 'over' } });
    assert.dom('p').hasText('over');

    await update(state, { over: {} });
    assert.dom('p').hasText('default');

    set(state.over, 'a', 'set');
    await settled();
    assert.dom('p').hasText('set');
  });

  test('a constructor may set a tracked field of the object that nothing has read', async function (assert) {
    class Counter {
      @tracked count = 0;
    }
    const counter = new Counter();

    class Counted extends Glimmer {
      first = (counter.count = 1);

      <template>{{@count}}</template>
    }

    await render(<template>{{#let (withArguments Counted counter) as |X|}}<X />{{/let}}</template>);

    assert.dom().hasText('1');
  });
});
