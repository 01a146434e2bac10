import { captureRenderTree } from '@ember/debug';
import { element } from '@ember/helper';
import { on } from '@ember/modifier';
import { run } from '@ember/runloop';
import { clearRender, find, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { setupApps } from '../../tests/support/apps';
import { assertSame, Compare } from '../../tests/support/oracle';
import {
  assertFails,
  developmentTest,
  renderingModule,
  stateOf,
  update,
} from '../../tests/support/setup';
import { Box, Button, Classic, Glimmer, Icon, spy } from '../../tests/support/targets';
import { withAttributes, withListeners, withModifiers } from '../implementation';

renderingModule('Native: inside the VM', (hooks) => {
  const boot = setupApps(hooks);
  const Show = <template><@x /></template>;
  const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children)]);

  test('a call in content position renders, updates, and follows its target', async function (assert) {
    const state = stateOf({ Target: Box, title: 'a' });

    await render(
      <template>
        <Compare>
          <:curried>
            {{! template-lint-disable no-unnecessary-curly-parens }}
            {{(withAttributes state.Target title=state.title)}}
            {{#let withAttributes as |curry|}}{{curry state.Target title=state.title}}{{/let}}
            <hr />
          </:curried>
          <:oracle><state.Target title={{state.title}} /><state.Target title={{state.title}} /><hr
            /></:oracle>
        </Compare>
      </template>,
    );
    assertSame(assert);

    const before = find('#curried [title]');
    await update(state, { title: 'b' });
    assertSame(assert);
    assert.strictEqual(find('#curried [title]'), before);

    for (const Target of [Classic, null, Glimmer]) {
      await update(state, { Target });
      assertSame(assert);
    }
  });

  test('any other component that a helper returns is still printed', async function (assert) {
    const same = (value) => value;

    await render(<template>{{same (component Box)}}</template>);

    assert.dom().hasText('[object Object]');
  });

  developmentTest('a bare {{x}} adds no node to the render tree', async function (assert) {
    const { owner } = await boot(
      <template>
        <Glimmer @label="outer">
          {{#let (withAttributes Glimmer title="t") as |x|}}{{x}}{{/let}}
        </Glimmer>
      </template>,
    );

    const outer = flatten(captureRenderTree(owner)).find(
      ({ args }) => args.named.label === 'outer',
    );
    assert.deepEqual(
      flatten(outer.children).map(({ name }) => name),
      ['Glimmer'],
    );
  });

  developmentTest(
    'the render tree shows a listener, with its event and handler',
    async function (assert) {
      const handler = () => {};
      const { owner } = await boot(
        <template><Show @x={{withListeners Box keyup=handler}} /></template>,
      );

      const modifiers = flatten(captureRenderTree(owner)).filter(({ type }) => type === 'modifier');
      assert.deepEqual(
        modifiers.map(({ name, args }) => [name, ...args.positional]),
        [['with-listeners', 'keyup', handler]],
      );
    },
  );

  test('Ember’s own (element) is a target', async function (assert) {
    await render(
      <template>
        <Compare>
          <:curried><Show @x={{withAttributes (element "p") title="t" class="a"}} /></:curried>
          <:oracle><p title="t" class="a"></p></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('every foreign attribute gets the namespace that the compiler gives it', async function (assert) {
    await render(
      <template>
        <Compare>
          <:curried><Show
              @x={{withAttributes
                Icon
                xlink:actuate="a"
                xlink:arcrole="a"
                xlink:href="a"
                xlink:role="a"
                xlink:show="a"
                xlink:title="a"
                xlink:type="a"
                xml:base="a"
                xml:lang="a"
                xml:space="a"
                xmlns="a"
                xmlns:xlink="a"
              }}
            /></:curried>
          <:oracle><Icon
              xlink:actuate="a"
              xlink:arcrole="a"
              xlink:href="a"
              xlink:role="a"
              xlink:show="a"
              xlink:title="a"
              xlink:type="a"
              xml:base="a"
              xml:lang="a"
              xml:space="a"
              xmlns="a"
              xmlns:xlink="a"
            /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('a layer reaches the blocks of its own layout, and no other layout', async function (assert) {
    const state = stateOf({ rows: ['a'] });
    const Rows = <template>
      <Glimmer>{{#each state.rows as |row|}}<i ...attributes>{{row}}</i>{{/each}}</Glimmer>
      {{component Box}}
    </template>;

    await render(
      <template>
        <Compare>
          <:curried><Show @x={{withAttributes Rows title="t"}} /></:curried>
          <:oracle><Rows title="t" /></:oracle>
        </Compare>
      </template>,
    );
    await update(state, { rows: ['a', 'b'] });

    assertSame(assert);
    assert.dom('#curried [title]').exists({ count: 2 });
  });

  test('the argument of a modifier that is switched off may change', async function (assert) {
    const [actual, expected] = [[], []];
    const state = stateOf({ on: true, text: 'a' });

    await render(
      <template>
        <Show @x={{withModifiers Box (if state.on (modifier spy actual "m" state.text))}} />
        <Box {{(if state.on (modifier spy expected "m" state.text))}} />
      </template>,
    );
    for (const changes of [{ on: false }, { text: 'b' }, { on: true }])
      await update(state, changes);
    await clearRender();

    assert.deepEqual(actual, ['install m a', 'destroy m', 'install m b', 'destroy m']);
    assert.deepEqual(expected, actual);
  });

  test('a wrapper’s modifiers follow the caller’s, and a layer’s precede them', async function (assert) {
    const [before, after, curried] = [[], [], []];
    const Before = <template><Box {{spy before "own"}} ...attributes /></template>;
    const After = <template><Box ...attributes {{spy after "own"}} /></template>;
    const Target = <template>
      <p {{spy curried "target"}} ...attributes></p>
    </template>;

    await render(
      <template>
        <Before {{spy before "caller"}} />
        <After {{spy after "caller"}} />
        {{#let (withModifiers Target (modifier spy curried "own")) as |X|}}
          <X {{spy curried "caller"}} />
        {{/let}}
      </template>,
    );

    assert.deepEqual(before, ['install caller', 'install own']);
    assert.deepEqual(after, before);
    assert.deepEqual(curried, ['install own', 'install caller', 'install target']);
  });

  test('Ember creates and installs the caller’s modifier first, unlike RFC 435', async function (assert) {
    const log = [];
    class created extends spy {
      constructor(owner, args) {
        super(owner, args);
        log.push(`create ${args.positional[1]}`);
      }
    }
    const Target = <template>
      <div {{created log "foo"}} ...attributes {{created log "baz"}}></div>
    </template>;

    await render(<template><Target {{created log "bar"}} /></template>);

    assert.deepEqual(log, [
      ...['create bar', 'create foo', 'create baz'],
      ...['install bar', 'install foo', 'install baz'],
    ]);
  });

  test('Ember does not throw for a missing ...attributes, unlike RFC 311', async function (assert) {
    const Closed = <template>
      <p>text</p>
    </template>;

    await render(<template><Closed title="t" /></template>);

    assert.dom('p').hasText('text').doesNotHaveAttribute('title');
  });

  test('a conditional modifier on an invocation lives as rule 12 says', async function (assert) {
    const [actual, expected] = [[], []];
    const state = stateOf({ on: false });
    class counted extends spy {
      modify(element, positional) {
        super.modify(element, [positional[0], `with ${positional.length}`]);
      }
    }

    await render(
      <template>
        <Show @x={{withModifiers Box (if state.on (modifier counted actual "a"))}} />
        <Box {{(if state.on (modifier counted expected "a"))}} />
      </template>,
    );
    for (const isOn of [true, false, true]) await update(state, { on: isOn });
    await clearRender();

    const life = ['install with 2', 'destroy with 2'];
    assert.deepEqual(actual, [...life, ...life]);
    assert.deepEqual(expected, actual);
  });

  for (const [title, isInShadow, changes, expected] of [
    ['a replaced handler still gets the event', false, ['new'], ['old']],
    ['in a shadow tree, the new handler gets it', true, ['new'], ['new']],
    [
      'if one render removes a handler and the next adds one, neither gets it',
      false,
      [null, 'new'],
      [],
    ],
  ]) {
    test(`during an event: ${title}`, async function (assert) {
      const heard = [];
      const hear = (name) => name && (() => heard.push(name));
      const state = stateOf({ handler: hear('old') });
      // eslint-disable-next-line ember/no-runloop
      const first = () => changes.forEach((name) => run(() => (state.handler = hear(name))));
      const host = document.createElement('div');
      const root = isInShadow ? host.attachShadow({ mode: 'open' }) : host;

      await render(
        <template>
          {{host}}
          {{#in-element root}}
            {{#let (withListeners Button click=state.handler) as |X|}}<X
                {{on "click" first}}
              />{{/let}}
          {{/in-element}}
        </template>,
      );
      root.querySelector('button').click();

      assert.deepEqual(heard, expected);
    });
  }

  developmentTest('an object, which waits for a follow-up, is refused', async function (assert) {
    const object = { title: 't' };

    await assertFails(
      assert,
      () => render(<template><Show @x={{withAttributes Box object}} /></template>),
      '(with-attributes) expects one positional argument, but got 2.',
    );
  });

  developmentTest('so is an object of listeners', async function (assert) {
    const object = { click() {} };

    await assertFails(
      assert,
      () => render(<template><Show @x={{withListeners Box object}} /></template>),
      '(with-listeners) expects modifiers or falsy values, but got [object Object].',
    );
  });
});
