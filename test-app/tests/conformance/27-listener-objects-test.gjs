import { array, hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { clearRender, click, find, render, triggerEvent } from '@ember/test-helpers';
import { test } from 'qunit';
import { TrackedObject } from 'tracked-built-ins';

import {
  asHelper,
  assertFails,
  developmentTest,
  failedRenderTest,
  rule,
  stateOf,
  update,
} from '../support/setup';
import { Box, Button, spyOn } from '../support/targets';
import { Curried, withListeners, withModifiers } from './implementation';

rule(27, 'withListeners takes objects and arrays', () => {
  const heard = [];
  const hear = (name) => () => heard.push(name);
  const hearing = asHelper(hear);

  async function whoHears(target = 'button', type = 'click') {
    heard.length = 0;
    await triggerEvent(target, type);
    return heard.join(' ');
  }

  test('curried modifiers stay before the caller’s, inside the layer or outside it', async function (assert) {
    await render(
      <template>
        {{! template-lint-disable no-passed-in-event-handlers }}
        <Curried
          @component={{withListeners
            (withModifiers Button (modifier on "click" (hearing "inside")))
            click=(hearing "listener")
          }}
          {{on "click" (hearing "Curried")}}
          as |A|
        >
          {{#let (withModifiers A (modifier on "click" (hearing "outside"))) as |X|}}
            <X {{on "click" (hearing "caller")}} />
          {{/let}}
        </Curried>
      </template>,
    );

    assert.strictEqual(await whoHears(), 'inside Curried outside caller listener');
  });

  test('listeners add up within a layer: objects from left to right, then named ones', async function (assert) {
    const same = hear('same');
    const object = { click: same, 'my-Event': hear('custom') };

    await render(
      <template>
        {{#let
          (withListeners Button object null (hash click=(hearing "hash")) false click=same)
          as |X|
        }}<X />{{/let}}
      </template>,
    );

    assert.strictEqual(await whoHears(), 'same hash same');
    assert.strictEqual(await whoHears('button', 'my-Event'), 'custom');
    assert.dom('button').doesNotHaveAttribute('click');
  });

  test('objects, modifiers and arrays apply from left to right, as in a wrapper', async function (assert) {
    const Wrapper = <template>
      <Button
        {{on "click" (hearing "a")}}
        {{on "click" (hearing "b")}}
        {{on "click" (hearing "c")}}
        {{on "click" (hearing "d")}}
        {{on "click" (hearing "e")}}
        {{on "click" (hearing "named")}}
        ...attributes
      />
    </template>;

    await render(
      <template>
        {{#let
          (withListeners
            Button
            (modifier on "click" (hearing "a"))
            (hash click=(hearing "b"))
            (array (modifier on "click" (hearing "c")) null (modifier on "click" (hearing "d")))
            (hash click=(hearing "e"))
            click=(hearing "named")
          )
          as |X|
        }}<X id="curried" {{on "click" (hearing "caller")}} />{{/let}}
        <Wrapper id="oracle" {{on "click" (hearing "caller")}} />
      </template>,
    );

    assert.strictEqual(await whoHears('#oracle'), 'caller a b c d e named');
    assert.strictEqual(await whoHears('#curried'), 'caller a b c d e named');
  });

  test('of an array, only the modifiers that come or go are installed or destroyed', async function (assert) {
    const log = [];
    const [a, b, c] = ['a', 'b', 'c'].map((name) => spyOn(log, name));
    const state = stateOf({ list: [a, b] });

    await render(<template>{{#let (withListeners Box state.list) as |X|}}<X />{{/let}}</template>);
    assert.deepEqual(log.splice(0), ['install a', 'install b']);

    await update(state, { list: [c, b] });
    assert.deepEqual(log.splice(0).sort(), ['destroy a', 'install c']);

    await update(state, { list: b });
    assert.deepEqual(log.splice(0), ['destroy c']);

    await clearRender();
    assert.deepEqual(log, ['destroy b']);
  });

  test('one argument can be an object, then a modifier, then an object again', async function (assert) {
    const log = [];
    const state = stateOf({ value: { click: hear('first') } });

    await render(
      <template>{{#let (withListeners Button state.value) as |X|}}<X />{{/let}}</template>,
    );
    assert.strictEqual(await whoHears(), 'first');

    await update(state, { value: spyOn(log, 'm') });
    assert.strictEqual(await whoHears(), '');

    await update(state, { value: { click: hear('second') } });
    assert.strictEqual(await whoHears(), 'second');
    assert.deepEqual(log, ['install m', 'destroy m']);
  });

  test('the events of an object come and go', async function (assert) {
    const tracked = new TrackedObject({});
    const state = stateOf({ replaced: { click: hear('a') } });

    await render(
      <template>
        {{#let (withListeners Button state.replaced tracked) as |X|}}<X />{{/let}}
      </template>,
    );
    const button = find('button');

    await update(tracked, { click: hear('tracked') });
    await update(state, { replaced: { keyup: hear('key'), click: hear('b') } });
    assert.strictEqual(await whoHears(button), 'b tracked');
    assert.strictEqual(await whoHears(button, 'keyup'), 'key');

    delete tracked.click;
    await update(state, { replaced: null });
    assert.strictEqual(await whoHears(button), '');

    await update(tracked, { click: hear('again') });
    await clearRender();
    assert.strictEqual(await whoHears(button), '');
  });

  test('it is a function too', async function (assert) {
    const Made = withListeners(Button, { click: () => assert.step('clicked'), keyup: null });

    await render(<template><Made /></template>);
    await click('button');

    assert.verifySteps(['clicked']);
    assert.strictEqual(withListeners(null, {}), null);
  });

  test('anything but a function or nothing is refused at a call, by the name of its event', function (assert) {
    for (const value of ['close', '', 0, true, {}]) {
      assert.throws(() => withListeners(Box, { click: value }), /with-listeners.*"click"/);
    }

    assert.throws(() => withListeners(Box, 'click'), /with-listeners.*an object.*"click"/);
  });

  failedRenderTest('and in a template', async function (assert) {
    const template = <template>
      {{#let (withListeners Button click=(hearing "a") capture=true) as |X|}}<X />{{/let}}
    </template>;

    await assertFails(assert, () => render(template), 'with-listeners', '"capture"', 'got true');
  });

  test('and when a handler changes', async function (assert) {
    const state = stateOf({ keydown: null });
    await render(<template>{{#let (withListeners Button state) as |X|}}<X />{{/let}}</template>);

    await assertFails(
      assert,
      () => update(state, { keydown: 'close' }),
      'with-listeners',
      '"keydown"',
      '"close"',
    );
  });

  failedRenderTest(
    'a positional argument of another kind is refused, in production too',
    async function (assert) {
      const template = <template>{{#let (withListeners Button 7) as |X|}}<X />{{/let}}</template>;

      await assertFails(assert, () => render(template), 'with-listeners', 'an object', 'got 7');
    },
  );

  developmentTest('an item of an array that is no modifier is refused', async function (assert) {
    const template = <template>
      {{#let (withListeners Button (array "on")) as |X|}}<X />{{/let}}
    </template>;

    await assertFails(assert, () => render(template), 'with-listeners', 'modifiers', 'got "on"');
  });
});
