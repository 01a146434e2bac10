import { hash } from '@ember/helper';
import { clearRender, find, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { rule, stateOf, update } from '../support/setup';
import { Box, Classic, Custom, Glimmer, Icon, spy } from '../support/targets';
import { withAttributes, withModifiers } from './implementation';

rule(2, 'the result works wherever a component does', () => {
  test('<X>, <h.X> and <@x>', async function (assert) {
    const Show = <template><@x /></template>;

    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes Box title="t") as |X|}}<X />{{#let
                (hash X=X)
                as |h|
              }}<h.X />{{/let}}<Show @x={{X}} />{{/let}}</:curried>
          <:oracle><Box title="t" /><Box title="t" /><Box title="t" /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  for (const [kind, Target] of Object.entries({ Box, Glimmer, Classic, Custom })) {
    test(`bare {{x}} and {{component x}}, for ${kind}`, async function (assert) {
      const state = stateOf({ title: 'a', label: 'a' });

      await render(
        <template>
          <Compare>
            <:curried>{{#let
                (component (withAttributes Target title=state.title) label=state.label)
                as |x|
              }}{{x}}{{component x}}{{/let}}</:curried>
            <:oracle><Target @label={{state.label}} title={{state.title}} /><Target
                @label={{state.label}}
                title={{state.title}}
              /></:oracle>
          </Compare>
        </template>,
      );
      assertSame(assert);

      const before = find('#curried > *');
      await update(state, { title: 'b', label: 'b' });
      assertSame(assert);
      assert.strictEqual(find('#curried > *'), before);
    });
  }

  test('bare {{x}} creates and destroys its target once', async function (assert) {
    const log = [];

    await render(
      <template>
        {{#let (withAttributes (component Custom log=log) title="t") as |x|}}{{x}}{{/let}}
      </template>,
    );
    await clearRender();

    assert.deepEqual(log, ['create', 'didCreate', 'destroy']);
  });

  test('an icon passed as an argument and rendered as {{@icon}} runs its modifier (ember.js#20156)', async function (assert) {
    const log = [];
    const Labelled = <template>{{@icon}}</template>;

    await render(
      <template><Labelled @icon={{withModifiers Icon (modifier spy log "icon")}} /></template>,
    );

    assert.deepEqual(log, ['install icon']);
  });

  test('{{x a b}} passes positional params after the curried ones', async function (assert) {
    await render(
      <template>
        {{#let (withAttributes Classic class="plain") as |x|}}{{x "a" "b"}}{{/let}}
        {{#let (withAttributes (component Classic "a") class="half") as |x|}}{{x
            "b"
            label="c"
          }}{{/let}}
        {{#let
          (component (withAttributes (component Classic "a") class="bare") "b")
          as |x|
        }}{{x}}{{/let}}
        {{#let (component (withAttributes (component Custom 1 2) class="custom") 3) as |x|}}{{x
            4
          }}{{/let}}
      </template>,
    );

    assert.dom('.plain').hasText('a|b|');
    assert.dom('.half').hasText('a|b|c');
    assert.dom('.bare').hasText('a|b|');
    assert.dom('.custom').hasText('1234');
  });

  test('{{#x}}…{{else}}…{{/x}}', async function (assert) {
    const Either = <template>
      <p ...attributes>{{#if @when}}{{yield "param"}}{{else}}{{yield to="inverse"}}{{/if}}</p>
    </template>;
    const state = stateOf({ when: true });

    await render(
      <template>
        {{#let (withAttributes Either title="t") as |x|}}{{#x
            when=state.when
            as |value|
          }}{{value}}{{else}}otherwise{{/x}}{{/let}}
      </template>,
    );
    assert.dom('p[title=t]').hasText('param');

    await update(state, { when: false });
    assert.dom('p[title=t]').hasText('otherwise');
  });

  test('a classic target under a bare {{x}} sends its actions to its caller', async function (assert) {
    class Sender extends Classic {
      didInsertElement() {
        super.didInsertElement();
        this.triggerAction({ action: 'report', actionContext: this.label });
      }
    }
    class Caller extends Glimmer {
      report = (label) => assert.step(label);

      <template>
        {{#let
          (withAttributes (component Sender label="curried") title="t")
          (component Sender label="oracle")
          as |x oracle|
        }}{{x}}{{oracle}}{{/let}}
      </template>
    }

    await render(<template><Caller /></template>);

    assert.verifySteps(['curried', 'oracle']);
  });
});
