import { set } from '@ember/object';
import { find, render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { test } from 'qunit';
import { TrackedObject } from 'tracked-built-ins';

import { asHelper, rule, stateOf, update } from '../support/setup';
import { Glimmer } from '../support/targets';
import { withArguments, withAttributes } from './implementation';

rule(20, 'the objects of withArguments are read in their turn', () => {
  const Title = <template>
    <p ...attributes>{{@title}}</p>
  </template>;

  class Styled extends Component {
    get Item() {
      return withAttributes(this.args.item, { class: 'styled' });
    }

    <template><this.Item /></template>
  }

  test('a constructor may set what a later getter curries', async function (assert) {
    const state = new TrackedObject({ isOpen: false, title: 'closed' });

    class Dialog extends Component {
      first = (state.title = 'open');

      <template>
        <dialog></dialog>
      </template>
    }

    class Header extends Component {
      get Item() {
        return withArguments(Title, state);
      }

      <template><this.Item /></template>
    }

    await render(<template>{{#if state.isOpen}}<Dialog />{{/if}}<Header /></template>);
    const p = find('p');
    await update(state, { isOpen: true });

    assert.strictEqual(find('p'), p);
    assert.dom(p).hasText('open');
  });

  test('a getter does not run for a branch that is leaving, even if JavaScript curries again', async function (assert) {
    const state = stateOf({ user: { name: 'Ann' } });

    class Page extends Component {
      get props() {
        assert.step(`read ${state.user?.name}`);
        return { title: state.user?.name };
      }

      <template>
        {{#if state.user}}<Styled @item={{withArguments Title this.props}} />{{/if}}
      </template>
    }

    await render(<template><Page /></template>);
    await update(state, { user: null });

    assert.verifySteps(['read Ann']);
  });

  test('an earlier part of the page sees an argument move to a later object', async function (assert) {
    const defaults = { title: 'default' };
    const overrides = new TrackedObject({});
    const state = stateOf({ tab: null });
    let tab;
    const keep = (instance) => (tab = instance);

    await render(
      <template>
        <h1>{{state.tab.args.title}}</h1>
        {{#let (withArguments Glimmer defaults overrides) as |Tab|}}<Tab
            @onCreate={{keep}}
          />{{/let}}
      </template>,
    );
    await update(state, { tab });
    assert.dom('h1').hasText('default');

    await update(overrides, { title: 'override' });
    assert.dom('h1').hasText('override');
  });

  for (const place of ['a template', 'a getter']) {
    test(`from ${place}, a component never has new values under its old names`, async function (assert) {
      const model = { kind: 'text' };
      const seen = new Set();
      const describe = ({ kind, href }) => (seen.add(`${kind} ${href}`), kind);

      class Cell extends Component {
        get text() {
          return describe(this.args);
        }

        <template>{{this.text}}</template>
      }

      class Row extends Component {
        isInGetter = place === 'a getter';

        get Item() {
          return withArguments(Cell, model);
        }

        <template>
          {{#let (if this.isInGetter this.Item (withArguments Cell model)) as |X|}}<X />{{/let}}
        </template>
      }

      await render(<template><Row /></template>);
      set(model, 'kind', 'link');
      set(model, 'href', '/a');
      await settled();

      assert.dom().hasText('link');
      assert.deepEqual([...seen], ['text undefined', 'link /a']);
    });
  }

  test('the keys of an object are not listed again for each argument', async function (assert) {
    const listings = [];

    for (const count of [2, 50]) {
      let listed = 0;
      const object = new Proxy(
        Object.fromEntries(Array.from({ length: count }, (_, at) => [`key${at}`, at])),
        { ownKeys: (target) => (listed++, Reflect.ownKeys(target)) },
      );
      const readAll = ({ args }) => Object.values(args);
      const Made = withArguments(Glimmer, { onCreate: readAll }, object);

      await render(<template><Made /></template>);
      listings.push(listed);
    }

    assert.strictEqual(listings[1], listings[0]);
  });

  test('an argument that moves to another object is computed once', async function (assert) {
    const see = asHelper((title) => assert.step(title));
    const overrides = new TrackedObject({});
    const Made = withArguments(
      <template>{{see @title}}</template>,
      { title: 'default' },
      overrides,
    );

    await render(<template><Made /></template>);
    await update(overrides, { title: 'override' });

    assert.verifySteps(['default', 'override']);
  });

  test('an object may be a proxy whose every trap is tracked', async function (assert) {
    const state = stateOf({ count: 0 });
    const tracking = (trap) => [trap, (...args) => (void state.count, Reflect[trap](...args))];
    const traps = Object.fromEntries(['get', 'ownKeys', 'getPrototypeOf'].map(tracking));
    const values = Object.seal({ title: 'a' });
    const object = new Proxy(values, traps);

    await render(<template>{{#let (withArguments Title object) as |X|}}<X />{{/let}}</template>);
    values.title = 'b';
    await update(state, { count: 1 });

    assert.dom('p').hasText('b');
  });
});
