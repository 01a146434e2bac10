// A check in development may warn, and do nothing else.

import { render } from '@ember/test-helpers';
import { isDevelopingApp } from '@embroider/macros';
import { test } from 'qunit';

import { rule, stateOf, update } from '../support/setup';
import { Box, Button } from '../support/targets';
import { failedChecks, warnings } from '../support/warnings';
import {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withLockedAttributes,
} from './implementation';

rule(24, 'a check cannot break a program', () => {
  test('a target’s template may name what is declared after the call', async function (assert) {
    const Entry = <template>
      <li ...attributes>{{#if @child}}<Submenu />{{/if}}</li>
    </template>;
    const Item = withAttributes(Entry, { class: 'item' });
    const Submenu = <template>
      <ul><Item /></ul>
    </template>;

    await render(<template><Item @child={{true}} /></template>);

    assert.dom('.item .item').exists();
  });

  test('so may that of a call that is refused', function (assert) {
    const targets = [<template><Later ...attributes /></template>];

    assert.throws(() => withAttributes(targets[0], { 'a b': 1 }), /a valid attribute name/);
    assert.throws(() => withArguments(targets[0], { '@a': 1 }), /a name with no @/);

    const Later = Box;
  });

  test('an error’s message is made even of a value that cannot be read', function (assert) {
    const named = Object.defineProperty(() => {}, 'name', { value: Symbol() });
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();

    assert.throws(() => withAttributes(Box, named), /expects an object to spread/);
    assert.throws(() => withListeners(Box, { click: proxy }), /expects a function or nothing/);
  });

  test('a check that throws leaves the render alone', async function (assert) {
    const error = new Error('mine');
    const title = new Proxy(
      { toString: () => 'text' },
      {
        has() {
          throw error;
        },
      },
    );

    await render(
      <template>{{#let (withAttributes Box class=title) as |X|}}<X id="it" />{{/let}}</template>,
    );

    assert.dom('#it').hasClass('text');
    assert.deepEqual(failedChecks.splice(0), isDevelopingApp() ? [error] : []);
  });

  test('a check tracks nothing', async function (assert) {
    const state = stateOf({ count: 0 });
    const toString = () => (assert.step('written'), 'text');
    const title = new Proxy({ toString }, { has: () => state.count >= 0 });

    await render(
      <template>{{#let (withAttributes Box class=title) as |X|}}<X />{{/let}}</template>,
    );
    await update(state, { count: 1 });

    assert.verifySteps(['written']);
  });

  test('the getter of a lock that loses does not run during the render', async function (assert) {
    const Locked = withLockedAttributes(withLockedAttributes(Button, { title: 'inner' }), {
      get title() {
        return assert.dom('button').hasAttribute('title', 'inner');
      },
    });

    await render(<template><Locked /></template>);

    assert.dom('button').exists();
  });
});

rule(24, 'one mistake in a list warns once, whatever its values', () => {
  const rows = Array.from({ length: 200 }, (_, at) => `row${at}`);
  const once = isDevelopingApp() ? 1 : 0;

  test('two locks on id', async function (assert) {
    const pairs = rows.map((row) => ({ inner: `field-${row}`, outer: `menu-${row}` }));

    await render(
      <template>
        {{#each pairs as |pair|}}
          {{#let
            (withLockedAttributes (withLockedAttributes Button id=pair.inner) id=pair.outer)
            as |X|
          }}<X />{{/let}}
        {{/each}}
      </template>,
    );

    assert.strictEqual(warnings.length, once);
  });

  test('a role that does not exist', async function (assert) {
    await render(
      <template>
        {{#each rows as |row|}}{{#let (withAttributes Box role=row) as |X|}}<X />{{/let}}{{/each}}
      </template>,
    );

    assert.strictEqual(warnings.length, once);
  });

  test('but two literal roles, or two methods, are two mistakes', async function (assert) {
    const { save, cancel } = {
      save() {
        this.store.save();
      },
      cancel() {
        this.store.cancel();
      },
    };

    await render(
      <template>
        {{#let (withListeners (withAttributes Box role="buton") click=save) as |X|}}<X />{{/let}}
        {{#let (withListeners (withAttributes Box role="lnik") click=cancel) as |X|}}<X />{{/let}}
      </template>,
    );

    assert.strictEqual(warnings.length, 4 * once);
  });

  test('a target that is made for each row', async function (assert) {
    const results = rows.map((row) =>
      withAttributes(
        <template>
          <p ...attributes>{{row}}</p>
        </template>,
        { className: row },
      ),
    );

    await render(<template>{{#each results as |X|}}<X />{{/each}}</template>);

    assert.strictEqual(warnings.length, once);
  });
});

rule(24, 'a check that cannot be sure is quiet', (hooks) => {
  hooks.afterEach((assert) => assert.deepEqual(warnings, []));

  test('locks of false and of undefined', async function (assert) {
    const Locked = withLockedAttributes(withLockedAttributes(Button, { disabled: false }), {
      disabled: undefined,
    });

    await render(<template><Locked /></template>);

    assert.dom('button').isNotDisabled();
  });

  class Menu {
    inText() {
      return ['See this.isOpen', 'or this.isOpen', `or this.isOpen`, /this.isOpen/];
    }

    inObject() {
      return {
        isOpen: true,
        read() {
          return this.isOpen;
        },
      };
    }

    inFunction() {
      return function () {
        return this.isOpen;
      };
    }
  }

  for (const [title, click] of Object.entries({
    'a function with "this." in a string': function () {
      return 'See this.isOpen';
    },
    'a function with an object of its own': function () {
      return {
        read() {
          return this.isOpen;
        },
      };
    },
    'a method with "this." in a string': Menu.prototype.inText,
    'a method with an object of its own': Menu.prototype.inObject,
    'a method with a function of its own': Menu.prototype.inFunction,
  })) {
    test(title, async function (assert) {
      await render(
        <template>{{#let (withListeners Button click=click) as |X|}}<X />{{/let}}</template>,
      );

      assert.dom('button').exists();
    });
  }

  test('Curried as a target', async function (assert) {
    await render(
      <template>
        {{#let (withAttributes Curried class="a") as |Styled|}}
          <Styled @component={{Button}} as |X|><X /></Styled>
        {{/let}}
      </template>,
    );

    assert.dom('button').hasClass('a');
  });
});
