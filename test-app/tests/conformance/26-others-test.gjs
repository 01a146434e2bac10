import { registerWarnHandler } from '@ember/debug';
import { htmlSafe } from '@ember/template';
import { find, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { developmentTest, rule, stateOf, update } from '../support/setup';
import { Anchor, Icon } from '../support/targets';
import { withAttributes, withMerging } from './implementation';

customElements.define(
  'x-mirror',
  class extends HTMLElement {
    static observedAttributes = ['style'];

    attributeChangedCallback() {
      const { width } = this.style;
      if (width && width !== this.width) this.style.setProperty('--width', (this.width = width));
    }
  },
);

rule(26, 'a change leaves what others added to a merged name', () => {
  /** Gives the element, and a function that replaces its object. */
  async function merged(Target, rules, object) {
    const state = stateOf({ object });

    await render(
      <template>
        {{#let (withMerging (withAttributes Target state.object) rules) as |X|}}<X
            id="it"
          />{{/let}}
      </template>,
    );

    return [find('#it'), (object) => update(state, { object })];
  }

  const styled = (text) => ({ style: htmlSafe(text) });

  test('an id that a modifier added stays (angular/components#30011)', async function (assert) {
    const name = 'aria-describedby';
    const [link, replace] = await merged(Anchor, { [name]: true }, { [name]: 'hint' });
    link.setAttribute(name, 'hint tooltip');

    for (const [object, text] of [
      [{ [name]: 'error hint' }, 'error hint tooltip'],
      [{ [name]: null }, 'tooltip'],
      [{ [name]: 'hint' }, 'hint tooltip'],
      [{}, 'tooltip'],
      [{ [name]: 'error' }, 'error tooltip'],
    ]) {
      await replace(object);
      assert.dom(link).hasAttribute(name, text);
    }
  });

  for (const [kind, Target] of Object.entries({ HTML: Anchor, SVG: Icon })) {
    test(`on ${kind}, a class stays under a function too`, async function (assert) {
      const merge = (text) => text.toUpperCase();
      const [element, replace] = await merged(Target, { class: merge }, { class: 'a b' });
      element.classList.add('entering');

      await replace({ class: 'b c' });
      assert.dom(element).hasAttribute('class', 'B C entering');
    });

    test(`on ${kind}, declarations stay with their priority, and ours go`, async function (assert) {
      const [{ style }, replace] = await merged(
        Target,
        { style: true },
        styled('--tone: red; color: #f00; margin: 1px 2px; top: 0'),
      );
      style.setProperty('--x', '5px');
      style.setProperty('opacity', '0.5', 'important');
      style.setProperty('left', '3px', 'important');
      style.marginTop = '9px';

      await replace(styled('left: 4px'));
      assert.deepEqual(style.cssText.split(/; ?/).filter(Boolean).sort(), [
        '--x: 5px',
        'left: 4px',
        'margin-top: 9px',
        'opacity: 0.5 !important',
      ]);

      await replace({});
      assert.deepEqual([...style].sort(), ['--x', 'margin-top', 'opacity']);
    });
  }

  test('shorthands with variables work on both sides, even where they overlap', async function (assert) {
    const [link, replace] = await merged(Anchor, { style: true }, styled('padding: var(--gap)'));
    link.style.setProperty('--gap', '7px');
    link.style.margin = 'var(--gap)';

    for (const top of ['1px', '2px']) {
      await replace(styled(`margin-top: ${top}; border: var(--gap) solid`));
      const { marginTop, marginLeft, paddingTop, borderLeftWidth } = getComputedStyle(link);

      assert.deepEqual([marginTop, marginLeft, paddingTop], [top, '7px', '0px']);
      assert.strictEqual(borderLeftWidth, '7px');
    }
  });

  test('beside what others added, a style means what its text does', async function (assert) {
    const [link, replace] = await merged(Anchor, { style: true }, {});
    link.style.opacity = '0.5';
    const oracle = document.createElement('a').style;
    const parts = (style) =>
      [...style]
        .map((name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)])
        .sort();

    for (const text of [
      'top: 1px !important; top: 2px',
      'top: 1px; top: nonsense; TOP: 3px ! IMPORTANT',
      'content: "a;b\\"; c: d"; /* left: 1px; */ --Case: { a: b; c: d }',
      "background: url(data:image/gif;a/*b); font-family: 'x;y'; left: 1px",
      'margin-top: 1px; margin: 2px; margin-left: 3px;; nonsense; opacity: ',
      'background: url(a\\);position:fixed;b.png)',
      '--gap-0\\.5: 2px',
      'content: "not closed !important',
    ]) {
      await replace(styled(text));
      oracle.cssText = `opacity: 0.5; ${text}`;
      assert.deepEqual(parts(link.style), parts(oracle), text);
    }
  });

  test('what Ember made of the old value is not taken for another’s', async function (assert) {
    const [link, replace] = await merged(Anchor, { href: true }, { href: 'javascript:a()' });
    assert.dom(link).hasAttribute('href', 'unsafe:javascript:a()');

    await replace({ href: '#a' });
    assert.dom(link).hasAttribute('href', '#a');

    await replace({ href: 'javascript:b()' });
    assert.dom(link).hasAttribute('href', 'unsafe:javascript:b()');
  });

  test('text under a function is no list, and is replaced whole', async function (assert) {
    const [link, replace] = await merged(Anchor, { title: (text) => text }, { title: 'a' });
    link.title = 'a added';

    await replace({ title: 'b' });
    assert.dom(link).hasAttribute('title', 'b');
  });

  developmentTest('a style that is not trusted still warns', async function (assert) {
    let count = 0;
    registerWarnHandler((message, options, next) => {
      if (options.id === 'ember-htmlbars.style-xss-warning') count++;
      else next(message, options);
    });

    const [link, replace] = await merged(Anchor, { style: true }, styled('top: 1px'));
    link.style.left = '2px';

    await replace(styled('top: 2px'));
    assert.strictEqual(count, 0);

    await replace({ style: 'top: 3px' });
    assert.strictEqual(count, 1);
  });

  test('no number is rounded, of ours or of others', async function (assert) {
    const [link, replace] = await merged(Anchor, { style: true }, styled('position: absolute'));
    link.style.left = '1234567px';

    await replace(styled('position: absolute; top: 2345678px'));

    assert.deepEqual([link.offsetLeft, link.offsetTop], [1234567, 2345678]);
  });

  test('a declaration that has not changed is not written again', async function (assert) {
    const [link, replace] = await merged(Anchor, { style: true }, styled('top: 0; color: red'));
    link.style.top = '70px';

    await replace(styled('top: 0; color: blue'));
    assert.deepEqual([link.style.top, link.style.color], ['70px', 'blue']);

    await replace(styled('top: 1px; color: blue'));
    assert.strictEqual(link.style.top, '1px');
  });

  test('nor is one that is still ours', async function (assert) {
    const [link, replace] = await merged(Anchor, { style: true }, styled('color: red; top: 0'));
    const { style } = link;
    const written = new Set();
    style.left = '1px';

    style.setProperty = (name, ...rest) => {
      written.add(name);
      CSSStyleDeclaration.prototype.setProperty.call(style, name, ...rest);
    };
    await replace(styled('color: blue; top: 0'));

    assert.deepEqual([...written], ['color']);
  });

  test('a logical property still beats a physical one that changes before it', async function (assert) {
    const styleOf = (left) => styled(`margin-left: ${left}; margin-inline-start: 5px`);
    const [link, replace] = await merged(Anchor, { style: true }, styleOf('1px'));
    link.style.top = '1px';

    await replace(styleOf('2px'));

    assert.strictEqual(getComputedStyle(link).marginLeft, '5px');
  });

  test('a change before a prefixed name leaves the declarations after it alone', async function (assert) {
    const styleOf = (color) => styled(`color: ${color}; -webkit-line-clamp: 2; padding: 1px`);
    const [link, replace] = await merged(Anchor, { style: true }, styleOf('red'));
    link.style.padding = 'var(--gap, 9px)';

    await replace(styleOf('blue'));

    assert.strictEqual(getComputedStyle(link).paddingTop, '9px');
  });

  test('new white space is no change', async function (assert) {
    const [{ style }, replace] = await merged(Anchor, { style: true }, styled('display:none'));
    style.top = '1px';
    style.display = '';

    await replace(styled('display: none ; color: red'));

    assert.deepEqual([style.display, style.color], ['', 'red']);
  });

  test('a shorthand that changes wins as a whole', async function (assert) {
    const [{ style }, replace] = await merged(
      Anchor,
      { style: true },
      styled('transition: top 1s'),
    );
    style.transition = 'none';

    await replace(styled('transition: top 2s'));

    assert.deepEqual([style.transitionProperty, style.transitionDuration], ['top', '2s']);
  });

  test('one that is only uncovered leaves its other parts alone', async function (assert) {
    const [{ style }, replace] = await merged(
      Anchor,
      { style: true },
      styled('inset: 0; left: 1px'),
    );
    style.top = '70px';

    await replace(styled('inset: 0'));

    assert.deepEqual([style.top, style.left], ['70px', '0px']);
  });

  for (const text of [
    'top: 1234567px !important',
    'top: 1234567px ! /* ! */ IMPORTANT ',
    'TOP: 1234567PX',
    '/* a: b */ top /* : */ : 1234567px',
  ]) {
    test(`${text} is exact`, async function (assert) {
      const [link, replace] = await merged(Anchor, { style: true }, styled('position: absolute'));
      link.style.left = '1px';

      await replace(styled(`position: absolute; ${text}`));

      assert.strictEqual(link.offsetTop, 1234567);
    });
  }

  test('a prefixed name means what it does in the text', async function (assert) {
    const [link, replace] = await merged(Anchor, { style: true }, {});
    const oracle = link.parentNode.appendChild(document.createElement('a'));
    oracle.style.cssText = '-webkit-background-size: 12px !important';
    link.style.top = '1px';

    await replace(styled('-webkit-background-size: 12px !important'));

    const [actual, expected] = [link, oracle].map((each) =>
      getComputedStyle(each).backgroundSize.replace(' auto', ''),
    );
    assert.strictEqual(actual, expected);
  });

  test('an important shorthand with a variable is written', async function (assert) {
    const [link, replace] = await merged(Anchor, { style: true }, {});
    link.style.setProperty('--gap', '7px');

    await replace(styled('padding: var(--gap) !important'));

    assert.strictEqual(getComputedStyle(link).paddingTop, '7px');
    assert.strictEqual(link.style.getPropertyPriority('padding-top'), 'important');
  });

  test('a custom property that keeps its value can lose its !important', async function (assert) {
    const [link, replace] = await merged(Anchor, { style: true }, styled('--gap: 1px !important'));
    link.style.top = '70px';

    await replace(styled('--gap: 1px'));

    assert.strictEqual(link.style.getPropertyValue('--gap'), '1px');
    assert.strictEqual(link.style.getPropertyPriority('--gap'), '');
  });

  test('when all: unset goes, what others added stays', async function (assert) {
    const [link, replace] = await merged(Anchor, { style: true }, styled('all: unset; left: 1px'));
    link.style.top = '70px';

    await replace(styled('left: 1px'));

    assert.deepEqual([...link.style].sort(), ['left', 'top']);
    assert.deepEqual([link.style.top, link.style.left], ['70px', '1px']);
  });

  test('so does an empty custom property', async function (assert) {
    const [link, replace] = await merged(Anchor, { style: true }, styled('all: unset; --x: 1'));
    link.style.cssText += ';--y: ;';

    await replace(styled('color: red'));

    assert.deepEqual([...link.style].sort(), ['--y', 'color']);
  });

  test('the number of elements that an update makes does not grow with the style', async function (assert) {
    const { createElementNS } = Document.prototype;
    const counts = [];

    for (const length of [1, 20]) {
      const styleOf = (value) =>
        styled(Array.from({ length }, (_, at) => `--v${at}: ${value}`).join(';'));
      const [link, replace] = await merged(Anchor, { style: true }, styleOf(1));
      let count = 0;
      link.style.top = '1px';

      Document.prototype.createElementNS = function (...args) {
        count++;
        return createElementNS.apply(this, args);
      };

      try {
        await replace(styleOf(2));
      } finally {
        Document.prototype.createElementNS = createElementNS;
      }

      counts.push(count);
    }

    assert.strictEqual(counts[1], counts[0]);
  });

  test('nor does the number of passes over it grow with the parts of a shorthand', async function (assert) {
    const counts = [];

    for (const first of ['color: red', 'font: 12px serif']) {
      const styleOf = (top) => styled(`${first}; top: ${top}px`);
      const [{ style }, replace] = await merged(Anchor, { style: true }, styleOf(1));
      let count = 0;
      style.left = '1px';

      style[Symbol.iterator] = () => {
        count++;
        return Array.prototype.values.call(style);
      };
      await replace(styleOf(2));

      counts.push(count);
    }

    assert.strictEqual(counts[1], counts[0]);
  });

  for (const [from, to] of [
    ['1234567px', '1234568px'],
    ['calc(1234 * 1000px + 567px)', 'calc(1234 * 1000px + 568px)'],
  ]) {
    test(`${from}, changed in its last digit, replaces what others set`, async function (assert) {
      const styleOf = (top) => styled(`position: absolute; top: ${top}`);
      const [link, replace] = await merged(Anchor, { style: true }, styleOf(from));
      link.style.top = '0';

      await replace(styleOf(to));

      assert.strictEqual(link.offsetTop, 1234568);
    });
  }

  test('initial resets a custom property', async function (assert) {
    const styleOf = (value) => styled(`margin-top: var(--gap-1, 3px); --gap-1: ${value}`);
    const [link, replace] = await merged(Anchor, { style: true }, styleOf('7px'));
    link.style.top = '1px';

    await replace(styleOf('initial'));

    assert.strictEqual(getComputedStyle(link).marginTop, '3px');
  });

  test('what a custom element sets in answer to a change stays', async function (assert) {
    const Mirror = <template>
      <x-mirror ...attributes></x-mirror>
    </template>;
    const [{ style }, replace] = await merged(Mirror, { style: true }, styled('width: 1px'));

    await replace(styled('width: 2px'));

    assert.strictEqual(style.getPropertyValue('--width'), '2px');
  });

  for (const [from, script, to, name, expected] of [
    ['width: 1px; inline-size: 5px', 'inline-size', 'width: 2px; inline-size: 5px', 'width', '9px'],
    [
      'margin: 1px',
      'margin-left',
      'margin: 2px 1px; margin-inline-start: 5px',
      'margin-left',
      '5px',
    ],
  ]) {
    test(`a script’s ${script} keeps its place among the declarations`, async function (assert) {
      const [link, replace] = await merged(
        Anchor,
        { style: true },
        styled(`${from}; display: block`),
      );
      link.style.setProperty(script, '9px');

      await replace(styled(`${to}; display: block`));

      assert.strictEqual(getComputedStyle(link).getPropertyValue(name), expected);
    });
  }
});
