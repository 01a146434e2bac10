import { Input } from '@ember/component';
import { on } from '@ember/modifier';
import { set } from '@ember/object';
import { run, schedule } from '@ember/runloop';
import { click, find, render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { test } from 'qunit';
import { TrackedObject } from 'tracked-built-ins';

import { assertSame, Compare } from '../support/oracle';
import { asHelper, rule, stateOf, update } from '../support/setup';
import { Classic, Custom, Glimmer, spy } from '../support/targets';
import { withArguments, withAttributes, withMerging } from './implementation';

/** It throws if `@isEditing` comes before `@draft`. */
class Editor extends Component {
  constructor(owner, args) {
    super(owner, args);
    args.onCreate?.(this);
  }

  get text() {
    return this.args.isEditing ? this.args.draft.title : 'idle';
  }

  <template>
    <p ...attributes>{{this.text}}</p>
  </template>
}

class Styled extends Component {
  get Item() {
    return withAttributes(this.args.item, { class: 'styled' });
  }

  <template>{{yield this.Item}}</template>
}

/** Each of these makes a component that yields `withArguments(Target, object)`. */
const HOLDERS = {
  'a template': (Target, object) => <template>{{yield (withArguments Target object)}}</template>,

  'a template, and then a library’s getter': (Target, object) => <template>
    <Styled @item={{withArguments Target object}} as |X|>{{yield X}}</Styled>
  </template>,

  'a getter': (Target, object) =>
    class extends Component {
      get Bound() {
        return withArguments(Target, object);
      }

      <template>{{yield this.Bound}}</template>
    },

  'a class field': (Target, object) =>
    class extends Component {
      Bound = withArguments(Target, object);

      <template>{{yield this.Bound}}</template>
    },

  'a constant': (Target, object) => {
    const Bound = withArguments(Target, object);
    return <template>{{yield Bound}}</template>;
  },
};

rule(20, 'a new key arrives in the same render, wherever the result is held', () => {
  for (const [place, holderOf] of Object.entries(HOLDERS)) {
    test(`in ${place}, together with a caller’s argument`, async function (assert) {
      const object = new TrackedObject({});
      const state = stateOf({ isEditing: false });
      const Holder = holderOf(Editor, object);

      await render(
        <template>
          <Holder as |X|><X @isEditing={{state.isEditing}} /></Holder>
        </template>,
      );
      object.draft = { title: 'draft' };
      await update(state, { isEditing: true });
      assert.dom('p').hasText('draft');

      delete object.draft;
      await update(state, { isEditing: false });
      assert.dom('p').hasText('idle');
    });

    test(`in ${place}, even if a handler reads an argument first`, async function (assert) {
      const object = { isEditing: false };
      const Holder = holderOf(Editor, object);
      let editor;
      const keep = (instance) => (editor = instance);

      function edit() {
        set(object, 'draft', { title: 'draft' });
        set(object, 'isEditing', true);
        assert.step(`read ${editor.args.isEditing}`);
      }

      await render(
        <template>
          <Holder as |X|><X @onCreate={{keep}} {{on "click" edit}} /></Holder>
        </template>,
      );
      await click('p');

      assert.dom('p').hasText('draft');
      assert.verifySteps(['read true']);
    });

    test(`in ${place}, even if an afterRender job throws`, async function (assert) {
      const object = new TrackedObject({ isEditing: true, draft: { title: 'first' } });
      const Holder = holderOf(Editor, object);

      function addKey() {
        object.more = true;
        // eslint-disable-next-line ember/no-runloop -- the job has to be in the render's run loop
        schedule('afterRender', () => {
          throw new Error('mine');
        });
      }

      await render(
        <template>
          <Holder as |X|><X /></Holder>
        </template>,
      );
      // eslint-disable-next-line ember/no-runloop
      assert.throws(() => run(addKey), /mine/);

      await update(object, { draft: { title: 'second' } });
      assert.dom('p').hasText('second');
    });
  }

  test('a constant that is invoked by its name, or in bare curlies', async function (assert) {
    const object = new TrackedObject({});
    const Bound = withArguments(Glimmer, object);

    await render(<template><Bound />{{#let Bound as |X|}}{{X}}{{/let}}</template>);
    await update(object, { label: 'a' });

    assert.dom().hasText('aa');
  });

  test('whoever holds the result sees no change', async function (assert) {
    const object = new TrackedObject({});
    const see = asHelper((result) => (assert.step('seen'), result));

    await render(
      <template>{{#let (see (withArguments Glimmer object)) as |X|}}<X />{{/let}}</template>,
    );
    await update(object, { label: 'a' });

    assert.dom('button').hasText('a');
    assert.verifySteps(['seen']);
  });

  const Blocks = <template>
    <p ...attributes>{{@label}}
      {{yield "param" to="head"}}
      {{has-block "head"}}
      {{has-block}}</p>
  </template>;

  for (const [kind, Target] of Object.entries({ Glimmer, Classic, Custom, Blocks })) {
    test(`${kind} gets all of the invocation again`, async function (assert) {
      const object = new TrackedObject({});
      const state = stateOf({ text: 'a' });
      const Bound = withMerging(withAttributes(withArguments(Target, object), { lang: 'en' }), {
        lang: true,
      });

      await render(
        <template>
          <Compare>
            <:curried>
              <Bound lang="fr" class={{state.text}}>{{state.text}}</Bound>
              <Bound><:head as |param|>{{param}} {{state.text}}</:head></Bound>
              {{component Bound 1 state.text}}
            </:curried>
            <:oracle>
              <Target
                @label={{object.label}}
                lang="en fr"
                class={{state.text}}
              >{{state.text}}</Target>
              <Target @label={{object.label}} lang="en"><:head as |param|>{{param}}
                  {{state.text}}</:head></Target>
              {{#let (component Target 1 state.text) as |X|}}
                <X @label={{object.label}} lang="en" />
              {{/let}}
            </:oracle>
          </Compare>
        </template>,
      );
      assertSame(assert);

      await update(object, { label: 'label' });
      assertSame(assert);

      await update(state, { text: 'b' });
      assertSame(assert);
    });
  }

  test('a caller’s modifier moves to the new element, and its argument still binds two ways', async function (assert) {
    const object = new TrackedObject({});
    const state = stateOf({ value: 'a' });
    const Bound = withArguments(Input, object);
    const log = [];

    await render(<template><Bound @value={{state.value}} {{spy log "m"}} /></template>);
    await update(object, { type: 'search' });
    assert.deepEqual(log.sort(), ['destroy m', 'install m', 'install m']);

    Object.assign(find('input'), { value: 'b' }).dispatchEvent(new Event('input'));
    await settled();
    assert.dom('input').hasAttribute('type', 'search');
    assert.strictEqual(state.value, 'b');
  });
});
