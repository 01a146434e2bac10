// Two addons may each bring a copy of ours, and one of those may be an earlier release. The
// `two-copies` scenario of the matrix writes the copies, and then runs this.

import { on } from '@ember/modifier';
import { click, fillIn, find, findAll, render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import * as current from 'ember-with-attributes';
import { test } from 'qunit';
import { TrackedObject } from 'tracked-built-ins';

import { renderingModule, stateOf } from '../support/setup';
import { Field } from '../support/targets';

const OTHERS = Object.fromEntries(
  Object.entries(import.meta.glob('../../tmp/copies/*/index.ts', { eager: true })).map(
    ([path, copy]) => [path.split('/').at(-2), copy],
  ),
);

const Plain = <template>
  <button type="button" title="own" class="own" ...attributes>{{@a}}
    {{@b}}
    {{@c}}
    {{yield}}</button>
</template>;

// eslint-disable-next-line ember/no-empty-glimmer-component-classes -- a class takes another path
class Backed extends Component {
  <template>
    <Plain @a={{@a}} @b={{@b}} @c={{@c}} ...attributes>{{yield}}</Plain>
  </template>
}

const TARGETS = Object.entries({ Plain, Backed });

/** Renders, and then takes each step. Gives what `look` sees of the element each time. */
async function play(Root, steps, look) {
  await render(Root);
  const seen = [look(find('button, input'))];

  for (const step of steps) {
    await step();
    await settled();
    seen.push(look(find('button, input')));
  }

  return seen;
}

const titleOf = ({ title }) => title;

for (const [name, other] of Object.entries(OTHERS)) {
  renderingModule(`This copy inside ${name}`, () => testNesting(current, other));
  renderingModule(`This copy around ${name}`, () => testNesting(other, current));
  renderingModule(`This copy’s merging, and ${name}`, () => testMerging(other));
}

function testNesting(inner, outer) {
  const { first, second, third } = OTHERS;
  const hasAny = (...copies) => copies.includes(inner) || copies.includes(outer);

  for (const [kind, Target] of TARGETS) {
    test(`attributes and modifiers, on ${kind}`, async function (assert) {
      const state = stateOf({ inner: { class: 'inner' }, outer: { class: 'outer' } });
      const hear = (name) => () => assert.step(name);

      const seen = await play(
        <template>
          {{#let
            (inner.withModifiers
              (inner.withAttributes Target state.inner) (modifier on "click" (hear "inner"))
            )
            as |Inner|
          }}
            {{#let
              (outer.withModifiers
                (outer.withAttributes Inner state.outer) (modifier on "click" (hear "outer"))
              )
              as |X|
            }}<X class="caller" {{on "click" (hear "caller")}} />{{/let}}
          {{/let}}
        </template>,
        [
          () => (state.outer = { class: 'outer', title: 'outer' }),
          () => (state.inner = { title: 'inner' }),
          () => (state.outer = {}),
        ],
        ({ title, className }) => `${title}: ${className}`,
      );
      await click('button');

      assert.deepEqual(seen, [
        'own: own inner outer caller',
        'outer: own inner outer caller',
        'outer: own outer caller',
        'inner: own caller',
      ]);
      assert.verifySteps(['inner', 'outer', 'caller']);
    });

    test(`three that alternate each give arguments, to ${kind}`, async function (assert) {
      function alternate(a, b) {
        const [early, late, middle, last] = [{ a: 'early' }, {}, { b: 'b' }, {}].map(
          (object) => new TrackedObject(object),
        );

        return play(
          <template>
            {{#let (b.withArguments (a.withArguments Target early late) middle) as |Inner|}}
              {{#let (a.withArguments Inner last) as |X|}}<X class="caller">block</X>{{/let}}
            {{/let}}
          </template>,
          [
            () => (late.a = 'late'),
            () => (last.c = 'c'),
            () => delete middle.b,
            () => (late.b = 'inner'),
          ],
          (button) => button.matches('.caller') && button.textContent.match(/\S+/g).join(' '),
        );
      }

      // Even by itself, the first release does not follow a name to a later object.
      const texts = ['early b', 'late b', 'late b c', 'late c', 'late inner c'];
      const expected =
        inner === first ? await alternate(first, first) : texts.map((text) => `${text} block`);

      assert.deepEqual(await alternate(inner, outer), expected);
    });
  }

  test('results from JavaScript, in two positions', async function (assert) {
    const Inner = inner.withAttributes(Plain, Object.freeze({ class: 'inner' }));
    const Outer = outer.withAttributes(Inner, { class: 'outer' });

    await render(<template><Outer class="caller" />{{#let Outer as |X|}}{{X}}{{/let}}</template>);

    assert.deepEqual(
      findAll('button').map(({ className }) => className),
      ['own inner outer caller', 'own inner outer'],
    );
  });

  // The first release has no objects that change in place.
  for (const [holder, bystander] of hasAny(first)
    ? []
    : [
        ['inner', 'outer'],
        ['outer', 'inner'],
      ]) {
    test(`typed text stays until the ${holder} one’s value is set again`, async function (assert) {
      const values = stateOf({ value: '1' });
      const state = stateOf({ [holder]: values, [bystander]: { class: 'a' } });

      const seen = await play(
        <template>
          {{#let
            (outer.withAttributes (inner.withAttributes Field state.inner) state.outer)
            as |X|
          }}<X />{{/let}}
        </template>,
        [
          () => fillIn('input', 'typed'),
          () => (state[bystander] = { title: 'new' }),
          () => (values.value = '1'),
        ],
        ({ value }) => value,
      );

      assert.deepEqual(seen, ['1', 'typed', 'typed', '1']);
    });
  }

  // The earlier releases cannot merge, or not across copies.
  if (!hasAny(first, second, third)) {
    test('one merges what it wrote itself, with the other’s arguments in between', async function (assert) {
      const object = new TrackedObject({});

      const Root = <template>
        {{#let (outer.withArguments (inner.withAttributes Plain title="inner") object) as |Inner|}}
          {{#let (inner.withMerging Inner title=true) as |X|}}<X title="caller" />{{/let}}
        {{/let}}
      </template>;

      assert.deepEqual(await play(Root, [() => (object.a = 'a')], titleOf), [
        'own inner caller',
        'own inner caller',
      ]);
    });
  }
}

function testMerging(other) {
  for (const [kind, Target] of TARGETS) {
    for (const place of ['inside', 'outside', 'inside a wrapper']) {
      test(`with locks and late modifiers, the other ${place}, on ${kind}`, async function (assert) {
        const state = stateOf({ object: { title: 'other', id: 'other' } });
        const hear = (name) => () => assert.step(name);

        const Theirs = <template>
          {{yield
            (other.withModifiers
              (other.withAttributes @target state.object) (modifier on "click" (hear "other"))
            )
          }}
        </template>;

        const Ours = <template>
          {{#let (current.withLockedAttributes @target id="locked" title="locked") as |Locked|}}
            {{yield
              (current.withMerging
                (current.withListeners Locked (modifier on "click" (hear "late"))) title=true
              )
            }}
          {{/let}}
        </template>;

        const Wrapper = <template>
          <Theirs @target={{Target}} as |X|><X ...attributes /></Theirs>
        </template>;
        const Same = <template>{{yield @target}}</template>;

        const [Base, Inner, Outer] = {
          inside: [Target, Theirs, Ours],
          outside: [Target, Ours, Theirs],
          'inside a wrapper': [Wrapper, Same, Ours],
        }[place];

        const seen = await play(
          <template>
            <Inner @target={{Base}} as |A|>
              <Outer @target={{A}} as |X|><X
                  id="caller"
                  title="caller"
                  {{on "click" (hear "caller")}}
                /></Outer>
            </Inner>
          </template>,
          [() => (state.object = { title: 'changed', id: 'other' }), () => (state.object = {})],
          ({ id, title }) => `${id}: ${title}`,
        );
        await click('button');

        // A wrapper's own result has overwritten the target's write before any rule is known.
        const own = Base === Wrapper ? '' : 'own ';
        assert.strictEqual(seen[0].replace('own ', own), `locked: ${own}other caller locked`);
        assert.strictEqual(seen[1].replace('own ', own), `locked: ${own}changed caller locked`);
        assert.strictEqual(seen[2], 'locked: own caller locked');
        assert.verifySteps(['other', 'caller', 'late']);
      });
    }
  }
}

renderingModule('The merging of an earlier release', () => {
  for (const [name, isInside] of ['third', 'fourth', 'fifth'].flatMap((name) => [
    [name, true],
    [name, false],
  ])) {
    test(`${name}, ${isInside ? 'inside' : 'outside'} this copy’s object`, async function (assert) {
      const { withMerging } = OTHERS[name];
      const state = stateOf({ object: { title: 'ours' } });

      const Root = <template>
        {{#let
          (if
            isInside
            (current.withAttributes (withMerging Plain title=true) state.object)
            (withMerging (current.withAttributes Plain state.object) title=true)
          )
          as |X|
        }}<X title="caller" />{{/let}}
      </template>;

      assert.deepEqual(await play(Root, [() => (state.object = {})], titleOf), [
        'own ours caller',
        'own caller',
      ]);
    });
  }

  // Its rule does not say whether it has kept anything.
  test('keeps a token of others, when this copy’s takeover makes the change', async function (assert) {
    const { withMerging } = OTHERS.fifth;
    const state = stateOf({ object: { lang: 'ours' } });

    // Rules come first, so with these this copy is the one that makes the takeover.
    const Merging = withMerging(Plain, { lang: true });

    const seen = await play(
      <template>
        {{#let (current.withMerging (current.withAttributes Merging state.object)) as |X|}}<X
          />{{/let}}
      </template>,
      [() => (find('button').lang += ' added'), () => (state.object = {})],
      ({ lang }) => lang,
    );

    assert.deepEqual(seen, ['ours', 'ours added', 'added']);
  });
});
