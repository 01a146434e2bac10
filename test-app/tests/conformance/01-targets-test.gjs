import ClassicComponent from '@ember/component';
import * as components from '@ember/component';
import { hash } from '@ember/helper';
import { LinkTo } from '@ember/routing';
import { precompileTemplate } from '@ember/template-compilation';
import { clearRender, click, fillIn, render } from '@ember/test-helpers';
import { VERSION } from '@ember/version';
import { element } from 'ember-element-helper';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { rule, stateOf, testIf, update } from '../support/setup';
import { Box, Classic, Custom, Glimmer, spy } from '../support/targets';
import { withAttributes, withModifiers } from './implementation';

rule(1, 'any component can be a target', () => {
  const kinds = { 'template-only': Box, Glimmer, classic: Classic, 'custom-managed': Custom };

  for (const [kind, Target] of Object.entries(kinds)) {
    test(`a ${kind} component`, async function (assert) {
      await render(
        <template>
          <Compare>
            <:curried>{{#let (withAttributes Target class="a" title="t") as |X|}}<X
                  @label="hi"
                  class="b"
                />{{/let}}</:curried>
            <:oracle><Target @label="hi" class="a b" title="t" /></:oracle>
          </Compare>
        </template>,
      );

      assertSame(assert);
    });
  }

  test('a custom manager gets the same hooks in the same order', async function (assert) {
    const [actual, expected] = [[], []];
    const state = stateOf({ label: 'a' });

    await render(
      <template>
        {{#let (withAttributes Custom title="t") as |X|}}<X
            @log={{actual}}
            @label={{state.label}}
          />{{/let}}
        <Custom @log={{expected}} @label={{state.label}} title="t" />
      </template>,
    );
    await update(state, { label: 'b' });
    await clearRender();

    assert.deepEqual(expected, ['create', 'didCreate', 'update', 'didUpdate', 'destroy']);
    assert.deepEqual(actual, expected);
  });

  test('a classic component gets the same hooks, and handles events', async function (assert) {
    const [actual, expected] = [[], []];
    const state = stateOf({ label: 'a' });
    class Logging extends Classic {}

    for (const hook of [
      'didReceiveAttrs',
      'willInsertElement',
      'didInsertElement',
      'didUpdateAttrs',
      'didUpdate',
      'didRender',
      'willDestroyElement',
      'click',
    ]) {
      Logging.prototype[hook] = function () {
        this.log.push(hook);
      };
    }

    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes Logging lang="en") as |X|}}<X
                @log={{actual}}
                @label={{state.label}}
              />{{/let}}</:curried>
          <:oracle><Logging @log={{expected}} @label={{state.label}} lang="en" /></:oracle>
        </Compare>
      </template>,
    );
    await update(state, { label: 'b' });
    await click('#curried p');
    await click('#oracle p');
    await clearRender();

    assert.true(expected.includes('click'));
    assert.deepEqual(actual, expected);
  });

  test('a classic component with no template, a late-bound layout, or no tag', async function (assert) {
    class Plain extends ClassicComponent {}
    class Late extends ClassicComponent {
      layout = precompileTemplate('late {{yield}}');
    }
    class Tagless extends ClassicComponent {
      tagName = '';
      <template>
        <i ...attributes>{{yield}}</i>
      </template>
    }
    const targets = [Plain, Late, Tagless];

    await render(
      <template>
        <Compare>
          <:curried>{{#each targets as |Target|}}{{#let (withAttributes Target title="t") as |X|}}<X
                >block</X>{{/let}}{{/each}}</:curried>
          <:oracle>{{#each targets as |Target|}}<Target title="t">block</Target>{{/each}}</:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
    assert.dom('#curried [title]').exists({ count: 3 });
  });

  test('a Glimmer component with no template only yields', async function (assert) {
    class Bare extends Object.getPrototypeOf(Glimmer) {}

    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes Bare title="t") as |X|}}<X>block</X>{{/let}}</:curried>
          <:oracle><Bare title="t">block</Bare></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('LinkTo is yielded with a class (hashicorp/vault#17396)', async function (assert) {
    const Nav = <template>{{yield (hash Link=(withAttributes LinkTo class="nav-link"))}}</template>;

    await render(
      <template>
        <Compare>
          <:curried><Nav as |nav|><nav.Link @route="index">Home</nav.Link></Nav></:curried>
          <:oracle><LinkTo @route="index" class="nav-link">Home</LinkTo></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
    assert.dom('#curried a').hasClass('nav-link');
  });

  // Ember 3.28 does not export Textarea.
  for (const name of ['Input', 'Textarea']) {
    const Target = components[name];

    testIf(Target)(`${name} keeps its two-way binding`, async function (assert) {
      const state = stateOf({ text: 'a' });

      await render(
        <template>
          <Compare>
            <:curried>{{#let
                (withAttributes (component Target value=state.text) class="x" placeholder="p")
                as |X|
              }}<X />{{/let}}</:curried>
            <:oracle><Target @value={{state.text}} class="x" placeholder="p" /></:oracle>
          </Compare>
        </template>,
      );
      await fillIn('#curried .x', 'typed');

      assert.strictEqual(state.text, 'typed');
      assertSame(assert);
    });
  }

  // ember-element-helper itself fails on Ember 4.0 and 4.1.
  testIf(!/^4\.[01]\./.test(VERSION))('(element "a")', async function (assert) {
    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes (element "a") href="/x" class="a") as |X|}}<X
                class="b"
              >go</X>{{/let}}</:curried>
          <:oracle>{{#let (element "a") as |X|}}<X href="/x" class="a b">go</X>{{/let}}</:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('a dynamically chosen component (ember.js#18402)', async function (assert) {
    const state = stateOf({ Target: Box });

    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes (component state.Target) class="a" data-value="1")
              as |X|
            }}<X class="b" />{{/let}}</:curried>
          <:oracle><state.Target class="a b" data-value="1" /></:oracle>
        </Compare>
      </template>,
    );
    assertSame(assert);

    await update(state, { Target: Classic });
    assertSame(assert);
  });

  test('results nest with each other and with (component), in any order', async function (assert) {
    const log = [];
    const Args = <template>
      <p ...attributes>{{@a}} {{@b}} {{@c}} {{@d}}</p>
    </template>;

    await render(
      <template>
        <Compare>
          <:curried>
            {{#let
              (withAttributes (component (component Args a=1 b=1) b=2 c=2) class="x" title="1")
              as |A|
            }}
              {{#let (withModifiers (component A c=3 d=3) (modifier spy log "m")) as |B|}}
                {{#let (component (withAttributes B class="y" title="2") d=4) as |X|}}<X />{{/let}}
              {{/let}}
            {{/let}}
          </:curried>
          <:oracle><Args @a={{1}} @b={{2}} @c={{3}} @d={{4}} class="x y" title="2" /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
    assert.deepEqual(log, ['install m']);
  });

  test('currying leaves its target as it was', async function (assert) {
    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes Box class="base") as |Base|}}
              {{#let (withAttributes Base class="a") (withAttributes Base class="b") as |A B|}}<A
                /><B /><Base /><Box />{{/let}}
            {{/let}}</:curried>
          <:oracle><Box class="base a" /><Box class="base b" /><Box class="base" /><Box /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });
});
