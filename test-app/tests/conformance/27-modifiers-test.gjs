import { array } from '@ember/helper';
import { clearRender, click, find, render, triggerEvent } from '@ember/test-helpers';
import { test } from 'qunit';

import { setupApps } from '../support/apps';
import { place, Probe, stamp } from '../support/owners';
import { developmentTest, rule, stateOf, update } from '../support/setup';
import { Button, spy, spyOn } from '../support/targets';
import { withListeners } from './implementation';

rule(27, 'withListeners takes lists of modifiers, beside its objects', (hooks) => {
  const boot = setupApps(hooks);

  test('they come after the caller’s, as in a wrapper', async function (assert) {
    const [log, expected] = [[], []];
    const [a, b] = ['a', 'b'].map((name) => spyOn(log, name));
    const Wrapper = <template>
      <Button {{spy expected "a"}} {{spy expected "b"}} {{spy expected "c"}} ...attributes />
    </template>;

    await render(
      <template>
        {{#let (withListeners Button a (array b null (modifier spy log "c"))) as |X|}}<X
            {{spy log "caller"}}
          />{{/let}}
        <Wrapper {{spy expected "caller"}} />
      </template>,
    );

    assert.deepEqual(log, expected);
    assert.strictEqual(log[0], 'install caller');
  });

  test('an argument turns from a list into a modifier, an object or nothing, in place', async function (assert) {
    const log = [];
    const [a, b] = ['a', 'b'].map((name) => spyOn(log, name));
    const state = stateOf({ input: [a] });

    await render(
      <template>{{#let (withListeners Button state.input) as |X|}}<X />{{/let}}</template>,
    );
    const button = find('button');
    log.length = 0;

    for (const [input, calls] of [
      [[b, a], ['install b']],
      [a, ['destroy b']],
      [{ click: () => log.push('heard') }, ['destroy a', 'heard']],
      [null, []],
      [0, []],
      ['', []],
      [b, ['install b']],
    ]) {
      await update(state, { input });
      await triggerEvent(button, 'click');
      assert.deepEqual(log.splice(0), calls);
    }

    await clearRender();
    assert.deepEqual(log, ['destroy b']);
  });

  test('from JavaScript, they belong to each app, and a server runs none', async function (assert) {
    const Shared = withListeners(Probe, [stamp], { click() {} });
    const Root = <template><Shared />{{#let (withListeners Shared) as |X|}}<X />{{/let}}</template>;
    const stampsIn = ({ element }) =>
      [...element.querySelectorAll('p')].map((p) => p.dataset.stamp);

    for (const name of ['first', 'second']) {
      assert.deepEqual(stampsIn(await boot(Root, { modules: place(name) })), [name, name]);
    }

    const server = await boot(Root, { modules: place('server'), isInteractive: false });
    assert.deepEqual(stampsIn(server), [undefined, undefined]);
  });

  test('they count towards the limit', function (assert) {
    assert.throws(() => withListeners(Button, Array(1001).fill(spy)), /with-listeners.*1001/);
  });

  developmentTest('an item that is no modifier is refused', function (assert) {
    assert.throws(() => withListeners(Button, ['on']), /with-listeners.*modifiers.*"on"/);
  });

  test('200 nested layers render, and are heard from outer to inner', async function (assert) {
    const heard = [];
    const order = Array.from({ length: 200 }, (_, at) => at);
    const Deep = order.reduceRight(
      (Inner, at) => withListeners(Inner, { click: () => heard.push(at) }),
      Button,
    );

    await render(<template><Deep /></template>);
    await click('button');

    assert.deepEqual(heard, order);
  });
});
