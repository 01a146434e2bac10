// tests/generated/user-code.js makes many more of these comparisons, on the newest Ember.

import { on } from '@ember/modifier';
import { set } from '@ember/object';
import { find, focus, render, settled } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { test } from 'qunit';

import { Compare } from '../support/oracle';
import { productionTest, rule, stateOf, update } from '../support/setup';
import { Box } from '../support/targets';
import { withAttributes, withListeners } from './implementation';

customElements.define(
  'x-chart',
  class extends HTMLElement {
    data = null;
  },
);

/** Tells of each new `data` at once. */
customElements.define(
  'x-eager',
  class extends HTMLElement {
    set data(value) {
      this.dispatchEvent(new CustomEvent('data', { detail: value }));
    }
  },
);

const Eager = <template>
  <x-eager ...attributes></x-eager>
</template>;

const Chart = <template>
  <x-chart ...attributes></x-chart>
</template>;

function blursAtOnce() {
  const probe = Object.assign(document.createElement('div'), { tabIndex: 0 });
  let hasBlurred = false;

  find('#oracle').append(probe);
  probe.addEventListener('blur', () => (hasBlurred = true));
  probe.focus();
  probe.removeAttribute('tabindex');
  return hasBlurred;
}

rule(17, 'the user’s code runs as it does on the invocation', () => {
  const textOf = (assert, text) => ({ toString: () => (assert.step(text), text) });

  test('the value of a custom element’s property is never turned into text', async function (assert) {
    const data = textOf(assert, 'data');
    const state = stateOf({ object: { data, title: 'a' } });

    await render(
      <template>{{#let (withAttributes Chart state.object) as |X|}}<X />{{/let}}</template>,
    );
    await update(state, { object: { data, title: 'b' } });
    await update(state, { object: { data } });

    assert.strictEqual(find('x-chart').data, data);
    assert.verifySteps([]);
  });

  test('an object with toHTML is a new value, unless htmlSafe made it', async function (assert) {
    class Doc {
      toHTML() {
        return '<p></p>';
      }
    }
    const state = stateOf({ object: { data: new Doc() } });

    await render(
      <template>{{#let (withAttributes Chart state.object) as |X|}}<X />{{/let}}</template>,
    );
    await update(state, { object: { data: new Doc() } });

    assert.strictEqual(find('x-chart').data, state.object.data);
  });

  test('a key that comes does not turn the other values into text again', async function (assert) {
    const [title, name, size] = ['title', 'name', 'size'].map((text) => textOf(assert, text));
    const object = { title, 'data-name': name };
    const Made = withAttributes(Box, object);

    await render(<template><Made class={{size}} class="box" /></template>);
    assert.verifySteps(['title', 'name', 'size']);

    set(object, 'lang', 'en');
    await settled();

    assert.dom('div[lang=en][title=title][data-name=name]').hasClass('size');
    assert.verifySteps([]);
  });

  test('a getter runs when it is rendered, and again only if what it read is set', async function (assert) {
    const state = stateOf({ title: 'a', object: null });
    state.object = {
      lang: 'en',
      get title() {
        assert.step('read');
        return state.title;
      },
    };

    await render(
      <template>{{#let (withAttributes Box state.object) as |X|}}<X />{{/let}}</template>,
    );
    assert.verifySteps(['read']);

    set(state.object, 'lang', 'fr');
    await settled();
    assert.verifySteps([]);

    await update(state, { title: 'a' });
    assert.verifySteps(['read']);
  });

  test('a call from JavaScript runs no getter', function (assert) {
    for (const [helper, key] of [
      [withAttributes, 'onclick'],
      [withListeners, 'click'],
    ]) {
      helper(
        Box,
        Object.defineProperty({}, key, { enumerable: true, get: () => assert.step(key) }),
      );
    }

    assert.verifySteps([]);
  });

  test('a blur in the middle of an update may set what a later attribute reads (frontile#474)', async function (assert) {
    const [curried, oracle] = [0, 1].map(() => {
      const state = stateOf({ object: { tabindex: 0 }, left: false });
      return Object.assign(state, { leave: () => (state.left = true) });
    });

    await render(
      <template>
        <Compare>
          <:curried>
            {{#let (withAttributes Box curried.object) as |X|}}
              <X class={{if curried.left "left"}} {{on "blur" curried.leave}} />
            {{/let}}
          </:curried>
          <:oracle>
            {{! template-lint-disable no-positive-tabindex }}
            <Box
              tabindex={{oracle.object.tabindex}}
              class={{if oracle.left "left"}}
              {{on "blur" oracle.leave}}
            />
          </:oracle>
        </Compare>
      </template>,
    );

    // Chromium blurs the element at once. Firefox does so at some later time, if at all.
    const mustHear = blursAtOnce();

    // The listener must not throw, and what it sets must be shown.
    for (const [id, state] of Object.entries({ curried, oracle })) {
      await focus(`#${id} div`);
      await update(state, { object: {} });

      assert.strictEqual(find(`#${id} div`).className, state.left ? 'left' : '', id);

      // This is asked now, because focusing the next element would blur this one anyway.
      const hasMissed = mustHear && !state.left;
      assert.false(hasMissed, `${id} has heard the blur`);
    }
  });

  // In development, Ember refuses to let anything be set that this render has read.
  for (const [kind, objectOf] of Object.entries({
    values: (object) => object,
    getters: (object) => stateOf(object),
  })) {
    for (const [change, more] of Object.entries({ stay: {}, change: { lang: 'en' } })) {
      productionTest(
        `a setter’s event may replace an object of ${kind}, whose keys ${change}`,
        async function (assert) {
          const state = stateOf({ object: objectOf({ data: 1, title: 'first' }) });

          function replace({ detail }) {
            if (detail === 2) state.object = objectOf({ data: 3, title: 'last', ...more });
          }

          await render(
            <template>
              {{#let (withAttributes Eager state.object) as |X|}}<X {{on "data" replace}} />{{/let}}
            </template>,
          );
          await update(state, { object: objectOf({ data: 2, title: 'second' }) });

          assert.dom('x-eager').hasAttribute('title', 'last');
        },
      );
    }
  }

  productionTest(
    'a key that a setter’s event takes away is removed, and not set to undefined',
    async function (assert) {
      const state = stateOf({ object: { data: 1, title: 'first', later: 'a' } });
      const fewer = { data: 2 };
      const replace = ({ detail }) => detail === 2 && (state.object = fewer);

      await render(
        <template>
          {{#let (withAttributes Eager state.object) as |X|}}<X {{on "data" replace}} />{{/let}}
        </template>,
      );
      await update(state, { object: { data: 2, title: 'second', later: 'b' } });

      assert.deepEqual(find('x-eager').getAttributeNames(), []);
    },
  );

  test('a tracked field that a mixin has copied to the class is spread', async function (assert) {
    class Titled {
      @tracked title = 'a';
    }
    class Model {}
    Object.defineProperty(
      Model.prototype,
      'title',
      Object.getOwnPropertyDescriptor(Titled.prototype, 'title'),
    );
    const model = new Model();

    await render(
      <template>{{#let (withAttributes Box model) as |X|}}<X id="it" />{{/let}}</template>,
    );
    assert.dom('#it').hasAttribute('title', 'a');

    await update(model, { title: 'b' });
    assert.dom('#it').hasAttribute('title', 'b');
  });
});
