import { captureRenderTree } from '@ember/debug';
import { hash } from '@ember/helper';
import { render } from '@ember/test-helpers';
import { test } from 'qunit';

import { setupApps } from '../support/apps';
import { assertSame, Compare } from '../support/oracle';
import { asHelper, developmentTest, renderingModule } from '../support/setup';
import { Anchor, Button } from '../support/targets';
import { Curried, withAttributes, withMerging } from 'ember-with-attributes';

renderingModule('Polyfill: documented limits', (hooks) => {
  const boot = setupApps(hooks);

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

  test('in a (hash), it is bound', async function (assert) {
    const Parent = <template>
      <Compare>
        <:curried>{{#let (withAttributes Button (hash draggable=@value)) as |X|}}<X
            />{{/let}}</:curried>
        <:oracle><Button draggable={{@value}} /></:oracle>
      </Compare>
    </template>;

    await render(<template><Parent @value="false" /></template>);

    assertSame(assert);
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

  test('a call by itself in curlies prints its result, as any helper’s does', async function (assert) {
    const same = asHelper((value) => value);

    await render(
      <template>
        {{! template-lint-disable no-unnecessary-curly-parens }}
        <Compare>
          <:curried>{{(withAttributes Button title="t")}}</:curried>
          <:oracle>{{(same (component Button))}}</:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('merging misses what the target overwrote, unless the rule is inside it', async function (assert) {
    const Base = <template>
      <p title="a" ...attributes></p>
    </template>;
    const Merging = withMerging(Base, { title: true });
    const Outside = withMerging(
      <template><Base title="b" ...attributes /></template>,
      { title: true },
    );
    const Inside = <template><Merging title="b" ...attributes /></template>;

    await render(
      <template><Outside id="outside" title="c" /><Inside id="inside" title="c" /></template>,
    );

    assert.dom('#outside').hasAttribute('title', 'b c');
    assert.dom('#inside').hasAttribute('title', 'a b c');
  });

  developmentTest(
    'the Inspector names a template-only target as it names one in (component)',
    async function (assert) {
      const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children)]);
      const Leaf = <template>
        <p ...attributes>{{@side}}</p>
      </template>;

      const { owner } = await boot(
        <template>
          {{#let (withAttributes Leaf title="t") (component Leaf) as |X Oracle|}}
            <X @side="curried" /><Oracle @side="oracle" />
          {{/let}}
        </template>,
      );

      const nodes = flatten(captureRenderTree(owner));
      const [actual, expected] = ['curried', 'oracle'].map(
        (side) => nodes.find((node) => node.args.named.side === side).name,
      );
      assert.strictEqual(actual, expected);
    },
  );
});
