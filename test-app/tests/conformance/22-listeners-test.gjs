// Only a real click lets a render run between listeners. checks/real-clicks.test.mjs has those.

import { fn, hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { clearRender, click, find, findAll, render, triggerEvent } from '@ember/test-helpers';
import { test } from 'qunit';
import { TrackedObject } from 'tracked-built-ins';

import { setupApps } from '../support/apps';
import { asHelper, assertFails, failedRenderTest, rule, stateOf, update } from '../support/setup';
import { Box, Button, Classic, Custom, Glimmer } from '../support/targets';
import { Curried, withAttributes, withListeners, withModifiers } from './implementation';

rule(22, 'listeners follow a wrapper', (hooks) => {
  const boot = setupApps(hooks);
  const heard = [];
  const hear = (name) => () => heard.push(name);
  const hearing = asHelper(hear);
  const Listening = <template>
    <button type="button" {{on "click" (hearing "target")}} ...attributes></button>
  </template>;

  async function whoHears(target = 'button', type = 'click') {
    heard.length = 0;
    await triggerEvent(target, type);
    return heard.join(' ');
  }

  test('the caller’s run first, then outer layers, inner ones and the target’s own', async function (assert) {
    const Inner = <template><Listening {{on "click" (hearing "inner")}} ...attributes /></template>;
    const Outer = <template><Inner {{on "click" (hearing "outer")}} ...attributes /></template>;

    await render(
      <template>
        {{#let
          (withListeners (withListeners Listening click=(hearing "inner")) click=(hearing "outer"))
          as |X|
        }}<X id="curried" {{on "click" (hearing "caller")}} />{{/let}}
        <Outer id="oracle" {{on "click" (hearing "caller")}} />
      </template>,
    );

    assert.strictEqual(await whoHears('#oracle'), 'caller outer inner target');
    assert.strictEqual(await whoHears('#curried'), 'caller outer inner target');
  });

  test('the caller can veto', async function (assert) {
    const veto = (event) => event.stopImmediatePropagation();

    await render(
      <template>
        {{#let (withListeners Button click=(hearing "curried")) as |X|}}
          <X id="vetoed" {{on "click" veto}} /><X id="plain" />
        {{/let}}
      </template>,
    );

    assert.strictEqual(await whoHears('#vetoed'), '');
    assert.strictEqual(await whoHears('#plain'), 'curried');
  });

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

  for (const [kind, Target] of Object.entries({ Box, Glimmer, Classic, Custom })) {
    test(`a handler gets the event, on ${kind}, in any position`, async function (assert) {
      const record = (name, event) => heard.push(`${name} ${event.type}`);

      await render(
        <template>
          {{#let
            (withListeners (withAttributes Target class="x") keydown=(fn record "got"))
            as |X|
          }}<X />{{X}}{{component X}}{{/let}}
        </template>,
      );

      assert.dom('.x').exists({ count: 3 });
      for (const each of findAll('.x')) {
        assert.strictEqual(await whoHears(each, 'keydown'), 'got keydown');
      }
    });
  }

  test('a handler comes, changes and goes on the same element, and ends with it', async function (assert) {
    const state = stateOf({ handler: null });

    await render(
      <template>{{#let (withListeners Button click=state.handler) as |X|}}<X />{{/let}}</template>,
    );
    const button = find('button');

    for (const name of ['first', 'second', false, 'third', undefined, 'fourth', null, 'last']) {
      await update(state, { handler: name && hear(name) });
      const expected = name || '';
      assert.strictEqual(await whoHears(button), expected);
    }

    assert.strictEqual(find('button'), button);
    await clearRender();
    assert.strictEqual(await whoHears(button), '');
  });

  test('a changed handler keeps its turn, and one that comes late goes last', async function (assert) {
    const state = stateOf({ inner: hear('a'), outer: null });

    await render(
      <template>
        {{#let
          (withListeners (withListeners Listening click=state.inner) click=state.outer)
          as |X|
        }}<X />{{/let}}
      </template>,
    );
    await update(state, { inner: hear('b'), outer: hear('late') });

    assert.strictEqual(await whoHears(), 'b target late');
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

  test('a server reads no handler and adds no listener, and rehydration does both', async function (assert) {
    const source = {
      get handler() {
        assert.step('read');
        return hear('client');
      },
    };
    const Root = <template>
      {{#let (withListeners Button click=source.handler) as |X|}}<X />{{/let}}
    </template>;

    const server = await boot(Root, { isInteractive: false, _renderMode: 'serialize' });
    assert.strictEqual(await whoHears(server.element.querySelector('button')), '');
    assert.verifySteps([]);

    const client = await boot(Root, { html: server.element.innerHTML, _renderMode: 'rehydrate' });
    assert.strictEqual(await whoHears(client.element.querySelector('button')), 'client');
    assert.verifySteps(['read']);
  });
});
