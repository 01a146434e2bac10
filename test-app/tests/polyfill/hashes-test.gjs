import { hash } from '@ember/helper';
import { fillIn, render } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { withArguments, withAttributes } from 'ember-with-attributes';
import { test } from 'qunit';

import { asHelper, renderingModule, stateOf, update } from '../support/setup';
import { Field } from '../support/targets';

renderingModule('Polyfill: knowing a (hash)', () => {
  test('one that has been read, or asked for another key, still rejects what was typed', async function (assert) {
    const state = stateOf({ text: '1' });

    await render(
      <template>
        {{#let (hash value=state.text) as |h|}}
          {{#if h}}{{h.title}}{{#let (withAttributes Field h) as |X|}}<X />{{/let}}{{/if}}
        {{/let}}
      </template>,
    );
    await fillIn('input', '1x');
    await update(state, { text: '1' });

    assert.dom('input').hasValue('1').doesNotHaveAttribute('title');
  });

  test('another object is not taken for one, nor made again, when its keys have been asked for', async function (assert) {
    const make = asHelper(() => {
      assert.step('made');
      return { title: 't', lang: 'en' };
    });

    await render(
      <template>
        {{#let (make) as |object|}}
          {{object.title}}
          {{#let (withAttributes Field object) as |X|}}<X />{{/let}}
          {{object.lang}}
        {{/let}}
      </template>,
    );

    assert.dom('input').hasAttribute('title', 't').hasAttribute('lang', 'en');
    assert.dom().hasText('t en');
    assert.verifySteps(['made']);
  });

  test('a target’s constructor may set what a value will read', async function (assert) {
    const state = stateOf({ word: 'before' });
    const unused = asHelper(() => assert.step('computed'));

    class Setter extends Component {
      constructor(...args) {
        super(...args);
        state.word = 'after';
      }

      <template>{{@word}}</template>
    }

    await render(
      <template>
        {{#let (withArguments Setter (hash other=(unused) word=state.word)) as |X|}}<X />{{/let}}
      </template>,
    );

    assert.dom().hasText('after');
    assert.verifySteps([]);
  });
});
