import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { action } from '@ember/object';
import { click, find, render } from '@ember/test-helpers';
import { isDevelopingApp } from '@embroider/macros';
import { test } from 'qunit';

import { assertFails, developmentTest, rule } from '../support/setup';
import { Box } from '../support/targets';
import { warnings } from '../support/warnings';
import {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withLockedAttributes,
  withMerging,
  withModifiers,
} from './implementation';

const handler = () => {};
const state = { isOpen: true, list: ['a', 'b'], flags: { a: true } };
const Three = withAttributes(withAttributes(Box, { lang: 'a' }), { lang: 'b' });

const Inert = withAttributes(Box, { inert: '' });

class Menu {
  reason = '';
  close = () => (this.isOpen = false);

  toggle() {
    this.isOpen = !this.isOpen;
  }

  hide() {
    this.hidden = true;
  }

  @action open() {
    this.isOpen = true;
  }

  log() {
    // Nothing here uses this.isOpen.
  }
}

const menu = new Menu();

const onElement = {
  click() {
    this.classList.add('clicked');
  },
  keydown: function () {
    this.blur();
  },
};

const RULES = {
  two: (ours, theirs) => `${ours} ${theirs}`,
  array: (...parts) => parts,
  first: (first) => first,
  last: (...parts) => parts.at(-1),
  rest: (first, second, ...rest) => [first, second, ...rest].join(' '),
};

rule(24, 'an ordinary mistake renders, and warns once', () => {
  /** `Maker` yields a result, which is invoked twice. Gives the warnings. */
  async function warningsOf(Maker) {
    await render(
      <template>
        <Maker as |X|><X lang="c" /><X lang="c" /></Maker>
      </template>,
    );
    return warnings;
  }

  for (const [Maker, ...phrases] of [
    [
      <template>{{yield (withAttributes Box aria-expaned="true")}}</template>,
      '"aria-expaned"',
      'no ARIA attribute',
    ],
    [
      <template>{{yield (withMerging Box aria-describdby=true)}}</template>,
      '(with-merging)',
      '"aria-describdby"',
    ],
    [
      <template>{{yield (withLockedAttributes Box role="menuitme")}}</template>,
      '"menuitme"',
      'no ARIA role',
    ],
    [
      <template>{{yield (withAttributes Box (hash role="doc-chaptre region"))}}</template>,
      '"doc-chaptre"',
    ],
    [
      <template>{{yield (withAttributes Box searchEnabled=true)}}</template>,
      '"searchEnabled"',
      '(with-arguments target searchEnabled=value)',
    ],
    [
      <template>{{yield (withLockedAttributes Box triggerClass="a")}}</template>,
      '"triggerClass"',
      'To pass @triggerClass',
    ],
    [<template>{{yield Inert}}</template>, 'an empty string for "inert"', 'Write true'],
    [
      <template>{{yield (withListeners Box click=menu.toggle)}}</template>,
      'this.isOpen',
      'not bound',
    ],
    [
      <template>{{yield (withListeners Box click=menu.hide)}}</template>,
      'this.hidden',
      'not bound',
    ],
    [
      <template>{{yield (withListeners Box onClick=handler)}}</template>,
      '(with-listeners)',
      '"onClick"',
      'Write "click"',
    ],
    [
      <template>{{yield (withListeners Box mouseDown=handler)}}</template>,
      '(with-listeners)',
      '"mouseDown"',
      'Write "mousedown"',
    ],
    [
      <template>{{yield (withListeners Box (hash onfocusout=handler))}}</template>,
      '(with-listeners)',
      '"onfocusout"',
      'Write "focusout"',
    ],
    [
      <template>{{yield (withAttributes Box click=handler)}}</template>,
      '(with-attributes)',
      '"click"',
      '(with-listeners target click=handler)',
    ],
    [
      <template>{{yield (withLockedAttributes Box (hash keyDown=handler))}}</template>,
      '(with-locked-attributes)',
      '"keyDown"',
      'keydown=handler',
    ],
    [
      <template>{{yield (withLockedAttributes Box aria-expanded=state.isOpen)}}</template>,
      '(with-locked-attributes)',
      '"aria-expanded"',
      '"true" or "false"',
    ],
    [
      <template>{{yield (withAttributes Box htmlFor="a")}}</template>,
      '(with-attributes)',
      '"htmlFor"',
      'Write "for"',
    ],
    [
      <template>{{yield (withAttributes Box class=state.list)}}</template>,
      '(with-attributes)',
      'an array for "class"',
      'Write a string',
    ],
    [
      <template>
        {{yield (withMerging (withAttributes Box class=state.flags) class=true)}}
      </template>,
      '(with-attributes)',
      'an object for "class"',
      'Write a string',
    ],
    [
      <template>{{yield (withMerging Three lang=RULES.two)}}</template>,
      '(with-merging)',
      '"lang"',
      'takes 2 parts',
      '(...parts)',
    ],
    [
      <template>{{yield (withMerging Three lang=RULES.array)}}</template>,
      '(with-merging)',
      '"lang"',
      'an array',
      'Return a string',
    ],
    [
      <template>{{yield (withAttributes Box (modifier on "click" handler))}}</template>,
      '(with-attributes)',
      'a modifier',
      '(with-modifiers target modifier)',
    ],
    [
      <template>{{yield (withAttributes Box (withListeners Box click=handler))}}</template>,
      '(with-attributes)',
      'a component',
      'nest the calls',
      'Two parts on one element',
    ],
  ]) {
    test(phrases.join(' '), async function (assert) {
      const given = await warningsOf(Maker);

      assert.dom('div[lang]').exists({ count: 2 });
      assert.deepEqual(
        given.map((text) => phrases.filter((phrase) => text.includes(phrase))),
        isDevelopingApp() ? [phrases] : [],
        given.join(),
      );
    });
  }

  test('<Curried> that yields to nobody', async function (assert) {
    await render(
      <template>
        <Curried @component={{Box}}>Save</Curried>
      </template>,
    );

    assert.dom().hasText('Save');
    assert.deepEqual(
      warnings.map((text) => /^<Curried.* as \|X\|/.test(text)),
      isDevelopingApp() ? [true] : [],
    );
  });

  test('a method that is not bound still gets the element as this', async function (assert) {
    await render(
      <template>
        {{#let (withListeners Box click=menu.toggle) as |X|}}<X id="it" />{{/let}}
      </template>,
    );
    await click('#it');

    assert.true(find('#it').isOpen);
  });

  test('no helper spreads a result, a component or a modifier, in production either', async function (assert) {
    const Shown = <template>
      <p ...attributes>{{@target}}{{@moduleName}}</p>
    </template>;
    const helpers = [withAttributes, withLockedAttributes, withArguments, withMerging];
    const Made = helpers.reduce(
      (X, curry) => curry(X, withModifiers(Box), Box, on),
      withListeners(Shown, withModifiers(Box), Box),
    );

    await render(<template><Made /></template>);

    assert.strictEqual(find('p').outerHTML, '<p></p>');
  });

  for (const [title, Maker] of Object.entries({
    'custom events': <template>
      {{yield
        (withListeners
          Box
          itemSelected=handler
          online=handler
          onboarded=handler
          sl-change=handler
          focusin=handler
          click=handler
        )
      }}
    </template>,
    'a rule that takes only its first part': <template>
      {{yield (withMerging Three lang=RULES.first)}}
    </template>,
    'a rule that takes only its last part': <template>
      {{yield (withMerging Three lang=RULES.last)}}
    </template>,
    'a rule with a rest parameter': <template>
      {{yield (withMerging Three lang=RULES.rest)}}
    </template>,
    'a boolean among merged parts': <template>
      {{yield (withMerging (withAttributes Box aria-flowto=false) aria-flowto=true)}}
    </template>,
    'handlers that are bound, use no this, or mean the element': <template>
      {{yield (withListeners Box onElement click=menu.close keyup=menu.open focus=menu.log)}}
    </template>,
    'an empty string from a template, for a boolean property': <template>
      {{yield (withAttributes Box (hash autofocus="") inert=menu.reason)}}
    </template>,
    'ARIA names and roles': <template>
      {{yield (withAttributes Box role="doc-toc graphics-symbol none" aria-braillelabel="a")}}
    </template>,
    'camel case that HTML or SVG has': <template>
      {{yield
        (withAttributes
          Box
          scrollTop=0
          formAction="/a"
          hrefLang="en"
          itemProp="name"
          viewBox="0 0 1 1"
          repeatCount="2"
          data-userId="a"
        )
      }}
    </template>,
    'literals and handlers': <template>
      {{yield
        (withAttributes
          Box draggable="false" aria-busy="true" hidden=false tabindex=0 onclick=handler
        )
      }}
    </template>,
  })) {
    test(`no false alarm: ${title}`, async function (assert) {
      assert.deepEqual(await warningsOf(Maker), []);
    });
  }

  for (const [Maker, ...phrases] of [
    [
      <template>{{yield (withAttributes (hash role="tab") Box)}}</template>,
      'the target comes first',
      'got an object with the keys ["role"]',
    ],
    [
      <template>{{yield (withModifiers (modifier on "click" handler) Box)}}</template>,
      'the target comes first',
      'got a modifier',
    ],
    [
      <template>{{yield (withModifiers Box Box)}}</template>,
      'expects modifiers',
      'got a component',
    ],
    [
      <template>{{yield (withAttributes "button")}}</template>,
      'for a plain element',
      '<button ...attributes>',
    ],
  ]) {
    developmentTest(`an error says what is wrong: ${phrases.join(', ')}`, async function (assert) {
      await assertFails(assert, () => warningsOf(Maker), ...phrases);
    });
  }
});
