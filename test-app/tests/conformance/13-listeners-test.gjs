// Only a real click lets a render run between listeners. checks/rfc-examples.mjs has those.

import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { run } from '@ember/runloop';
import { clearRender, find, findAll, render, triggerEvent } from '@ember/test-helpers';
import { test } from 'qunit';

import { setupApps } from '../support/apps';
import { place, stamp } from '../support/owners';
import { asHelper, rule, stateOf, update } from '../support/setup';
import { Box, Button, Classic, Custom, Glimmer, spy, spyOn } from '../support/targets';
import { withAttributes, withListeners, withModifiers } from './implementation';

rule(13, 'listeners follow a wrapper', (hooks) => {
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

  test('those of withModifiers stay before the caller’s, inside the layer or outside it', async function (assert) {
    await render(
      <template>
        {{#let
          (withModifiers
            (withListeners
              (withModifiers Button (modifier on "click" (hearing "inside")))
              click=(hearing "listener")
            )
            (modifier on "click" (hearing "outside"))
          )
          as |X|
        }}<X {{on "click" (hearing "caller")}} />{{/let}}
      </template>,
    );

    assert.strictEqual(await whoHears(), 'inside outside caller listener');
  });

  const Forwarding = <template>
    <Listening {{on "click" (hearing "forwarder")}} ...attributes />
  </template>;

  for (const [kind, Target, own] of [
    ['an element', Listening, ' target'],
    ['a forwarder', Forwarding, ' forwarder target'],
    ['a classic tag', Classic, ''],
  ]) {
    test(`modifiers go from left to right and named listeners last, on ${kind}`, async function (assert) {
      const Inner = <template><Target {{on "click" (hearing "inner")}} ...attributes /></template>;
      const Outer = <template>
        <Inner
          {{on "click" (hearing "left")}}
          {{on "click" (hearing "right")}}
          {{on "click" (hearing "named")}}
          ...attributes
        />
      </template>;

      await render(
        <template>
          {{#let
            (withListeners
              (withListeners Target (modifier on "click" (hearing "inner")))
              (modifier on "click" (hearing "left"))
              null
              undefined
              false
              (modifier on "click" (hearing "right"))
              click=(hearing "named")
            )
            as |X|
          }}<X id="curried" {{on "click" (hearing "caller")}} />{{/let}}
          <Outer id="oracle" {{on "click" (hearing "caller")}} />
        </template>,
      );

      assert.strictEqual(await whoHears('#oracle'), `caller left right named inner${own}`);
      assert.strictEqual(await whoHears('#curried'), `caller left right named inner${own}`);
    });
  }

  test('a modifier brings the options of {{on}}', async function (assert) {
    await render(
      <template>
        {{#let
          (withListeners
            Button
            (modifier on "click" (hearing "once") once=true)
            (modifier on "click" (hearing "capture") capture=true)
          )
          as |X|
        }}<X {{on "click" (hearing "caller")}}><b>text</b></X>{{/let}}
      </template>,
    );

    assert.strictEqual(await whoHears('b'), 'capture caller once');
    assert.strictEqual(await whoHears('b'), 'capture caller');
  });

  test('a modifier is installed, updated and destroyed as a wrapper’s is', async function (assert) {
    const [actual, expected] = [[], []];
    const state = stateOf({ value: 'a', title: 'a' });
    const Wrapper = <template><Box {{spy expected "own" state.value}} ...attributes /></template>;

    await render(
      <template>
        {{#let (withListeners Box (modifier spy actual "own" state.value)) as |X|}}
          <X title={{state.title}} {{spy actual "caller" state.value}} />
        {{/let}}
        <Wrapper title={{state.title}} {{spy expected "caller" state.value}} />
      </template>,
    );
    await update(state, { value: 'b' });
    await update(state, { title: 'b' });
    await clearRender();

    assert.strictEqual(expected.length, 6);
    assert.deepEqual(actual, expected);
  });

  test('a modifier comes, changes and goes without disturbing the others', async function (assert) {
    const log = [];
    const [steady, first, second] = ['steady', 'first', 'second'].map((name) => spyOn(log, name));
    const state = stateOf({ value: null });

    await render(
      <template>{{#let (withListeners Box state.value steady) as |X|}}<X />{{/let}}</template>,
    );
    assert.deepEqual(log.splice(0), ['install steady']);

    for (const [value, calls] of [
      [first, ['install first']],
      [second, ['destroy first', 'install second']],
      [false, ['destroy second']],
      [first, ['install first']],
    ]) {
      await update(state, { value });
      assert.deepEqual(log.splice(0).sort(), calls);
    }

    await clearRender();
    assert.deepEqual(log.sort(), ['destroy first', 'destroy steady']);
  });

  test('a bare modifier gets the owner of the template that called withListeners', async function (assert) {
    const kept = {};
    const keep = asHelper((value) => void (kept.Result = value));

    await boot(
      <template>{{keep (withListeners Button stamp)}}</template>,
      { modules: place('author') },
    );
    const { element } = await boot(
      <template><kept.Result /></template>,
      { modules: place('caller') },
    );

    assert.dom('button', element).hasAttribute('data-stamp', 'author');
  });

  test('each element that ...attributes reaches listens, whenever it is rendered', async function (assert) {
    const state = stateOf({ isShown: false });
    const Two = <template>
      <b ...attributes></b>{{#if state.isShown}}<i ...attributes></i>{{/if}}<u></u>
    </template>;

    await render(
      <template>{{#let (withListeners Two click=(hearing "a")) as |X|}}<X />{{/let}}</template>,
    );
    await update(state, { isShown: true });

    assert.deepEqual(
      [await whoHears('b'), await whoHears('i'), await whoHears('u')],
      ['a', 'a', ''],
    );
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

  test('a server reads no modifier, and rehydration installs it', async function (assert) {
    const log = [];
    const m = spyOn(log, 'm');
    const source = {
      get modifier() {
        log.push('read');
        return m;
      },
    };
    const Root = <template>
      {{#let (withListeners Button source.modifier) as |X|}}<X />{{/let}}
    </template>;

    const server = await boot(Root, { isInteractive: false, _renderMode: 'serialize' });
    assert.deepEqual(log, []);

    await boot(Root, { html: server.element.innerHTML, _renderMode: 'rehydrate' });
    assert.deepEqual(log, ['read', 'install m']);
  });

  for (const [change, next] of Object.entries({ replaces: hear('new'), removes: null })) {
    test(`a render that ${change} a handler during an event leaves that event to it (ember.js#19344)`, async function (assert) {
      const state = stateOf({ handler: hear('old') });
      // In a real click, Ember renders at this point by itself.
      // eslint-disable-next-line ember/no-runloop
      const first = () => run(() => (state.handler = next));

      await render(
        <template>
          {{#let (withListeners Button click=state.handler) as |X|}}<X
              {{on "click" first}}
            />{{/let}}
        </template>,
      );

      assert.strictEqual(await whoHears(), 'old');
      assert.strictEqual(await whoHears(), next ? 'new' : '');
    });
  }

  test('a handler that goes and comes after it has heard an event goes to the back', async function (assert) {
    const state = stateOf({ handler: hear('old') });

    function later() {
      heard.push('later');
      // eslint-disable-next-line ember/no-runloop
      for (const next of [null, hear('new')]) run(() => (state.handler = next));
    }

    await render(
      <template>{{#let (withListeners Button click=state.handler) as |X|}}<X />{{/let}}</template>,
    );
    find('button').addEventListener('click', later, { once: true });
    find('button').addEventListener('click', hear('last'));

    assert.strictEqual(await whoHears(), 'old later last');
    assert.strictEqual(await whoHears(), 'last new');
  });

  test('an event that was stopped goes to the new handler if it is dispatched again', async function (assert) {
    const state = stateOf({ handler: hear('old') });
    const event = new Event('click');

    function veto() {
      event.stopImmediatePropagation();
      // eslint-disable-next-line ember/no-runloop
      run(() => (state.handler = hear('new')));
    }

    await render(
      <template>
        {{#let (withListeners Button click=state.handler) as |X|}}<X
            {{on "click" veto once=true}}
          />{{/let}}
      </template>,
    );
    heard.length = 0;

    find('button').dispatchEvent(event);
    assert.deepEqual(heard, []);

    find('button').dispatchEvent(event);
    assert.deepEqual(heard, ['new']);
  });

  for (const [phase, capture] of Object.entries({ capture: true, ordinary: false })) {
    test(`a handler that the element’s ${phase} listener switches on acts as a conditional {{on}}`, async function (assert) {
      const [curried, oracle] = [0, 1].map(() => {
        const state = stateOf({ handler: null });
        // eslint-disable-next-line ember/no-runloop
        return Object.assign(state, { start: () => run(() => (state.handler ??= hear('late'))) });
      });

      await render(
        <template>
          {{#let (withListeners Button click=curried.handler) as |X|}}
            <X id="curried" {{on "click" curried.start capture=capture}} />
          {{/let}}
          <Button
            id="oracle"
            {{on "click" oracle.start capture=capture}}
            {{(if oracle.handler (modifier on "click" oracle.handler))}}
          />
        </template>,
      );

      assert.strictEqual(await whoHears('#curried'), await whoHears('#oracle'));
    });
  }
});
