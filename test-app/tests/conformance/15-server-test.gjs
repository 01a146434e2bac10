import { concat } from '@ember/helper';
import { test } from 'qunit';

import { setupApps } from '../support/apps';
import { rule } from '../support/setup';
import { Button, spy } from '../support/targets';
import { withAttributes, withListeners, withModifiers } from './implementation';

rule(15, 'a server renders the attributes and runs no modifier', (hooks) => {
  const boot = setupApps(hooks);

  test('rehydration keeps the server’s element, and then installs the modifiers (ember.js#17949)', async function (assert) {
    const log = [];
    const Root = <template>
      {{#let
        (withModifiers
          (withAttributes Button class="a" data-x=(concat "b" "c")) (modifier spy log "m")
        )
        as |X|
      }}<X />{{/let}}
    </template>;

    const server = await boot(Root, { isInteractive: false, _renderMode: 'serialize' });
    assert.dom('button', server.element).hasClass('a').hasAttribute('data-x', 'bc');
    assert.deepEqual(log, []);

    const client = await boot(Root, { html: server.element.innerHTML, _renderMode: 'rehydrate' });
    assert.dom('button', client.element).exists({ count: 1 }).hasClass('a');
    assert.true(client.before.includes(client.element.querySelector('button')));
    assert.deepEqual(log, ['install m']);
  });

  test('a server does not read a modifier, as on an invocation', async function (assert) {
    const source = {
      get observer() {
        assert.step('read');
        return spy;
      },
    };

    const { element } = await boot(
      <template>
        <Button {{source.observer}} />
        {{#let
          (withModifiers Button source.observer) (withListeners Button source.observer)
          as |X Y|
        }}<X /><Y />{{/let}}
      </template>,
      { isInteractive: false },
    );

    assert.dom('button', element).exists({ count: 3 });
    assert.verifySteps([]);
  });
});
