import { hash } from '@ember/helper';
import { clearRender, click, findAll, render, settled } from '@ember/test-helpers';
import { createMachine } from '@zag-js/core';
import { modifier } from 'ember-modifier';
import { test } from 'qunit';

import Button from '../../app/components/button.gts';
import Part from '../../app/components/part.gts';
import { Machine } from '../../app/zag.gts';
import { setupApps } from '../support/apps';
import { renderingModule, stateOf, update } from '../support/setup';

/** A counter that logs its life, with the text that its element has at each step. */
function counterFor(steps) {
  const say =
    (step) =>
    ({ scope }) =>
      steps.push(`${step} ${scope.getById(scope.id)?.textContent}`);

  const machine = createMachine({
    props: ({ props }) => ({ label: 'count', ...props }),
    context: ({ bindable }) => ({ count: bindable(() => ({ defaultValue: 0 })) }),
    initialState: () => 'idle',
    entry: ['start'],
    exit: ['stop'],
    effects: ['run'],
    states: { idle: { on: { ADD: { actions: ['add'] } } } },
    watch({ track, action, prop, context }) {
      track([() => prop('label'), () => context.get('count')], () => action(['watch']));
    },
    implementations: {
      actions: {
        start: say('start'),
        watch: say('watch'),
        stop: () => steps.push('stop'),
        add: ({ context }) => context.set('count', (count) => count + 1),
      },
      effects: { run: () => () => steps.push('clean up') },
    },
  });

  function connect({ scope, prop, context, send }, normalize) {
    const add = () => send({ type: 'ADD' });

    return {
      add,
      text: `${prop('label')}=${context.get('count')}`,
      getRootProps: () => normalize.button({ id: scope.id, onClick: add }),
    };
  }

  return { machine, connect };
}

const Counter = <template>
  <Machine @zag={{counterFor @steps}} @props={{@props}} as |api|>
    <Part @as={{Button}} @props={{(api.getRootProps)}}>{{api.text}}</Part>
  </Machine>
</template>;

renderingModule('The Zag recipe: a machine’s life', (hooks) => {
  const boot = setupApps(hooks);

  test('it starts once its DOM exists, watches after each render, and stops', async function (assert) {
    const steps = [];

    await render(<template><Counter @steps={{steps}} /></template>);
    assert.deepEqual(steps.splice(0), ['start count=0']);
    assert.dom('*').exists({ count: 1 }, 'it adds no element of its own');

    await click('button');
    assert.deepEqual(steps.splice(0), ['watch count=1']);

    await clearRender();
    assert.deepEqual(steps, ['clean up', 'stop']);
  });

  test('each has an id of its own, unless the props have one', async function (assert) {
    const steps = [];
    const state = stateOf({ id: 'mine' });

    await render(
      <template>
        <Counter @steps={{steps}} @props={{hash id=state.id}} />
        <Counter @steps={{steps}} @props={{hash id=undefined}} />
        <Counter @steps={{steps}} />
      </template>,
    );
    const [given, ...supplied] = findAll('button').map(({ id }) => id);
    assert.strictEqual(given, 'mine');
    assert.strictEqual(new Set(supplied.filter(Boolean)).size, 2);

    await update(state, { id: 'other' });
    assert.dom('button').hasAttribute('id', 'other');
  });

  test('it follows props that change, come and go, and keeps its state', async function (assert) {
    const steps = [];
    const state = stateOf({ props: {} });

    await render(<template><Counter @steps={{steps}} @props={{state.props}} /></template>);
    await click('button');
    steps.length = 0;

    for (const props of [{ label: 'a' }, { label: 'b' }, { label: 'b' }, {}]) {
      await update(state, { props });
    }
    assert.deepEqual(steps, ['watch a=1', 'watch b=1', 'watch count=1']);
  });

  test('an event from before the start is kept, and one from after the end is not', async function (assert) {
    const counter = counterFor([]);
    let add, service;
    const addAtOnce = modifier((_, given) => {
      if (add) return;
      [add, service] = given;
      add();
    });

    await render(
      <template>
        <Machine @zag={{counter}} as |api running|>
          <p {{addAtOnce api.add running}}>{{api.text}}</p>
        </Machine>
      </template>,
    );
    assert.dom('p').hasText('count=1');

    await clearRender();
    add();
    await settled();
    assert.strictEqual(service.context.get('count'), 1);
  });

  test('a server does not start it, and rehydration does, on the same element', async function (assert) {
    const steps = [];
    const Root = <template><Counter @steps={{steps}} /></template>;

    const server = await boot(Root, { isInteractive: false, _renderMode: 'serialize' });
    await settled();
    assert.dom('button', server.element).hasText('count=0');
    assert.deepEqual(steps, []);

    const client = await boot(Root, { html: server.element.innerHTML, _renderMode: 'rehydrate' });
    const button = client.element.querySelector('button');
    await click(button);
    assert.true(client.before.includes(button));
    assert.deepEqual(steps, ['start count=0', 'watch count=1']);
  });
});
