// The polyfill sees references and not source, so it cannot pass these.

import { concat, hash } from '@ember/helper';
import { find, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../../tests/support/oracle';
import { renderingModule, stateOf, update } from '../../tests/support/setup';
import { Anchor, Box } from '../../tests/support/targets';
import { withAttributes } from '../implementation';

renderingModule('Native: only a literal written in the call is static', () => {
  const Show = <template><@x /></template>;
  const script = 'javascript:void 0';

  /** The two sides agree, and both took their strings for literals, or both for data. */
  function assertTaken(assert, as) {
    const isStatic = as === 'literals';

    assertSame(assert);
    assert
      .dom('#curried a')
      .hasAttribute('href', isStatic ? script : `unsafe:${script}`)
      .hasProperty('draggable', !isStatic);
  }

  const Literal = <template><Anchor href="javascript:void 0" draggable="false" /></template>;
  const Bound = <template><Anchor href={{script}} draggable={{concat "false"}} /></template>;

  const forms = {
    literals: {
      'in a direct call': <template>
        <Show @x={{withAttributes Anchor href="javascript:void 0" draggable="false"}} />
      </template>,

      'in a call through {{#let}}': <template>
        {{#let withAttributes as |curry|}}
          <Show @x={{curry Anchor href="javascript:void 0" draggable="false"}} />
        {{/let}}
      </template>,

      'in a call through (helper), over what that curried': <template>
        {{#let (helper withAttributes Anchor href="/curried") as |curry|}}
          <Show @x={{curry href="javascript:void 0" draggable="false"}} />
        {{/let}}
      </template>,

      'beside the calls of other helpers': <template>
        <Show
          @x={{withAttributes
            (withAttributes Anchor href=script)
            href="javascript:void 0"
            draggable="false"
          }}
        />
      </template>,
    },

    data: {
      'from {{#let}}': <template>
        {{#let "javascript:void 0" "false" as |url no|}}
          <Show @x={{withAttributes Anchor href=url draggable=no}} />
        {{/let}}
      </template>,

      'from (hash)': <template>
        {{#let (hash href="javascript:void 0" draggable="false") as |h|}}
          <Show @x={{withAttributes Anchor href=h.href draggable=h.draggable}} />
        {{/let}}
      </template>,

      'from (unbound)': <template>
        <Show
          @x={{withAttributes
            Anchor
            href=(unbound "javascript:void 0")
            draggable=(unbound "false")
          }}
        />
      </template>,

      'from (if)': <template>
        <Show
          @x={{withAttributes
            Anchor
            href=(if true "javascript:void 0")
            draggable=(if true "false")
          }}
        />
      </template>,

      'that (helper) curried': <template>
        {{#let (helper withAttributes href="javascript:void 0" draggable="false") as |curry|}}
          <Show @x={{curry Anchor}} />
        {{/let}}
      </template>,

      'over a literal of an inner call': <template>
        <Show
          @x={{withAttributes
            (withAttributes Anchor href="/" draggable="true")
            href=script
            draggable=(concat "false")
          }}
        />
      </template>,

      'over a literal of the same name': <template>
        <Show @x={{withAttributes Anchor href="/" href=script draggable=(concat "false")}} />
      </template>,
    },
  };

  for (const [as, Oracle] of Object.entries({ literals: Literal, data: Bound })) {
    for (const [title, Form] of Object.entries(forms[as])) {
      test(`${as} ${title}`, async function (assert) {
        await render(
          <template>
            <Compare><:curried><Form /></:curried><:oracle><Oracle /></:oracle></Compare>
          </template>,
        );

        assertTaken(assert, as);
      });
    }
  }

  test('data from an argument, curried or not', async function (assert) {
    const Parent = <template>
      <Compare>
        <:curried><Show @x={{withAttributes Anchor href=@href draggable=@draggable}} /></:curried>
        <:oracle><Anchor href={{@href}} draggable={{@draggable}} /></:oracle>
      </Compare>
    </template>;

    await render(
      <template>
        {{#let (component Parent href="javascript:void 0") as |X|}}<X @draggable="false" />{{/let}}
      </template>,
    );

    assertTaken(assert, 'data');
  });

  test('literals in a call through an argument, which becomes the helper later', async function (assert) {
    const state = stateOf({ curry: () => null });
    const Parent = <template>
      <Compare>
        <:curried><Show
            @x={{@curry Anchor href="javascript:void 0" draggable="false"}}
          /></:curried>
        <:oracle><Literal /></:oracle>
      </Compare>
      {{! A later call with other literals must not be mistaken for the one above. }}
      <Show @x={{withAttributes Box title="t"}} />
    </template>;

    await render(<template><Parent @curry={{state.curry}} /></template>);
    assert.dom('#curried a').doesNotExist();

    await update(state, { curry: withAttributes });
    assertTaken(assert, 'literals');
  });

  test('a literal handler is an attribute', async function (assert) {
    await render(<template><Show @x={{withAttributes Box onclick="void 0"}} /></template>);

    assert.dom('[onclick]').hasAttribute('onclick', 'void 0');
    assert.strictEqual(typeof find('[onclick]').onclick, 'function');
  });

  test('other helpers get their arguments and nothing more', async function (assert) {
    const calls = [];
    const record = (...args) => void calls.push(JSON.stringify(args));

    await render(
      <template>{{record 1 a="b"}}{{#let record as |f|}}{{f 1 a="b"}}{{/let}}</template>,
    );

    assert.deepEqual(calls, Array(2).fill('[1,{"a":"b"}]'));
  });
});
