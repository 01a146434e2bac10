import { setOwner } from '@ember/application';
import { hash } from '@ember/helper';
import EmberObject, { computed, get, notifyPropertyChange, set } from '@ember/object';
import { fillIn, find, render, settled, triggerEvent } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { test } from 'qunit';
import { TrackedObject } from 'tracked-built-ins';

import { assertSame, Compare } from '../support/oracle';
import { rule, stateOf, update } from '../support/setup';
import { Anchor, Box, Button, Field, Glimmer, Icon } from '../support/targets';
import { withAttributes, withListeners, withModifiers } from './implementation';

rule(17, 'objects spread as bound attributes', () => {
  test('left to right, named arguments last, with classes joined', async function (assert) {
    const a = { class: 'a', title: 'a', lang: 'a', dir: 'ltr' };
    const b = { class: 'b', title: 'b', lang: 'b' };

    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes Box a null b undefined false class="c" lang="c")
              as |X|
            }}<X />{{/let}}</:curried>
          <:oracle><Box class="a b c" title="b" lang="c" dir="ltr" /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('only own enumerable keys count, getters included', async function (assert) {
    const state = stateOf({ title: 'a' });
    const object = Object.create(
      { lang: 'inherited' },
      {
        title: { enumerable: true, get: () => state.title },
        dir: { value: 'hidden' },
      },
    );
    const other = Object.assign(Object.create(null), { lang: 'en' });

    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes Box object) (withAttributes Box other object)
              as |X Y|
            }}<X /><Y />{{/let}}</:curried>
          <:oracle><Box title={{state.title}} /><Box lang="en" title={{state.title}} /></:oracle>
        </Compare>
      </template>,
    );
    await update(state, { title: 'b' });

    assertSame(assert);
  });

  test('a value behaves as {{object.name}} does', async function (assert) {
    const object = { draggable: 'false', spellcheck: false, value: 'a', 'data-a.b': 'dot' };

    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes Field object) as |X|}}<X />{{/let}}</:curried>
          <:oracle><Field
              draggable={{object.draggable}}
              spellcheck={{object.spellcheck}}
              value={{object.value}}
              data-a.b="dot"
            /></:oracle>
        </Compare>
      </template>,
    );
    set(object, 'value', 'b');
    await settled();

    assertSame(assert);
  });

  test('(hash) updates in place, and leaves its other values alone', async function (assert) {
    const state = stateOf({ title: 'a', value: 'initial' });

    await render(
      <template>
        {{#let (withAttributes Field (hash title=state.title value=state.value)) as |X|}}<X
          />{{/let}}
      </template>,
    );
    await fillIn('input', 'typed');
    await update(state, { title: 'b' });

    assert.dom('input').isFocused().hasAttribute('title', 'b').hasValue('typed');
  });

  test('a tracked object updates in place, and can gain and lose names', async function (assert) {
    const object = new TrackedObject({ title: 'a' });

    await render(<template>{{#let (withAttributes Button object) as |X|}}<X />{{/let}}</template>);
    const button = find('button');
    await update(object, { title: 'b' });
    assert.strictEqual(find('[title=b]'), button);

    delete object.title;
    await update(object, { lang: 'en' });
    assert.dom('button').hasAttribute('lang', 'en').doesNotHaveAttribute('title');
  });

  test('a new object with the same names, in any order, updates in place', async function (assert) {
    const state = stateOf({ object: { title: 'a', lang: 'a' } });

    await render(
      <template>{{#let (withAttributes Button state.object) as |X|}}<X />{{/let}}</template>,
    );
    const button = find('button');
    await update(state, { object: { lang: 'b', title: undefined } });

    assert.strictEqual(find('[lang=b]:not([title])'), button);
  });

  test('a name that moves between objects updates in place', async function (assert) {
    const defaults = { class: 'a', title: 'a' };
    const state = stateOf({ overrides: null });

    await render(
      <template>
        {{#let (withAttributes Button defaults state.overrides) as |X|}}<X />{{/let}}
      </template>,
    );
    const button = find('button');

    await update(state, { overrides: { class: 'b', title: 'b' } });
    assert.strictEqual(find('.a.b[title=b]'), button);

    await update(state, { overrides: { class: null } });
    assert.strictEqual(find('[class=a][title=a]'), button);
  });

  test('a changed set of names updates in place', async function (assert) {
    const state = stateOf({ object: { title: 'a' } });

    await render(
      <template>{{#let (withAttributes Button state.object) as |X|}}<X />{{/let}}</template>,
    );
    const button = find('button');
    await update(state, { object: { lang: 'en' } });

    assert.strictEqual(find('button'), button);
    assert.dom(button).hasAttribute('lang', 'en').doesNotHaveAttribute('title');
  });

  test('the tracked fields of an instance spread, inherited ones too, but no other accessor', async function (assert) {
    class Base {
      @tracked title = 'a';
    }
    class Props extends Base {
      @tracked lang = 'en';
      dir = 'ltr';

      @computed
      get id() {
        return 'computed';
      }
    }
    const props = new Props();

    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes Box props) as |X|}}<X />{{/let}}</:curried>
          <:oracle><Box dir="ltr" title={{props.title}} lang={{props.lang}} /></:oracle>
        </Compare>
      </template>,
    );
    assertSame(assert);

    await update(props, { title: 'b' });
    assertSame(assert);
  });

  test('this.args is an object like any other', async function (assert) {
    const defaults = { title: 'default', lang: 'en' };
    class Parent extends Glimmer {
      <template>{{#let (withAttributes Button defaults this.args) as |X|}}<X />{{/let}}</template>
    }

    await render(<template><Parent @title="given" /></template>);

    assert.dom('button').hasAttribute('title', 'given').hasAttribute('lang', 'en');
  });

  test('a (hash) has no key that was only asked for', async function (assert) {
    await render(
      <template>
        {{#let (hash lang="en") as |object|}}
          {{#let (withAttributes (withAttributes Button title="t") object) as |X|}}<X
              @unused={{object.title}}
            />{{/let}}
        {{/let}}
      </template>,
    );

    assert.dom('button').hasAttribute('title', 't').hasAttribute('lang', 'en');
  });

  test('nothing is read until an element needs it', async function (assert) {
    const Closed = <template>closed</template>;
    const source = {
      get value() {
        throw new Error('read');
      },
    };

    await render(
      <template>
        {{#let
          (withListeners
            (withModifiers (withAttributes Closed source.value) source.value) source.value
          )
          as |X|
        }}<X />{{/let}}
      </template>,
    );

    assert.dom().hasText('closed');
  });

  test('a handler is called where Ember has no property for it (ember.js#12676)', async function (assert) {
    const step = (name) => (event) => assert.step(`${name} ${event.type}`);
    const fixed = { onclick: step('svg') };
    const state = stateOf({ object: { onfocusin: step('a'), onclick: step('a') } });

    await render(
      <template>
        {{#let (withAttributes Button state.object) (withAttributes Icon fixed) as |X Y|}}
          <X /><X id="overridden" onfocusin={{null}} /><Y />
        {{/let}}
      </template>,
    );
    const fire = async () => {
      for (const type of ['focusin', 'click', 'my-event']) await triggerEvent('button', type);
    };

    await fire();
    await triggerEvent('#overridden', 'focusin');
    await triggerEvent('use', 'click');
    assert.verifySteps(['a focusin', 'a click', 'svg click']);
    assert.dom('button').doesNotHaveAttribute('onfocusin');

    for (const [object, steps] of [
      [{ onfocusin: step('b'), 'onmy-event': step('b') }, ['b focusin', 'b my-event']],
      [{ onfocusin: null, 'onmy-event': 'text' }, []],
      [{ onFocusIn: step('c') }, ['c focusin']],
      [{}, []],
    ]) {
      await update(state, { object });
      await fire();
      assert.verifySteps(steps);
    }
  });

  test('a key that set() adds is followed, as {{#each-in}} follows it', async function (assert) {
    const [plain, classic] = [{}, EmberObject.create()];
    const Made = withAttributes(Button, plain);

    await render(
      <template><Made />{{#let (withAttributes Button classic) as |X|}}<X />{{/let}}</template>,
    );
    for (const object of [plain, classic]) set(object, 'title', 't');
    await settled();

    assert.dom('button[title=t]').exists({ count: 2 });
  });

  test('an object that has been destroyed still spreads', async function (assert) {
    const object = EmberObject.create({ title: 't' });
    object.destroy();
    await settled();

    await render(<template>{{#let (withAttributes Button object) as |X|}}<X />{{/let}}</template>);

    assert.dom('button').hasAttribute('title', 't');
  });

  test('set() on a plain object writes that key alone, and can reject typed text', async function (assert) {
    const object = { value: '1', title: 'a' };

    await render(<template>{{#let (withAttributes Field object) as |X|}}<X />{{/let}}</template>);
    await fillIn('input', '1x');
    set(object, 'title', 'b');
    await settled();
    assert.dom('input').hasAttribute('title', 'b').hasValue('1x');

    for (const value of ['1x', '1']) set(object, 'value', value);
    await settled();
    assert.dom('input').hasValue('1');
  });

  test('a value that is mutated and announced is followed, however its object is made', async function (assert) {
    const url = new URL('https://example.com/a');
    const link = { href: url };
    const model = {
      link,
      get copy() {
        // eslint-disable-next-line ember/no-get -- only `get` tracks a key of a plain object
        return { href: get(link, 'href') };
      },
    };

    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes Anchor model.copy) (withAttributes Anchor model.link)
              as |X Y|
            }}<X /><Y />{{/let}}</:curried>
          <:oracle><Anchor href={{model.copy.href}} /><Anchor href={{model.link.href}} /></:oracle>
        </Compare>
      </template>,
    );
    url.pathname = '/b';
    notifyPropertyChange(link, 'href');
    await settled();

    assertSame(assert);
    assert.dom('[href$="/b"]').exists({ count: 4 });
  });

  test('the keys in which Ember keeps an owner are not spread', async function (assert) {
    const object = new (class {
      title = 't';
    })();
    setOwner(object, this.owner);

    await render(<template>{{#let (withAttributes Box object) as |X|}}<X />{{/let}}</template>);

    assert.deepEqual(find('div').getAttributeNames(), ['title']);
  });

  test('a frozen object is bound and sanitized, as any other is', async function (assert) {
    const values = { href: 'javascript:void 0', draggable: 'false', title: null, class: 'a' };
    const Frozen = withAttributes(Anchor, Object.freeze({ ...values }));

    await render(
      <template>
        <Compare>
          <:curried><Frozen class="b" />{{Frozen}}</:curried>
          <:oracle>
            <Anchor
              href={{values.href}}
              draggable={{values.draggable}}
              title={{values.title}}
              class="a b"
            />
            <Anchor
              href={{values.href}}
              draggable={{values.draggable}}
              title={{values.title}}
              class="a"
            />
          </:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
    assert.dom('#curried a').hasAttribute('href', 'unsafe:javascript:void 0');
  });

  test('a frozen object still follows its getters and its arrays', async function (assert) {
    const state = stateOf({ title: 'a' });
    const list = ['a'];
    const WithGetter = withAttributes(
      Box,
      Object.freeze({
        get title() {
          return state.title;
        },
      }),
    );
    const WithArray = withAttributes(Box, Object.freeze({ 'data-list': list }));

    await render(<template><WithGetter id="getter" /><WithArray id="array" /></template>);
    list.push('b');
    notifyPropertyChange(list, '[]');
    await update(state, { title: 'b' });

    assert.dom('#getter').hasAttribute('title', 'b');
    assert.dom('#array').hasAttribute('data-list', 'a,b');
  });
});
