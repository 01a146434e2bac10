import { htmlSafe } from '@ember/template';
import { render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { rule, stateOf, update } from '../support/setup';
import { Anchor } from '../support/targets';
import { withAttributes } from './implementation';

rule(10, 'values from data are sanitized', () => {
  const script = 'javascript:void 0';

  test('a URL, at first and when it changes', async function (assert) {
    const state = stateOf({ url: script });

    await render(
      <template>{{#let (withAttributes Anchor href=state.url) as |X|}}<X />{{/let}}</template>,
    );
    assert.dom('a').hasAttribute('href', `unsafe:${script}`);

    await update(state, { url: '/safe' });
    assert.dom('a').hasAttribute('href', '/safe');

    await update(state, { url: script });
    assert.dom('a').hasAttribute('href', `unsafe:${script}`);

    await update(state, { url: htmlSafe(script) });
    assert.dom('a').hasAttribute('href', script);
  });

  test('(unbound) and untracked data never become static attributes', async function (assert) {
    const data = { url: script, code: 'void 0' };

    await render(
      <template>
        <Compare>
          <:curried>{{#let
              (withAttributes Anchor href=(unbound data.url) onclick=(unbound data.code))
              (withAttributes Anchor href=script)
              as |X Y|
            }}<X /><Y />{{/let}}</:curried>
          <:oracle><Anchor href={{unbound data.url}} onclick={{unbound data.code}} /><Anchor
              href={{script}}
            /></:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
    assert
      .dom('#curried a')
      .hasAttribute('href', `unsafe:${script}`)
      .doesNotHaveAttribute('onclick');
  });
});
