import { render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { renderingModule } from '../support/setup';
import { Anchor, Button } from '../support/targets';
import { Curried, withAttributes } from 'ember-with-attributes';

renderingModule('Polyfill: documented limits', () => {
  test('a literal URL is sanitized, and a literal handler is not compiled', async function (assert) {
    await render(
      <template>
        {{#let (withAttributes Anchor href="javascript:void 0" onclick="void 0") as |X|}}<X
          />{{/let}}
      </template>,
    );

    assert
      .dom('a')
      .hasAttribute('href', 'unsafe:javascript:void 0')
      .doesNotHaveAttribute('onclick');
  });

  test('a literal that arrives through an argument is still static', async function (assert) {
    const Parent = <template>
      {{#let (withAttributes Button draggable=@value) as |X|}}<X />{{/let}}
    </template>;

    await render(<template><Parent @value="false" /></template>);

    assert.dom('button').hasAttribute('draggable', 'false');
  });

  test('<Curried> has neither limit', async function (assert) {
    const Parent = <template>
      <Compare>
        <:curried><Curried
            @component={{Anchor}}
            href="javascript:void 0"
            draggable={{@value}}
            as |X|
          ><X /></Curried></:curried>
        <:oracle><Anchor href="javascript:void 0" draggable={{@value}} /></:oracle>
      </Compare>
    </template>;

    await render(<template><Parent @value="false" /></template>);

    assertSame(assert);
  });
});
