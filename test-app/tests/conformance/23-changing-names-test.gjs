import { Input } from '@ember/component';
import { hash } from '@ember/helper';
import { htmlSafe } from '@ember/template';
import { click, fillIn, find, findAll, focus, render, settled } from '@ember/test-helpers';
import { test } from 'qunit';
import { TrackedObject } from 'tracked-built-ins';

import { setupApps } from '../support/apps';
import { frameDocument } from '../support/frame';
import { snapshot } from '../support/oracle';
import { asHelper, assertFails, rule, stateOf, update } from '../support/setup';
import { Anchor, Box, Classic, Custom, Field, Glimmer, Icon, spyOn } from '../support/targets';
import { withAttributes, withModifiers } from './implementation';

rule(23, 'names change in place, and only what changed is written', (hooks) => {
  const boot = setupApps(hooks);
  const Spread = <template>{{#let (withAttributes @target @object) as |X|}}<X />{{/let}}</template>;

  /** After each change, the same element must be as `Target` is when it is rendered afresh. */
  async function assertAsFresh(assert, Target, objects) {
    const state = stateOf({ object: objects[0] });
    const inAnyOrder = (parent) =>
      JSON.stringify(snapshot(find(parent)), (key, value) =>
        key === 'attributes' ? value.sort() : value,
      );
    const listOf = asHelper((object) => [{ object }]);

    await render(
      <template>
        <div id="changed"><Spread @target={{Target}} @object={{state.object}} /></div>
        <div id="fresh">{{#each (listOf state.object) as |item|}}<Spread
              @target={{Target}}
              @object={{unbound item.object}}
            />{{/each}}</div>
      </template>,
    );
    const element = find('#changed > *');

    for (const object of objects.slice(1)) {
      await update(state, { object });
      assert.strictEqual(inAnyOrder('#changed'), inAnyOrder('#fresh'), JSON.stringify(object));
    }

    assert.strictEqual(find('#changed > *'), element);
  }

  function watch(element) {
    const names = [];
    const record = (changes) => names.push(...changes.map((change) => change.attributeName));
    const observer = new MutationObserver(record);
    observer.observe(element, { attributes: true });

    return () => (record(observer.takeRecords()), names.splice(0));
  }

  for (const [kind, Target] of Object.entries({ Box, Glimmer, Classic, Custom, Input, Icon })) {
    test(`keys come and go on ${kind}`, async function (assert) {
      await assertAsFresh(assert, Target, [
        null,
        { title: 'a', class: 'a' },
        { lang: 'en', title: 'b', type: 'search' },
        {},
        { class: 'b', 'data-x': 1 },
        undefined,
      ]);
    });
  }

  test('a focused field keeps its text and focus, and its component its state (solid#1257)', async function (assert) {
    const state = stateOf({ isInvalid: false, blurs: 0 });
    const onblur = () => state.blurs++;
    const propsOf = asHelper((isInvalid) => ({
      value: 'initial',
      onblur,
      ...(isInvalid && { 'aria-invalid': 'true' }),
    }));
    const onCreate = () => assert.step('created');
    class Stateful extends Glimmer {
      <template><input ...attributes /></template>
    }

    await render(
      <template>
        {{state.blurs}}
        {{#let (withAttributes Stateful (propsOf state.isInvalid)) as |X|}}<X
            @onCreate={{onCreate}}
          />{{/let}}
      </template>,
    );
    const field = find('input');
    await fillIn(field, 'typed');

    await update(state, { isInvalid: true });
    assert.dom(field).isFocused().hasValue('typed').hasAttribute('aria-invalid', 'true');

    await update(state, { isInvalid: false });
    assert.dom(field).isFocused().hasValue('typed').doesNotHaveAttribute('aria-invalid');
    assert.strictEqual(state.blurs, 0);
    assert.verifySteps(['created']);
  });

  test('a change in one object leaves the others’ attributes alone (svelte#8198)', async function (assert) {
    const a = { value: 'initial', class: 'a', lang: 'en' };
    const state = stateOf({ b: { title: 'a', 'data-x': 'x' } });

    await render(
      <template>
        {{#let (withAttributes Field a state.b) as |X|}}<X name="caller" />{{/let}}
      </template>,
    );
    await fillIn('input', 'typed');
    const written = watch(find('input'));

    await update(state, { b: { title: 'b', 'data-x': 'x' } });
    assert.deepEqual(written(), ['title']);

    await update(state, { b: { 'data-x': 'x', dir: 'ltr', lang: 'en', class: null } });
    assert.deepEqual(written(), ['title', 'dir']);
    assert.dom('input').hasValue('typed');
  });

  test('a new safe string with the same text leaves a style as a library has changed it', async function (assert) {
    const state = stateOf({ object: { style: htmlSafe('top: 0px;') } });

    await render(<template><Spread @target={{Anchor}} @object={{state.object}} /></template>);
    find('a').style.left = '1px';

    await update(state, { object: { style: htmlSafe('top: 0px;') } });
    assert.dom('a').hasAttribute('style', 'top: 0px; left: 1px;');

    await update(state, { object: { style: htmlSafe('top: 2px;') } });
    assert.dom('a').hasAttribute('style', 'top: 2px;');
  });

  test('a value that is set again is written again, so a field can reject text', async function (assert) {
    const state = stateOf({ value: '1', other: {} });
    const onlyValue = {
      get value() {
        return state.value;
      },
    };

    await render(
      <template>
        <Field id="oracle" value={{state.value}} />
        {{#let
          (withAttributes Field (hash value=state.value) state.other)
          (withAttributes Field state.other)
          as |Hashed X|
        }}
          <Hashed id="hash" />
          <X id="caller" value={{state.value}} />
        {{/let}}
        <Spread @target={{withAttributes Field id="getter"}} @object={{onlyValue}} />
      </template>,
    );

    for (const id of ['#oracle', '#hash', '#caller', '#getter']) {
      await fillIn(id, '1x');
      await update(state, { value: '1', other: {} });
      assert.dom(id).hasValue('1', id);
    }
  });

  test('also when the path to the object is set at the same time, but not for that alone', async function (assert) {
    const object = stateOf({ value: '1' });
    const state = stateOf({ object });

    await render(<template><Spread @target={{Field}} @object={{state.object}} /></template>);
    await fillIn('input', '1x');

    await update(state, { object });
    assert.dom('input').hasValue('1x');

    object.value = '1';
    await update(state, { object });
    assert.dom('input').hasValue('1');
  });

  test('setting a key of an object that is then replaced leaves typed text alone', async function (assert) {
    const state = stateOf({ object: new TrackedObject({ value: '1' }) });

    await render(<template><Spread @target={{Field}} @object={{state.object}} /></template>);
    await fillIn('input', '1x');

    state.object.value = '2';
    await update(state, { object: { value: '1' } });
    assert.dom('input').hasValue('1x');
  });

  test('a bound write and an equal static one take turns, and what others did stays', async function (assert) {
    const Target = <template>
      <input class="own" value="" aria-label="Empty" ...attributes />
      <input value="a" aria-label="Full" ...attributes />
    </template>;

    for (const [index, value] of ['', 'a'].entries()) {
      const state = stateOf({ object: { class: undefined, value } });
      await render(<template><Spread @target={{Target}} @object={{state.object}} /></template>);
      const input = findAll('input')[index];
      await fillIn(input, 'typed');
      find('input').classList.add('added');

      for (const object of [{}, { class: undefined, value }, {}]) {
        await update(state, { object });
        assert.dom(input).hasValue('typed');
        assert.dom('input').hasAttribute('class', 'own added');
      }

      assert.dom(input).hasAttribute('value', value);
    }
  });

  test('a late key beats earlier writes, loses to later ones, and uncovers what it hid', async function (assert) {
    const state = stateOf({ object: null });
    const Target = <template>
      <p title="target" class="before" ...attributes dir="ltr" class="after"></p>
    </template>;
    const seen = () =>
      ['title', 'lang', 'id', 'dir', 'class'].map((name) => find('p').getAttribute(name));

    await render(
      <template>
        {{#let (withAttributes Target state.object lang="named" class="named") as |X|}}<X
            id="caller"
          />{{/let}}
      </template>,
    );

    await update(state, {
      object: { title: 'late', lang: 'late', id: 'late', dir: 'rtl', class: 'late' },
    });
    assert.deepEqual(seen(), ['late', 'named', 'caller', 'ltr', 'before late named after']);

    await update(state, { object: { title: undefined } });
    assert.deepEqual(seen(), [null, 'named', 'caller', 'ltr', 'before named after']);

    await update(state, { object: {} });
    assert.deepEqual(seen(), ['target', 'named', 'caller', 'ltr', 'before named after']);
  });

  test('a tracked object that gains a name beats an earlier object, and its class joins', async function (assert) {
    const defaults = { title: 'default', class: 'a' };
    const over = new TrackedObject({});

    await render(
      <template>{{#let (withAttributes Anchor defaults over) as |X|}}<X />{{/let}}</template>,
    );
    await update(over, { title: 'over', class: 'b' });
    assert.dom('a').hasAttribute('title', 'over').hasAttribute('class', 'a b');

    delete over.title;
    await settled();
    assert.dom('a').hasAttribute('title', 'default');
  });

  test('properties come and go over static attributes', async function (assert) {
    const Target = <template>
      <input value="static" checked disabled draggable="false" size="5" ...attributes />
    </template>;

    await assertAsFresh(assert, Target, [
      {},
      { value: 'bound', checked: false, disabled: false, draggable: true, size: 9 },
      {},
      { value: null, checked: true, disabled: true, draggable: null, size: undefined },
      { indeterminate: true, onclick() {}, maxLength: 3 },
      {},
    ]);
  });

  test('a property that refuses null, or that has no attribute, can go', async function (assert) {
    const Target = <template>
      <p><input ...attributes /><progress ...attributes></progress></p>
    </template>;

    await assertAsFresh(assert, Target, [{ size: 20, value: 1, checked: true }, {}]);
  });

  test('a bound write that means more than an equal static one is written', async function (assert) {
    const Target = <template>
      <a draggable="auto" ...attributes>link</a>
    </template>;

    await assertAsFresh(assert, Target, [{}, { draggable: 'auto', href: '#a' }, {}]);
  });

  test('a late type is set after the other late keys', async function (assert) {
    const state = stateOf({ object: {} });

    await render(<template><Spread @target={{Field}} @object={{state.object}} /></template>);
    await update(state, { object: { type: 'range', value: 150, min: 100, max: 200 } });

    assert.dom('input').hasValue('150');
  });

  test('two spellings of a name take turns', async function (assert) {
    const Target = <template>
      {{! template-lint-disable no-positive-tabindex }}
      <p title="own" tabindex="1" class="own" ...attributes></p>
    </template>;

    await assertAsFresh(assert, Target, [{}, { TITLE: 'a', tabIndex: 2, className: 'a' }, {}]);
  });

  test('a handler survives when another spelling of its name goes', async function (assert) {
    const [a, b] = [() => {}, () => {}];
    const state = stateOf({ object: { onclick: a } });
    await render(<template><Spread @target={{Box}} @object={{state.object}} /></template>);

    for (const [object, handler] of [
      [{ onClick: b }, b],
      [{ onClick: b, onclick: a }, a],
      [{ onClick: b }, b],
      [{}, null],
    ]) {
      await update(state, { object });
      assert.strictEqual(this.element.firstElementChild.onclick, handler, `${Object.keys(object)}`);
    }
  });

  test('an element that is focused by its tabindex stays so when another writer takes over', async function (assert) {
    const state = stateOf({ object: {} });
    const Target = <template>
      <p tabindex="0" ...attributes>text</p>
    </template>;

    await render(<template><Spread @target={{Target}} @object={{state.object}} /></template>);
    await focus('p');
    const written = watch(find('p'));

    for (const object of [{ tabindex: 0 }, {}, { tabindex: -1 }, {}]) {
      await update(state, { object });
      assert.deepEqual(written(), ['tabindex'], 'one write, and no removal before it');
      assert.dom('p').isFocused();
    }
  });

  test('a late key is sanitized, and gets its namespace', async function (assert) {
    const state = stateOf({ object: {} });

    await render(
      <template>
        <Spread @target={{Anchor}} @object={{state.object}} />
        <Spread @target={{Icon}} @object={{state.object}} />
      </template>,
    );
    await update(state, { object: { HREF: 'javascript:void 0', 'xlink:href': '#a' } });

    assert.dom('a').hasAttribute('href', 'unsafe:javascript:void 0');
    assert.strictEqual(find('use').getAttributeNS('http://www.w3.org/1999/xlink', 'href'), '#a');
  });

  for (const name of ['a b', 'innerHTML', 'onclick', '@label']) {
    test(`the late key "${name}" is checked`, async function (assert) {
      const state = stateOf({ object: {} });
      await render(<template><Spread @target={{Anchor}} @object={{state.object}} /></template>);
      const link = find('a');

      await assertFails(assert, () => update(state, { object: { [name]: 'x' } }), `"${name}"`);
      assert.strictEqual(link.outerHTML, '<a>link</a>');
    });
  }

  for (const grown of ['object', 'list']) {
    test(`the limit of 1,000 counts all layers when the ${grown} grows`, async function (assert) {
      const keys = (count) =>
        Object.fromEntries(Array.from({ length: count }, (_, index) => [`data-${index}`, index]));
      const list = (count) => Array(count).fill(spyOn([], 'm'));
      const state = stateOf({ object: keys(600), list: list(399) });

      await render(
        <template>
          {{#let
            (withModifiers (withAttributes Anchor state.object title="t") state.list)
            as |X|
          }}<X lang="en" />{{/let}}
        </template>,
      );

      const next = { object: keys(601), list: list(400) }[grown];
      await assertFails(assert, () => update(state, { [grown]: next }), '1,000', '1001');
    });
  }

  test('keys come and go after rehydration', async function (assert) {
    const state = stateOf({ object: { title: 'a', value: 'server' } });
    const Root = <template><Spread @target={{Field}} @object={{state.object}} /></template>;

    const server = await boot(Root, { isInteractive: false, _renderMode: 'serialize' });
    const client = await boot(Root, { html: server.element.innerHTML, _renderMode: 'rehydrate' });
    const input = client.before.find(({ localName }) => localName === 'input');
    await click(input);

    await update(state, { object: { lang: 'en' } });
    assert.dom(input).isFocused().hasAttribute('lang', 'en').hasValue('');
    assert.dom(input).doesNotHaveAttribute('title');
  });

  test('a bound value that took the place of an equal literal can still go', async function (assert) {
    const Home = <template>
      <a href="/home" ...attributes>home</a>
    </template>;

    await assertAsFresh(assert, Home, [{}, { href: '/home' }, { href: undefined }]);
  });

  test('a literal value="" comes back after an empty bound one', async function (assert) {
    const Empty = <template><input aria-label="Field" value="" ...attributes /></template>;
    const state = stateOf({ object: { value: 'a' } });

    await render(<template><Spread @target={{Empty}} @object={{state.object}} /></template>);
    await update(state, { object: { value: '' } });
    await update(state, { object: {} });

    assert.dom('input').hasAttribute('value', '');
  });

  test('a key leaves a custom element in an iframe as it does elsewhere', async function (assert) {
    customElements.define('x-framed', class extends HTMLElement {});
    const Framed = <template>
      <x-framed ...attributes></x-framed>
    </template>;
    const state = stateOf({ object: { title: '' } });
    const { body } = frameDocument();

    await render(
      <template>
        {{#in-element body}}<Spread @target={{Framed}} @object={{state.object}} />{{/in-element}}
      </template>,
    );
    await update(state, { object: {} });

    assert.strictEqual(body.querySelector('x-framed').getAttribute('title'), null);
  });
});
