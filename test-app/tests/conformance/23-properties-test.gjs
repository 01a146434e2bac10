// tests/sweep does this for every element and property, on the newest Ember.

import { click, fillIn, find, render, select as choose } from '@ember/test-helpers';
import { isDevelopingApp } from '@embroider/macros';
import { test } from 'qunit';

import { errorFrom, rule, stateOf, testIf, update } from '../support/setup';
import { Box, Field, spyOn } from '../support/targets';
import { withAttributes, withModifiers } from './implementation';

let constructed = 0;

customElements.define(
  'x-dial',
  class extends HTMLElement {
    serial = constructed++;
    turns = 3;

    static observedAttributes = ['unit'];
    #unit = 'cm';

    get unit() {
      return this.#unit;
    }

    set unit(unit) {
      this.setAttribute('unit', unit);
    }

    attributeChangedCallback(_name, _old, unit) {
      this.#unit = unit;
    }
  },
);

/** Keeps `title` and `tone` in attributes of its own choosing, and has no `value` until it is connected. */
class Note extends HTMLElement {
  get title() {
    return this.dataset.title ?? '';
  }

  set title(title) {
    this.dataset.title = title;
  }

  get tone() {
    return this.getAttribute('tone') ?? 'plain';
  }

  set tone(tone) {
    this.setAttribute('tone', tone);
  }

  connectedCallback() {
    this.control = { value: this.getAttribute('value') };
  }

  get value() {
    return this.control.value;
  }

  set value(value) {
    if (this.control) this.control.value = value;
  }
}

customElements.define('x-note', Note);

rule(23, 'a property comes and goes as in a fresh render', () => {
  const Checkbox = <template><input type="checkbox" ...attributes /></template>;
  const Select = <template>
    <select ...attributes><option>a</option><option selected>b</option><option>c</option></select>
  </template>;

  /** Renders the target with an object, and gives a function that replaces the object. */
  async function spread(Target, object) {
    const state = stateOf({ object });
    await render(
      <template>{{#let (withAttributes Target state.object) as |X|}}<X />{{/let}}</template>,
    );
    return (object) => update(state, { object });
  }

  for (const nothing of [undefined, null]) {
    test(`a key that held ${nothing} leaves, and nothing happens`, async function (assert) {
      const Details = <template>
        <details ...attributes><summary>More</summary></details>
      </template>;

      for (const [Target, name, use, property, expected] of [
        [Field, 'size', () => {}, 'size', 20],
        [Field, 'defaultValue', () => {}, 'value', ''],
        [Field, 'value', () => fillIn('input', 'typed'), 'value', 'typed'],
        [Checkbox, 'checked', () => click('input'), 'checked', true],
        [Select, 'value', () => choose('select', 'c'), 'value', 'c'],
        [Details, 'open', () => click('summary'), 'open', true],
      ]) {
        const replace = await spread(Target, { [name]: nothing });
        await use();
        await replace({});

        assert.strictEqual(find('input, select, details')[property], expected, name);
      }
    });
  }

  test('a key that holds nothing comes and goes over a write of nothing', async function (assert) {
    const replace = await spread(
      <template><input size={{undefined}} ...attributes /></template>,
      {},
    );

    for (const object of [{ size: null }, {}]) {
      await replace(object);
      assert.dom('input').doesNotHaveAttribute('size');
    }
  });

  test('a key that leaves gives the property its default (svelte#14634, #15239)', async function (assert) {
    const Textarea = <template>
      <textarea ...attributes></textarea>
    </template>;
    const Audio = <template>
      <audio ...attributes><track kind="captions" /></audio>
    </template>;

    for (const [Target, object, property, expected] of [
      [Field, { defaultValue: 'x' }, 'value', ''],
      [Textarea, { defaultValue: 'x' }, 'value', ''],
      [Checkbox, { defaultChecked: true }, 'checked', false],
      [Audio, { volume: 0.5 }, 'volume', 1],
      [Select, { value: 'c' }, 'value', 'b'],
    ]) {
      const replace = await spread(Target, {});
      await replace(object);
      const element = find('input, textarea, audio, select');
      assert.notStrictEqual(element[property], expected);

      await replace({});
      assert.strictEqual(element[property], expected, JSON.stringify(object));
    }
  });

  test('also after Ember has updated it to null, unless the user came later', async function (assert) {
    const replace = await spread(Checkbox, { defaultValue: 'x', checked: true });

    await replace({ defaultValue: null, checked: null });
    await click('input');
    await replace({});

    assert.dom('input').doesNotHaveAttribute('value').isChecked();
  });

  test('a static attribute that is uncovered does what it does in a fresh render', async function (assert) {
    const Muted = <template>
      <audio muted ...attributes></audio>
    </template>;
    await render(Muted);
    const { muted, outerHTML } = find('audio');

    const replace = await spread(Muted, { muted: false });
    await replace({});

    assert.strictEqual(find('audio').muted, muted);
    assert.strictEqual(find('audio').outerHTML, outerHTML);
  });

  test('a key that comes overrides what the user did', async function (assert) {
    let replace = await spread(<template><Checkbox checked ...attributes /></template>, {});
    await click('input');
    await click('input');
    await replace({ checked: undefined });
    assert.dom('input').isNotChecked().doesNotHaveAttribute('checked');

    replace = await spread(
      <template>
        <select aria-label="Letter"><option>a</option><option ...attributes>b</option></select>
      </template>,
      {},
    );
    await choose('select', 'b');
    await replace({ selected: false });
    assert.dom('select').hasValue('a');
  });

  test('the fields of a form do not shadow its names', async function (assert) {
    const Form = <template>
      <form class="own" ...attributes>
        <input name="class" aria-label="Class" /><input name="title" aria-label="Title" /><input
          name="localName"
          aria-label="Place"
        />
      </form>
    </template>;
    const replace = await spread(Form, {});

    for (const tone of ['invalid', 'valid']) {
      await replace({ class: tone, title: tone });
      assert.dom('form').hasAttribute('class', `own ${tone}`).hasAttribute('title', tone);
    }

    await replace({});
    assert.dom('form').hasAttribute('class', 'own').doesNotHaveAttribute('title');
  });

  test('a custom element gets back what it held, and no other is constructed', async function (assert) {
    const replace = await spread(
      <template>
        <x-dial ...attributes></x-dial>
      </template>,
      { turns: 5 },
    );
    const dial = find('x-dial');
    const seen = () => [dial.turns, dial.unit];

    await replace({ unit: 'mm' });
    assert.deepEqual(seen(), [3, 'mm']);

    await replace({ turns: 7 });
    assert.deepEqual(seen(), [7, 'cm']);
    assert.strictEqual(constructed, dial.serial + 1);
  });

  test('a custom element’s own title leaves with its key', async function (assert) {
    const replace = await spread(
      <template>
        <x-note ...attributes></x-note>
      </template>,
      { title: 'No' },
    );
    assert.strictEqual(find('x-note').title, 'No');

    await replace({});
    assert.strictEqual(find('x-note').title, '');
  });

  test('a getter that needs a connection does not break the render', async function (assert) {
    const Target = <template>
      <x-note value="static" ...attributes></x-note>
    </template>;

    for (const object of [{ lang: 'en' }, { value: 'bound' }]) {
      await spread(Target, object);
      assert.dom('x-note').exists();
    }
  });

  test('an element that is defined after the first render gets its default back', async function (assert) {
    const replace = await spread(
      <template>
        <x-late ...attributes></x-late>
      </template>,
      { tone: 'danger' },
    );
    customElements.define('x-late', class extends Note {});

    await replace({ tone: 'danger', lang: 'en' });
    assert.strictEqual(find('x-late').tone, 'danger');

    await replace({ lang: 'en' });
    assert.strictEqual(find('x-late').tone, 'plain');
  });

  test('a handler is called for its own element alone', async function (assert) {
    const targets = [];
    const ontoggle = ({ target }) => targets.push(target);
    const replace = await spread(
      <template>
        <details ...attributes></details>
      </template>,
      { ontoggle },
    );
    const toggled = new Promise((resolve) => find('details').addEventListener('toggle', resolve));

    await replace({ ontoggle, open: true });
    await toggled;

    assert.deepEqual(targets, [find('details')]);
  });

  testIf('EditContext' in window)(
    'an object that can have one element goes to the real one',
    async function (assert) {
      const editContext = new window.EditContext();
      const replace = await spread(Box, {});

      for (const object of [{ editContext }, { editContext, title: 'a' }, {}]) {
        await replace(object);
        assert.strictEqual(find('div').editContext, object.editContext ?? null);
      }
    },
  );

  // In development, Ember renders no more after an error.
  const productionTest = testIf(!isDevelopingApp());

  function failsOnce() {
    let hasFailed = false;

    return () => {
      if (hasFailed) return;
      hasFailed = true;
      throw new Error('once');
    };
  }

  productionTest(
    'a late key whose getter threw is applied in the next render',
    async function (assert) {
      const fail = failsOnce();
      const state = stateOf({ object: {}, label: 'a' });
      const object = {
        lang: 'en',
        get title() {
          fail();
          return 'late';
        },
      };

      await render(
        <template>
          {{#let (withAttributes Box state.object) as |X|}}<X @label={{state.label}} />{{/let}}
        </template>,
      );
      assert.strictEqual((await errorFrom(() => update(state, { object }))).message, 'once');
      await update(state, { label: 'b' });

      assert.dom('div').hasText('b').hasAttribute('title', 'late').hasAttribute('lang', 'en');
    },
  );

  productionTest(
    'and so is a late modifier whose constructor threw, once',
    async function (assert) {
      const fail = failsOnce();
      const log = [];
      const state = stateOf({ list: [spyOn(log, 'old')], label: 'a' });
      class Flaky extends spyOn(log, 'flaky') {
        failure = fail();
      }

      await render(
        <template>
          {{#let (withModifiers Box state.list) as |X|}}<X @label={{state.label}} />{{/let}}
        </template>,
      );
      const list = [spyOn(log, 'sound'), Flaky];
      assert.strictEqual((await errorFrom(() => update(state, { list }))).message, 'once');
      await update(state, { label: 'b' });

      assert.deepEqual(log.sort(), [
        'destroy old',
        'install flaky',
        'install old',
        'install sound',
      ]);
    },
  );
});
