import { hash } from '@ember/helper';
import EmberObject, { computed } from '@ember/object';
import { htmlSafe } from '@ember/template';
import { render } from '@ember/test-helpers';
import { isDevelopingApp } from '@embroider/macros';
import { tracked } from '@glimmer/tracking';
import { test } from 'qunit';
import { TrackedObject } from 'tracked-built-ins';

import { assertSame, Compare } from '../support/oracle';
import { rule, stateOf, update } from '../support/setup';
import { Anchor, Box, Field, Icon } from '../support/targets';
import { warnings } from '../support/warnings';
import { withArguments, withAttributes, withListeners } from './implementation';

rule(24, 'an object that Ember misreads renders as on the invocation, and warns', () => {
  const Spread = <template>
    {{#let (withAttributes Box @object) as |X|}}<X ...attributes />{{/let}}
  </template>;

  /** Once in development, however many elements there are, and never in production. */
  function assertWarned(assert, ...phrases) {
    const given = warnings.filter((text) => phrases.every((phrase) => text.includes(phrase)));
    assert.strictEqual(given.length, isDevelopingApp() ? 1 : 0, `${phrases} in: ${warnings}`);
  }

  const cases = [
    [
      { className: 'lib' },
      <template><Box className={{@value}} class="own" /></template>,
      '"class"',
    ],
    [
      { style: { top: '1px' } },
      <template><Box style={{@value}} class="own" /></template>,
      'a string',
    ],
    [
      { 'aria-expanded': true },
      <template><Box aria-expanded={{@value}} class="own" /></template>,
      '"true"',
    ],
    [
      { 'aria-pressed': false },
      <template><Box aria-pressed={{@value}} class="own" /></template>,
      '"false"',
    ],
    [
      { draggable: 'false' },
      <template><Box draggable={{@value}} class="own" /></template>,
      'boolean false',
    ],
    [
      { spellcheck: 'false' },
      <template><Box spellcheck={{@value}} class="own" /></template>,
      'boolean false',
    ],
    [
      { translate: 'no' },
      <template><Box translate={{@value}} class="own" /></template>,
      'boolean false',
    ],
  ];

  for (const [object, Oracle, advice] of cases) {
    const [[key, value]] = Object.entries(object);

    test(`${JSON.stringify(object)}`, async function (assert) {
      await render(
        <template>
          <Compare>
            <:curried><Spread @object={{object}} class="own" /><Spread
                @object={{object}}
                class="own"
              /></:curried>
            <:oracle><Oracle @value={{value}} /><Oracle @value={{value}} /></:oracle>
          </Compare>
        </template>,
      );

      assertSame(assert);
      assertWarned(assert, '(with-attributes)', `"${key}"`, advice);
    });
  }

  test('tabIndex, under a caller’s tabindex', async function (assert) {
    const state = stateOf({ tabIndex: 1 });

    await render(
      <template>
        <Compare>
          <:curried><Spread @object={{state}} tabindex="-1" /></:curried>
          <:oracle><Box tabIndex={{state.tabIndex}} tabindex="-1" /></:oracle>
        </Compare>
      </template>,
    );
    await update(state, { tabIndex: 2 });

    assertSame(assert);
    assertWarned(assert, '(with-attributes)', '"tabIndex"', 'Write "tabindex"');
  });

  test('a value in a (hash) that only later is misread', async function (assert) {
    const state = stateOf({ value: 'true' });

    await render(
      <template>
        {{#let (withAttributes Box (hash aria-atomic=state.value)) as |X|}}<X />{{/let}}
      </template>,
    );
    assert.false(warnings.join().includes('aria-atomic'));

    await update(state, { value: true });
    assertWarned(assert, '"aria-atomic"');
  });

  test('a class with getters, or a model, in any helper', async function (assert) {
    class Props {
      get lang() {
        return 'en';
      }
    }
    class Model extends EmberObject {
      @computed
      get headline() {
        return 'text';
      }
    }
    const Made = withListeners(
      withArguments(withAttributes(Box, new Props(), Model.create()), new Props()),
      new Props(),
    );

    await render(<template><Made /></template>);

    assert.deepEqual(this.element.querySelector('div').getAttributeNames(), []);
    assertWarned(assert, '(with-attributes)', ': "headline".', 'a plain object');

    for (const helper of ['(with-attributes)', '(with-arguments)', '(with-listeners)']) {
      assertWarned(assert, helper, ': "lang".', 'a plain object');
    }
  });

  test('a sound object warns of nothing', async function (assert) {
    class Fields {
      @tracked title = 'a';
      method() {}
    }
    const objects = [
      { class: 'a', tabindex: 0, for: 'x', onclick() {}, onFocusIn() {}, scrollTop: 0 },
      { 'aria-modal': 'true', 'aria-level': 2, 'aria-owns': null, hidden: false, 'data-x': true },
      { style: htmlSafe('top: 0'), draggable: false, spellcheck: 'true', translate: true },
      { style: null },
      new Fields(),
      new TrackedObject({ lang: 'en' }),
      EmberObject.create({ dir: 'ltr' }),
    ];
    const Graphic = withAttributes(Icon, { viewBox: '0 0 1 1', preserveAspectRatio: 'none' });

    await render(
      <template>
        {{#each objects as |object|}}<Spread @object={{object}} />{{/each}}<Graphic />
      </template>,
    );

    assert.dom('div[title=a]').exists();
    assert.deepEqual(warnings, []);
  });

  const Image = <template><img alt="" ...attributes /></template>;
  const Select = <template>
    <select ...attributes><option>m</option></select>
  </template>;
  const Item = <template>
    <ol><li ...attributes></li></ol>
  </template>;

  for (const [Target, object, advice] of [
    [Image, { width: '100%' }, 'Write a number'],
    [Image, { height: '1.5' }, 'Write a number'],
    [Image, { hspace: '' }, 'Write a number'],
    [Image, { vspace: true }, 'Write a number'],
    [Item, { value: 'iv' }, 'Write a number'],
    [Box, { scrollLeft: '1em' }, 'Write a number'],
    [Anchor, { download: false }, 'or null'],
    [Anchor, { target: true }, 'or null'],
    [Anchor, { role: false }, 'or null'],
    [Field, { autocomplete: false }, 'or null'],
    [Field, { inputmode: true }, 'or null'],
    [Box, { contenteditable: false }, '"true" or "false"'],
    [Icon, { focusable: false }, '"true" or "false"'],
    [Select, { value: 'm' }, 'selected on an option'],
  ]) {
    const [[key, value]] = Object.entries(object);

    test(`${JSON.stringify(object)}`, async function (assert) {
      await render(
        <template>{{#let (withAttributes Target object) as |X|}}<X />{{/let}}</template>,
      );

      assertWarned(assert, '(with-attributes)', `a ${typeof value} for "${key}"`, advice);
    });
  }

  test('nor do numbers as text, booleans that mean what they say, or a custom element’s own', async function (assert) {
    const Custom = <template>
      <x-unknown ...attributes></x-unknown>
    </template>;
    const Results = [
      withAttributes(Image, { width: '100', height: 1.5, crossorigin: true, ismap: true }),
      withAttributes(Item, { value: '-4', scrollTop: '0.5', tabindex: '0', class: false }),
      withAttributes(Anchor, { download: '', contenteditable: true, onclick: false }),
      withAttributes(Field, { value: true, checked: false, readonly: true, maxlength: '3' }),
      withAttributes(Field, { inputmode: false, list: false, min: '1 day', defaultChecked: true }),
      withAttributes(Select, { value: undefined, multiple: true, size: '2' }),
      withAttributes(Icon, { width: '100%', spellcheck: 'false' }),
      withAttributes(Custom, { width: '100%', download: true }),
    ];

    await render(<template>{{#each Results as |X|}}<X />{{/each}}</template>);

    assert.dom('img').hasAttribute('width', '100');
    assert.deepEqual(warnings, []);
  });
});
