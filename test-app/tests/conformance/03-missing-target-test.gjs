import { render } from '@ember/test-helpers';
import { test } from 'qunit';

import { rule, stateOf, update } from '../support/setup';
import { Box, spy } from '../support/targets';
import { withAttributes, withModifiers } from './implementation';

rule(3, 'a missing target renders nothing', () => {
  for (const nothing of [null, undefined, false, 0, '']) {
    test(`${JSON.stringify(nothing)} may become a component later, and go again`, async function (assert) {
      const state = stateOf({ Target: nothing });
      const log = [];

      await render(
        <template>
          {{#let
            (withModifiers (withAttributes state.Target title="t") (modifier spy log "m"))
            as |X|
          }}<X>block</X>{{component X}}{{/let}}
        </template>,
      );
      assert.dom().hasText('');

      await update(state, { Target: Box });
      assert.dom('[title=t]').exists({ count: 2 });

      await update(state, { Target: nothing });
      assert.dom('[title=t]').doesNotExist();
      assert.deepEqual(log, ['install m', 'install m', 'destroy m', 'destroy m']);
    });
  }

  test('the result is falsy, as (component null) is', async function (assert) {
    await render(<template>{{if (withAttributes null title="t") "truthy" "falsy"}}</template>);

    assert.dom().hasText('falsy');
  });
});
