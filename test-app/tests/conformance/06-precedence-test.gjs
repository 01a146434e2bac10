import { htmlSafe } from '@ember/template';
import { findAll, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { rule } from '../support/setup';
import { Box, Button } from '../support/targets';
import { withAttributes } from './implementation';

rule(6, 'the last write to a name wins', () => {
  test('a curried type and test id beat the defaults (ember.js#18240)', async function (assert) {
    const Default = <template>
      <button type="button" data-test-id="button" ...attributes></button>
    </template>;
    const Form = <template>
      {{yield (withAttributes Default type="submit" data-test-id="save")}}
    </template>;

    await render(
      <template>
        <Form as |Submit|><Submit /></Form>
      </template>,
    );

    assert.dom('button').hasAttribute('type', 'submit').hasAttribute('data-test-id', 'save');
  });

  test('caller, then curried, then default (ember.js#16933)', async function (assert) {
    const Titled = <template>
      <p title="default" ...attributes></p>
    </template>;

    await render(
      <template>
        {{#let (withAttributes Titled title="curried") as |X|}}<X title="caller" /><X />{{/let}}
        {{#let (withAttributes Titled lang="en") as |X|}}<X />{{/let}}
      </template>,
    );

    assert.deepEqual(
      findAll('p').map((found) => found.title),
      ['caller', 'curried', 'default'],
    );
  });

  test('an outer layer beats an inner one, even with undefined', async function (assert) {
    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes
                (withAttributes Box title="1" lang="en" dir="ltr") title="2" lang=undefined
              )
              as |X|
            }}<X dir={{undefined}} />{{/let}}</:curried>
          <:oracle><Box title="2" /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('what the target writes after ...attributes beats them all', async function (assert) {
    const Fixed = <template>
      <p ...attributes title="fixed"></p>
    </template>;

    await render(
      <template>{{#let (withAttributes Fixed title="curried") as |X|}}<X />{{/let}}</template>,
    );

    assert.dom('p').hasAttribute('title', 'fixed');
  });

  test('style is replaced, not merged', async function (assert) {
    const style = htmlSafe('top: 0');

    await render(
      <template>
        {{#let (withAttributes (withAttributes Button style="color: red") style=style) as |X|}}<X
          />{{/let}}
      </template>,
    );

    assert.dom('button').hasAttribute('style', 'top: 0');
  });
});
