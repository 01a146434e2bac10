import { registerWarnHandler } from '@ember/debug';
import { hash } from '@ember/helper';
import { htmlSafe } from '@ember/template';
import { fillIn, find, findAll, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { setupApps } from '../support/apps';
import {
  assertFails,
  developmentTest,
  failedRenderTest,
  rule,
  stateOf,
  update,
} from '../support/setup';
import { Anchor, Box, Classic, Custom, Field, Glimmer } from '../support/targets';
import { Curried, withAttributes, withLockedAttributes, withMerging } from './implementation';

rule(26, 'a merged name joins as class does', (hooks) => {
  const boot = setupApps(hooks);
  const listed = (...texts) => texts.join('|');

  const Target = <template>
    <p class="before" data-x="before" ...attributes class="after" data-x="after"></p>
  </template>;

  for (const place of [0, 1, 2, 3, 4]) {
    test(`every write joins in the order of class, with the rule at depth ${place}`, async function (assert) {
      const both = (text) => ({ class: text, 'data-x': text });
      const steps = [
        (X) => withAttributes(X, both('inner'), both('second')),
        (X) => withLockedAttributes(X, both('inner-lock')),
        (X) => withAttributes(X, both('outer')),
        (X) => withLockedAttributes(X, both('outer-lock')),
      ];
      steps.splice(place, 0, (X) => withMerging(X, { 'data-x': true }));
      const Made = steps.reduce((X, step) => step(X), Target);

      const Forwarder = <template>
        <Curried @component={{Made}} class="curried" data-x="curried" as |X|>
          <X class="forwarder" data-x="forwarder" ...attributes />
        </Curried>
      </template>;

      await render(<template><Forwarder class="caller" data-x="caller" /></template>);

      const all = 'before inner second outer curried forwarder caller outer-lock inner-lock after';
      assert.dom('p').hasAttribute('class', all).hasAttribute('data-x', all);
    });
  }

  for (const [kind, Kind] of Object.entries({ Box, Glimmer, Classic, Custom })) {
    test(`on ${kind}, in any position`, async function (assert) {
      await render(
        <template>
          {{#let (withMerging (withAttributes Kind title="a") title=true) as |X|}}<X
              title="b"
            />{{X}}{{component X}}{{/let}}
        </template>,
      );

      const own = kind === 'Classic' ? 'own ' : '';
      assert.deepEqual(
        findAll('[title]').map(({ title }) => title),
        [`${own}a b`, `${own}a`, `${own}a`],
      );
    });
  }

  test('tokens come once, and what has no text is left out', async function (assert) {
    const state = stateOf({ a: 'x  y', b: ' y\nz x' });

    await render(
      <template>
        {{#let (withMerging (withAttributes Anchor title=state.a) title=true) as |X|}}<X
            title={{state.b}}
          />{{/let}}
      </template>,
    );
    const link = find('a');

    for (const [a, b, title] of [
      ['x  y', ' y\nz x', 'x y z'],
      [null, 'b', 'b'],
      [true, false, ''],
      [false, false, null],
      [0, htmlSafe('<b>'), '0 <b>'],
      ['', undefined, null],
      ['a\u00a0b', 'a', 'a\u00a0b a'],
      [' ', null, null],
    ]) {
      await update(state, { a, b });
      assert.strictEqual(link.getAttribute('title'), title);
    }
  });

  test('a function is given the texts in order, and its result is the value', async function (assert) {
    const state = stateOf({ separator: '+', value: 2 });
    const merge = (...texts) => texts.map((text) => `${typeof text}:${text}`).join(state.separator);

    await render(
      <template>
        {{#let
          (withMerging
            (withAttributes Anchor title="a b" lang=null) title=merge lang=merge dir=merge
          )
          as |X|
        }}<X title={{state.value}} />{{/let}}
      </template>,
    );
    assert.deepEqual(find('a').getAttributeNames(), ['title']);
    assert.dom('a').hasAttribute('title', 'string:a b+string:2');

    await update(state, { separator: '-' });
    assert.dom('a').hasAttribute('title', 'string:a b-string:2');
  });

  test('the outermost rule wins, and nothing is no rule', async function (assert) {
    const state = stateOf({ outer: listed, inner: { 'data-x': true } });
    const Made = withAttributes(Anchor, { 'data-x': 'a' });

    await render(
      <template>
        {{#let (withMerging (withMerging Made state.inner) data-x=state.outer) as |X|}}<X
            data-x="b"
          />{{/let}}
      </template>,
    );
    const link = find('a');

    for (const [changes, text] of [
      [{}, 'a|b'],
      [{ outer: false }, 'a b'],
      [{ inner: {} }, 'b'],
      [{ inner: { 'data-x': listed } }, 'a|b'],
      [{ outer: true }, 'a b'],
    ]) {
      await update(state, changes);
      assert.strictEqual(link.dataset.x, text);
    }
  });

  test('within one call, objects come from left to right, and named arguments last', async function (assert) {
    const Made = withAttributes(Anchor, { title: 'a', lang: 'a', id: 'a' });
    const rules = { title: true, lang: true, id: true };

    await render(
      <template>
        {{#let (withMerging Made rules null (hash lang=listed) id=false) as |X|}}<X
            title="b"
            lang="b"
            id="b"
          />{{/let}}
      </template>,
    );

    assert.dom('#b').hasAttribute('title', 'a b').hasAttribute('lang', 'a|b');
  });

  test('keys come and go in place, and leave the rest alone', async function (assert) {
    const state = stateOf({ object: {} });

    await render(
      <template>
        {{#let (withMerging (withAttributes Field state.object) aria-describedby=true) as |X|}}<X
            value="initial"
            aria-describedby="caller"
          /><X />{{/let}}
      </template>,
    );
    const fields = findAll('input');
    const seen = () => fields.map((field) => field.getAttribute('aria-describedby'));
    await fillIn(fields[0], 'typed');

    await update(state, { object: { 'aria-describedby': 'error' } });
    assert.deepEqual(seen(), ['error caller', 'error']);

    await update(state, { object: {} });
    assert.deepEqual(seen(), ['caller', null]);
    assert.dom(fields[0]).isFocused().hasValue('typed');
  });

  const Styled = <template>
    {{! template-lint-disable no-inline-styles }}
    {{#let (withMerging (withAttributes Anchor @object style="top: 1px") style=true) as |X|}}<X
        style={{@style}}
      />{{/let}}
  </template>;

  test('styles join, and an unchanged one is not written over what a modifier has set', async function (assert) {
    const state = stateOf({ style: htmlSafe('left: 2px;'), object: {} });

    await render(<template><Styled @style={{state.style}} @object={{state.object}} /></template>);
    assert.dom('a').hasAttribute('style', 'top: 1px;left: 2px;');
    find('a').style.right = '3px';

    await update(state, { style: htmlSafe('left: 2px;') });
    await update(state, { object: { title: 'late', style: null } });
    assert.strictEqual(find('a').style.right, '3px');

    await update(state, { style: htmlSafe('top: 4px') });
    assert.dom('a').hasAttribute('style', 'top: 4px; right: 3px;');
  });

  developmentTest('a style is trusted only if every part is', async function (assert) {
    const state = stateOf({ style: htmlSafe('left: 2px') });
    let styleWarnings = 0;

    // The handler that is registered last is asked first.
    registerWarnHandler((message, options, next) => {
      if (options.id === 'ember-htmlbars.style-xss-warning') styleWarnings++;
      else next(message, options);
    });

    await render(<template><Styled @style={{state.style}} /></template>);
    await update(state, { style: null });
    assert.strictEqual(styleWarnings, 0);

    await update(state, { style: 'left: 3px' });
    assert.strictEqual(styleWarnings, 1);
  });

  test('the result is bound, so a URL is sanitized', async function (assert) {
    const glue = (...texts) => texts.join('');

    await render(
      <template>
        {{#let
          (withMerging (withAttributes Anchor href="java") href=glue)
          (withMerging Anchor (hash HREF=true))
          as |X Y|
        }}<X href="script:void(0)" /><Y href="javascript:void(0)" />{{/let}}
      </template>,
    );

    assert.dom('[href="unsafe:javascript:void(0)"]').exists({ count: 2 });
  });

  test('handlers, markup and other rules are refused at a call', function (assert) {
    for (const name of ['onclick', 'ONFOCUSIN', 'innerHTML', 'srcdoc', 'nodeName', 'a b']) {
      assert.throws(
        () => withMerging(Box, { [name]: true }),
        new RegExp(`with-merging.*"${name}"`),
      );
    }

    for (const [value, text] of [
      ['yes', '"yes"'],
      ['', '""'],
      [0, '0'],
      [{}, '\\[object Object'],
    ]) {
      const pattern = new RegExp(`with-merging.*"title", but got ${text}`);
      assert.throws(() => withMerging(Box, { title: value }), pattern);
    }

    assert.throws(() => withMerging(Box, 'title'), /with-merging.*an object.*"title"/);
    assert.strictEqual(withMerging(undefined, {}), null);
  });

  failedRenderTest('and in a template', async function (assert) {
    const template = <template>
      {{#let (withMerging Box onclick=true) as |X|}}<X />{{/let}}
    </template>;

    await assertFails(assert, () => render(template), 'with-merging', '"onclick"');
  });

  test('and when a rule changes', async function (assert) {
    const state = stateOf({ title: true });
    await render(<template>{{#let (withMerging Box state) as |X|}}<X />{{/let}}</template>);

    await assertFails(assert, () => update(state, { title: 'yes' }), 'with-merging', '"yes"');
  });

  test('a server joins, and the client goes on from there', async function (assert) {
    const state = stateOf({ text: 'a' });
    const Root = <template>
      {{#let (withMerging Target data-x=true) as |X|}}<X data-x={{state.text}} />{{/let}}
    </template>;

    const server = await boot(Root, { isInteractive: false, _renderMode: 'serialize' });
    assert.dom('p', server.element).hasAttribute('data-x', 'before a after');

    const client = await boot(Root, { html: server.element.innerHTML, _renderMode: 'rehydrate' });
    await update(state, { text: 'b' });
    const element = client.before.find(({ localName }) => localName === 'p');

    assert.true(element.isConnected);
    assert.dom(element).hasAttribute('data-x', 'before b after');
  });
});
