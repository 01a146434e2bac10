import { hash } from '@ember/helper';
import { fillIn, find, render } from '@ember/test-helpers';
import { isDevelopingApp } from '@embroider/macros';
import { test } from 'qunit';

import { setupApps } from '../support/apps';
import { assertSame, Compare } from '../support/oracle';
import { assertFails, rule, stateOf, update } from '../support/setup';
import { Anchor, Box, Classic, Custom, Field, Glimmer } from '../support/targets';
import { warnings } from '../support/warnings';
import { Curried, withAttributes, withLockedAttributes } from './implementation';

rule(25, 'a lock follows a wrapper that writes after its ...attributes', (hooks) => {
  const boot = setupApps(hooks);

  for (const [kind, Target] of Object.entries({ Box, Glimmer, Classic, Custom })) {
    test(`it beats the caller, and class joins, on ${kind}`, async function (assert) {
      const state = stateOf({ title: 'a' });
      const Wrapper = <template>
        <Target ...attributes role="tab" title={{state.title}} class="locked" />
      </template>;

      await render(
        <template>
          <Compare>
            <:curried>{{#let
                (withLockedAttributes Target role="tab" title=state.title class="locked")
                as |X|
              }}<X role="link" title="caller" class="caller" lang="en" />{{X}}{{component
                  X
                }}{{/let}}</:curried>
            <:oracle><Wrapper role="link" title="caller" class="caller" lang="en" /><Wrapper
              /><Wrapper /></:oracle>
          </Compare>
        </template>,
      );

      for (const title of ['a', 'b', undefined]) {
        await update(state, { title });
        assertSame(assert);
      }

      assert.dom('#curried [role=tab]:not([title])').exists({ count: 3 });
    });
  }

  test('it beats every default, an inner lock beats it, and the target’s last word beats both', async function (assert) {
    const Target = <template>
      <p title="own" class="before" ...attributes dir="ltr" class="after"></p>
    </template>;

    await render(
      <template>
        <Curried
          @component={{withAttributes
            (withLockedAttributes
              (withLockedAttributes
                (withAttributes Target id="default" class="a") title="inner" dir="rtl" class="inner"
              )
              title="outer"
              id="outer"
              class="outer"
            )
            id="default"
            class="b"
          }}
          id="forwarded"
          class="c"
          as |X|
        ><X id="caller" class="caller" /></Curried>
      </template>,
    );

    assert
      .dom('p')
      .hasAttribute('title', 'inner')
      .hasAttribute('id', 'outer')
      .hasAttribute('dir', 'ltr')
      .hasAttribute('class', 'before a b c caller outer inner after');
  });

  test('when a locked key leaves, the caller’s value shows again, in place', async function (assert) {
    const state = stateOf({ object: { title: 'locked' }, title: 'a' });

    await render(
      <template>
        {{#let (withLockedAttributes Field state.object) as |X|}}<X title={{state.title}} />{{/let}}
      </template>,
    );
    const field = find('input');
    await fillIn(field, 'typed');

    for (const [changes, title] of [
      [{ title: 'b' }, 'locked'],
      [{ object: {} }, 'b'],
      [{ title: 'c' }, 'c'],
      [{ object: { title: undefined } }, null],
      [{ object: null }, 'c'],
    ]) {
      await update(state, changes);
      assert.strictEqual(field.getAttribute('title'), title);
    }

    assert.dom(field).isFocused().hasValue('typed');
  });

  test('it is a function too, and takes objects and then named arguments', async function (assert) {
    const Made = withLockedAttributes(Anchor, { href: 'javascript:void 0', lang: 'a' }, null);

    await render(
      <template>
        {{#let (withLockedAttributes Made (hash title="a" dir="ltr") title="b") as |X|}}<X
            href="/"
            title="caller"
            dir="rtl"
          />{{/let}}
      </template>,
    );

    assert
      .dom('a')
      .hasAttribute('href', 'unsafe:javascript:void 0')
      .hasAttribute('title', 'b')
      .hasAttribute('dir', 'ltr');
    assert.strictEqual(withLockedAttributes(null, {}), null);
  });

  test('its errors and warnings name it', async function (assert) {
    for (const [object, text] of [
      [{ 'a b': 1 }, '"a b"'],
      [{ innerHTML: '' }, '"innerHTML"'],
      [{ onclick: 'code' }, '"code"'],
      ['title', '"title"'],
    ]) {
      assert.throws(
        () => withLockedAttributes(Box, object),
        new RegExp(`with-locked-attributes.*${text}`),
      );
    }

    const state = stateOf({ object: { 'aria-busy': true } });
    await render(
      <template>{{#let (withLockedAttributes Box state.object) as |X|}}<X />{{/let}}</template>,
    );

    const isMine = (text) => /with-locked-attributes.*"aria-busy"/.test(text);
    assert.strictEqual(warnings.some(isMine), isDevelopingApp());
    await assertFails(
      assert,
      () => update(state, { object: { '@a': 1 } }),
      'with-locked-attributes',
    );
  });

  test('a server renders it, and it holds after rehydration', async function (assert) {
    const state = stateOf({ object: { title: 'locked' } });
    const Root = <template>
      {{#let (withLockedAttributes Anchor state.object id="locked") as |X|}}<X
          id="caller"
          title="caller"
        />{{/let}}
    </template>;

    const server = await boot(Root, { isInteractive: false, _renderMode: 'serialize' });
    assert.dom('#locked', server.element).hasAttribute('title', 'locked');

    const client = await boot(Root, { html: server.element.innerHTML, _renderMode: 'rehydrate' });
    await update(state, { object: {} });
    const link = client.before.find(({ localName }) => localName === 'a');

    assert.true(link.isConnected);
    assert.dom(link).hasAttribute('id', 'locked').hasAttribute('title', 'caller');
  });
});
