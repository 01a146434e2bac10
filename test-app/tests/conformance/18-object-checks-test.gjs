import { hash } from '@ember/helper';
import { click, find, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertFails, failedRenderTest, rule, stateOf, update } from '../support/setup';
import { Anchor, Box, spy, spyOn } from '../support/targets';
import { withAttributes, withModifiers } from './implementation';

rule(18, 'objects are checked, in production too', () => {
  const Spread = <template>{{#let (withAttributes Anchor @object) as |X|}}<X />{{/let}}</template>;
  const quoting = (text) => (error) =>
    error.message.includes('with-attributes') && error.message.includes(text);
  const many = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`data-${i}`, i]));

  test('names that are invalid, or that set HTML or a prototype', function (assert) {
    for (const name of [
      '',
      'a b',
      'a"b',
      "a'b",
      'a>b',
      'a/b',
      'a=b',
      'a\n',
      'a\0',
      '1a',
      'innerHTML',
      'INNERhtml',
      'outerHTML',
      'srcDoc',
      '__proto__',
      '__PROTO__',
      'nodeName',
      'nodeType',
      'attributes',
      'firstChild',
      'nextSibling',
    ]) {
      assert.throws(
        () => withAttributes(Box, { [name]: 'x' }),
        quoting(JSON.stringify(name)),
        name,
      );
    }
  });

  test('a key that starts with @ points to withArguments', function (assert) {
    assert.throws(() => withAttributes(Box, { '@label': 'x' }), /withArguments.*"@label"/);
  });

  failedRenderTest('a template is refused as JavaScript is', async function (assert) {
    const object = JSON.parse('{"__proto__": {"title": "x"}}');

    await assertFails(
      assert,
      () => render(<template><Spread @object={{object}} /></template>),
      'with-attributes',
      '"__proto__"',
    );
  });

  test('every handler that this browser knows refuses a string', function (assert) {
    const known = [HTMLBodyElement, HTMLVideoElement, SVGAnimateElement].flatMap(
      ({ prototype }) => {
        const names = [];
        for (const name in prototype) if (name.startsWith('on')) names.push(name);
        return names;
      },
    );
    const accepts = (name) => {
      try {
        return withAttributes(Box, { [name]: 'alert(1)' });
      } catch (error) {
        return !error.message.includes(`"${name}"`);
      }
    };

    assert.true(known.length > 100);
    assert.deepEqual(
      [...known, 'onfocusin', 'onClick', 'ONLOAD', 'ontouchstart'].filter(accepts),
      [],
    );
  });

  test('a handler may be a function or nothing, and stays checked', async function (assert) {
    const object = stateOf({ onclick: () => assert.step('clicked') });

    await render(<template><Spread @object={{object}} /></template>);
    await click('a');
    for (const onclick of [null, undefined, false]) await update(object, { onclick });
    await click('a');
    assert.verifySteps(['clicked']);

    await assertFails(
      assert,
      () => update(object, { onclick: 'alert(1)' }),
      'with-attributes',
      '"onclick"',
      '"alert(1)"',
    );
  });

  test('ordinary names stay legal', async function (assert) {
    const names = [
      'once',
      'online',
      'only',
      'one',
      'on',
      'on-sale',
      'onboarding',
      'data-größe',
      'x:y',
      '_z',
      'constructor-id',
    ];
    const object = Object.fromEntries(names.map((name) => [name, 'yes']));

    await render(<template><Spread @object={{object}} /></template>);

    assert.deepEqual(find('a').getAttributeNames(), names);
  });

  test('a string, an array or the like where an object belongs', function (assert) {
    for (const [value, text] of [
      ['title', '"title"'],
      ['', '""'],
      [['a'], 'Array'],
      [new Map(), 'Map'],
      [0, 'got 0'],
      [true, 'got true'],
    ]) {
      assert.throws(() => withAttributes(Box, value), quoting(text), text);
    }
  });

  test('1,000 attributes and modifiers render, and one more is refused', async function (assert) {
    const log = [];
    const Full = withModifiers(withAttributes(Anchor, many(999)), [spyOn(log, 'm')]);

    await render(<template><Full /></template>);

    assert.strictEqual(find('a').attributes.length + log.length, 1000);
    assert.throws(() => withAttributes(Full, { title: 'x' }), /with-attributes.*1,000.*1001/);
    assert.throws(() => withModifiers(Full, spy), /with-modifiers.*1,000.*1001/);
  });

  test('URLs are sanitized, in any letter case', async function (assert) {
    const objects = ['href', 'HREF'].map((name) => ({ [name]: 'javascript:void 0' }));

    await render(
      <template>
        {{#each objects as |object|}}<Spread @object={{object}} />{{/each}}<Spread
          @object={{hash href="javascript:void 0"}}
        />
      </template>,
    );

    assert.dom('[href="unsafe:javascript:void 0"]').exists({ count: 3 });
  });
});
