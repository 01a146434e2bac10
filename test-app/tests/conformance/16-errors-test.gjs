import { render } from '@ember/test-helpers';

import { setupApps } from '../support/apps';
import {
  assertFails,
  developmentTest,
  errorFrom,
  failedRenderTest,
  rule,
  stateOf,
  update,
} from '../support/setup';
import { Box, Button, Glimmer, spy } from '../support/targets';
import { withAttributes, withListeners, withModifiers } from './implementation';

rule(16, 'bad input is refused, and a user’s error is left as it is', (hooks) => {
  const boot = setupApps(hooks);
  const Show = <template><@x /></template>;
  const helpers = {
    'with-attributes': withAttributes,
    'with-listeners': withListeners,
    'with-modifiers': withModifiers,
  };

  for (const [name, curry] of Object.entries(helpers)) {
    developmentTest(`${name} with no target`, async function (assert) {
      await assertFails(
        assert,
        () => render(<template><Show @x={{(curry)}} /></template>),
        name,
        'a component',
        'no target',
      );
    });

    for (const [value, text] of [
      ['item', '(component "item")'],
      [7, 'got 7'],
      [true, 'got true'],
      [Object.create(null), 'got [object Object]'],
    ]) {
      developmentTest(
        `${name} with a target that is no component: ${text}`,
        async function (assert) {
          await assertFails(
            assert,
            () => render(<template><Show @x={{curry value}} /></template>),
            name,
            'a component',
            text,
          );
        },
      );
    }
  }

  developmentTest('a curried modifier as the target', async function (assert) {
    await assertFails(
      assert,
      () => render(<template><Show @x={{withAttributes (modifier spy)}} /></template>),
      'with-attributes',
      'a component',
    );
  });

  for (const [value, text] of [
    ['on', 'got "on"'],
    [{ save() {} }.save, 'got function save'],
    [true, 'got true'],
  ]) {
    developmentTest(`a value that is no modifier: ${text}`, async function (assert) {
      await assertFails(
        assert,
        () => render(<template><Show @x={{withModifiers Box value}} /></template>),
        'with-modifiers',
        'expects modifiers',
        text,
      );
    });

    developmentTest(
      `with-listeners with a value that is no modifier: ${text}`,
      async function (assert) {
        await assertFails(
          assert,
          () => render(<template><Show @x={{withListeners Box value}} /></template>),
          'with-listeners',
          text,
        );
      },
    );
  }

  developmentTest('a value that stops being a modifier', async function (assert) {
    const state = stateOf({ value: null });
    await render(<template><Show @x={{withModifiers Box state.value}} /></template>);

    await assertFails(assert, () => update(state, { value: 'on' }), 'with-modifiers', '"on"');
  });

  developmentTest('named arguments to with-modifiers', async function (assert) {
    await assertFails(
      assert,
      () => render(<template><Show @x={{withModifiers Box passive=true}} /></template>),
      'with-modifiers',
      'no named arguments',
      '"passive"',
    );
  });

  for (const [value, text] of [
    [true, 'got true'],
    [0, 'got 0'],
    [{}, 'got [object Object]'],
  ]) {
    developmentTest(`a handler that is no function: ${text}`, async function (assert) {
      await assertFails(
        assert,
        () => render(<template><Show @x={{withListeners Box keyup=value}} /></template>),
        'with-listeners',
        'a function',
        '"keyup"',
        text,
      );
    });
  }

  developmentTest('a literal in place of a handler', async function (assert) {
    await assertFails(
      assert,
      () => render(<template><Show @x={{withListeners Box keyup="close"}} /></template>),
      'with-listeners',
      '"keyup"',
      'got "close"',
    );
  });

  developmentTest('a handler that stops being a function', async function (assert) {
    const state = stateOf({ handler: () => {} });
    await render(<template><Show @x={{withListeners Box keyup=state.handler}} /></template>);

    await assertFails(
      assert,
      () => update(state, { handler: 'close' }),
      'with-listeners',
      '"keyup"',
      'got "close"',
    );
  });

  /** One template, whose target or attribute throws `error` until `mend` is called. */
  function breaking(culprit) {
    const error = new Error('mine');
    let isBroken = true;
    const failAs = (name) => {
      if (isBroken && name === culprit) throw error;
      return 'fine';
    };
    const onCreate = () => failAs('constructor');
    const source = {
      get title() {
        return failAs('getter');
      },
    };
    const Root = <template>
      {{#let
        (withAttributes (withAttributes Glimmer title=source.title) lang=source.title)
        as |X|
      }}<X @onCreate={{onCreate}} />{{/let}}<Button />
    </template>;

    return { Root, error, mend: () => (isBroken = false) };
  }

  for (const culprit of ['constructor', 'getter']) {
    failedRenderTest(`a ${culprit} that throws shows its own error`, async function (assert) {
      const { Root, error } = breaking(culprit);

      assert.strictEqual(await errorFrom(() => render(Root)), error);
    });

    // In production, Ember itself renders no other app while one is broken.
    developmentTest(`a ${culprit} that throws spoils no other render`, async function (assert) {
      const { Root, mend } = breaking(culprit);
      await errorFrom(() => render(Root));

      mend();
      const app = await boot(Root);

      assert.deepEqual(
        [...app.element.querySelectorAll('button')].map((button) => button.title + button.lang),
        ['finefine', ''],
      );
    });
  }
});
