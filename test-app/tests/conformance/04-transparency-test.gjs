import { captureRenderTree } from '@ember/debug';
import { render } from '@ember/test-helpers';
import { test } from 'qunit';

import { setupApps } from '../support/apps';
import { assertSame, Compare } from '../support/oracle';
import { developmentTest, rule } from '../support/setup';
import { Glimmer, spy } from '../support/targets';
import { withAttributes, withModifiers } from './implementation';

rule(4, 'arguments and blocks pass through, and nothing is added', (hooks) => {
  const boot = setupApps(hooks);
  const Blocks = <template>
    <p ...attributes>
      {{has-block}}
      {{has-block-params}}
      {{has-block "head"}}
      {{has-block-params "head"}}
      {{has-block "inverse"}}
      {{yield "h" to="head"}}
      {{yield 1 2}}
    </p>
  </template>;

  test('named blocks, block params, has-block and has-block-params', async function (assert) {
    await render(
      <template>
        <Compare>
          <:curried>{{#let (withAttributes Blocks title="t") as |X|}}
              <X />{{X}}<X>plain</X><X as |a b|>{{a}}{{b}}</X><X><:head
                  as |h|
                >{{h}}</:head><:default>body</:default></X>
            {{/let}}</:curried>
          <:oracle>
            <Blocks title="t" /><Blocks title="t" /><Blocks title="t">plain</Blocks><Blocks
              title="t"
              as |a b|
            >{{a}}{{b}}</Blocks><Blocks title="t"><:head as |h|>{{h}}</:head><:default
              >body</:default></Blocks>
          </:oracle>
        </Compare>
      </template>,
    );

    assertSame(assert);
  });

  test('this.args holds the arguments and nothing else', async function (assert) {
    const keys = [];
    const onCreate = ({ args }) => keys.push(Reflect.ownKeys(args).sort());

    await render(
      <template>
        {{#let (withAttributes (component Glimmer onCreate=onCreate) title="t") as |X|}}<X
            @label="a"
          />{{X}}{{/let}}
      </template>,
    );

    assert.deepEqual(keys, [['label', 'onCreate'], ['onCreate']]);
  });

  developmentTest(
    'the Inspector sees one node, with the name, instance and arguments of the target',
    async function (assert) {
      const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children)]);
      class Inspected extends Glimmer {}

      const { owner } = await boot(
        <template>
          <Glimmer @label="oracle">{{#let (component Inspected label="a") as |X|}}<X
                title="t"
              />{{/let}}</Glimmer>
          <Glimmer @label="curried">{{#let
              (withAttributes (component Inspected label="a") title="t")
              as |X|
            }}<X />{{/let}}</Glimmer>
        </template>,
      );

      const nodes = flatten(captureRenderTree(owner));
      const [actual, expected] = ['curried', 'oracle'].map((label) => {
        const { children } = nodes.find((node) => node.args.named.label === label);
        return flatten(children).map((node) => [node.name, node.args, node.instance?.constructor]);
      });

      assert.deepEqual(
        actual.map((node) => node[2]),
        [Inspected],
      );
      assert.deepEqual(actual, expected);
    },
  );

  developmentTest(
    'the Inspector lists curried modifiers as it lists the invocation’s',
    async function (assert) {
      const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children)]);
      const calls = [];
      const { owner } = await boot(
        <template>
          {{#let (withModifiers Glimmer (modifier spy calls "curried")) as |X|}}
            <X @label="curried" {{spy calls "caller"}} />
          {{/let}}
          <Glimmer @label="oracle" {{(modifier spy calls "curried")}} {{spy calls "caller"}} />
        </template>,
      );

      const nodes = flatten(captureRenderTree(owner));
      const [actual, expected] = ['curried', 'oracle'].map((label) => {
        const { children } = nodes.find((node) => node.args.named.label === label);
        return children.map(({ type, name, args }) => [type, name, args.positional[1]]);
      });

      assert.deepEqual(actual, expected);
    },
  );
});
