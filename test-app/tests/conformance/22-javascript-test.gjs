import { array } from '@ember/helper';
import EmberObject, { set } from '@ember/object';
import { clearRender, fillIn, find, render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { test } from 'qunit';
import { TrackedArray, TrackedObject } from 'tracked-built-ins';

import { assertSame, Compare } from '../support/oracle';
import { asHelper, rule, stateOf, update } from '../support/setup';
import { Box, Button, Classic, Glimmer, spyOn } from '../support/targets';
import { withArguments, withAttributes, withModifiers } from './implementation';

const Save = withAttributes(withArguments(Button, { label: 'Save' }), {
  type: 'submit',
  class: 'a',
});

rule(22, 'the helpers are functions too', () => {
  test('a result from module scope works in every position (rfcs#434)', async function (assert) {
    await render(
      <template>
        <Compare>
          <:curried>
            <Save />{{Save}}{{component Save}}{{#Save}}{{/Save}}
            {{#let Save (component Save) (withAttributes Save) as |A B C|}}<A />{{A}}<B /><C
              />{{/let}}
          </:curried>
          <:oracle>{{#each (array 1 2 3 4 5 6 7 8)}}<Button
                @label="Save"
                class="a"
                type="submit"
              />{{/each}}</:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('in lexical scope, the invocation’s arguments, attributes and blocks apply', async function (assert) {
    const Made = withAttributes(Classic, { class: 'a' });

    await render(
      <template>
        <Compare>
          <:curried><Save @label="Mine" class="b" type="reset">!</Save>{{Made "x" "y"}}</:curried>
          <:oracle><Button @label="Mine" class="a b" type="reset">!</Button><Classic
              @first="x"
              @second="y"
              class="a"
            /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('in a getter, getters on the object update in place', async function (assert) {
    const state = stateOf({ title: 'a', label: 'a', onclick: null });

    class Parent extends Component {
      get Item() {
        const attributes = {
          get title() {
            return state.title;
          },
          get onclick() {
            return state.onclick;
          },
        };
        return withAttributes(
          withArguments(this.args.target, {
            get label() {
              return state.label;
            },
          }),
          attributes,
        );
      }

      <template><this.Item /></template>
    }

    await render(<template><Parent @target={{component Glimmer label="inner"}} /></template>);
    const button = find('button');
    await update(state, { title: 'b', label: 'b', onclick() {} });

    assert.strictEqual(find('[title=b]'), button);
    assert.dom(button).hasText('b');
  });

  test('withModifiers takes modifiers and arrays', async function (assert) {
    const log = [];
    const Made = withModifiers(Box, spyOn(log, 'a'), false, [spyOn(log, 'b'), null]);

    await render(<template><Made /></template>);
    await clearRender();

    assert.deepEqual(log, ['install a', 'install b', 'destroy a', 'destroy b']);
  });

  test('a missing target gives null', function (assert) {
    for (const curry of [withAttributes, withModifiers, withArguments])
      assert.strictEqual(curry(undefined), null);
  });

  test('a result keeps no value from one render to the next', async function (assert) {
    const log = [];
    const list = [];
    let text;
    const object = {
      get lang() {
        return text;
      },
    };
    const args = {
      get label() {
        return text;
      },
    };
    const Shared = withModifiers(withAttributes(withArguments(Button, args), object), list);

    for (text of ['en', 'fr']) {
      list[0] = spyOn(log, text);
      await render(<template><Shared /></template>);
      assert.dom('button').hasAttribute('lang', text).hasText(text);
      await clearRender();
    }

    assert.deepEqual(log, ['install en', 'destroy en', 'install fr', 'destroy fr']);
  });

  test('a getter that curries a tracked object or array does not depend on its contents', async function (assert) {
    const log = [];
    const object = new TrackedObject({ title: 'a' });
    const list = new TrackedArray([]);

    class Parent extends Component {
      get Item() {
        return withModifiers(withAttributes(Button, object), list);
      }

      <template><this.Item /></template>
    }

    await render(<template><Parent /></template>);
    const button = find('button');
    list.push(spyOn(log, 'm'));
    await update(object, { title: 'b', lang: 'en' });

    assert.strictEqual(find('[title=b][lang=en]'), button);
    assert.deepEqual(log, ['install m']);
  });

  const Labelled = <template>
    <input aria-label={{@label}} title={{@title}} ...attributes />
  </template>;

  class Model {
    @tracked label = 'a';
  }

  const MODELS = {
    'a tracked field': () => new Model(),
    'a plain object': () => ({ label: 'a' }),
    'an EmberObject': () => EmberObject.create({ label: 'a' }),
    'a tracked object': () => new TrackedObject({ label: 'a' }),
  };

  for (const [kind, create] of Object.entries(MODELS)) {
    test(`in a getter, withArguments follows ${kind} in place, and sees a new name`, async function (assert) {
      const model = create();

      class Direct extends Component {
        get Field() {
          return withArguments(Labelled, model);
        }

        <template><this.Field id="direct" /></template>
      }

      class Again extends Component {
        get Field() {
          return withAttributes(this.args.field, { id: 'again' });
        }

        <template><this.Field /></template>
      }

      await render(
        <template><Direct /><Again @field={{withArguments Labelled model}} /></template>,
      );
      const ids = ['#direct', '#again'];
      for (const id of ids) await fillIn(id, 'typed');

      set(model, 'label', 'b');
      await settled();
      for (const id of ids) assert.dom(id).hasAttribute('aria-label', 'b').hasValue('typed');

      set(model, 'title', 'new');
      await settled();
      for (const id of ids) assert.dom(id).hasAttribute('title', 'new');
    });
  }

  test('an argument’s object is not read for a branch that is leaving', async function (assert) {
    const state = stateOf({ user: { label: 'a' } });
    const propsOf = asHelper((user) => (assert.step(`read ${user?.label}`), { ...user }));
    const Branch = <template>
      {{#if state.user}}
        {{#let (withArguments Labelled (propsOf state.user)) as |X|}}<X />{{/let}}
      {{/if}}
    </template>;

    await render(<template><Branch /></template>);
    await update(state, { user: null });

    assert.verifySteps(['read a']);
  });
});
