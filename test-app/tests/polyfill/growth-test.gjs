import { render } from '@ember/test-helpers';
import { withAttributes } from 'ember-with-attributes';

import { developmentTest, renderingModule } from '../support/setup';
import { Box } from '../support/targets';

const Each = <template>
  {{#each @objects as |object|}}{{#let (withAttributes Box object) as |X|}}<X />{{/let}}{{/each}}
</template>;
const objectOf = (names) => Object.fromEntries(names.map((name) => [`data-${name}`, undefined]));
const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);

renderingModule('Polyfill: compiled programs', (hooks) => {
  const { warn } = console;
  let warnings;

  hooks.beforeEach(() => {
    warnings = [];
    console.warn = (message) => warnings.push(message);
  });

  hooks.afterEach(() => {
    console.warn = warn;
  });

  developmentTest('more than 10,000 distinct names warn, once', async function (assert) {
    const objects = range(21).map((index) => objectOf(range(500, index * 500)));

    await render(<template><Each @objects={{objects}} /></template>);

    assert.strictEqual(
      warnings.filter((message) => message.includes('over 10,000 programs')).length,
      1,
    );
  });

  developmentTest('the same names in more than 10,000 orders do not', async function (assert) {
    const orders = (names) =>
      names.length
        ? names.flatMap((name) =>
            orders(names.filter((other) => other !== name)).map((rest) => [name, ...rest]),
          )
        : [[]];
    const objects = orders(range(8)).slice(0, 10_100).map(objectOf);

    await render(<template><Each @objects={{objects}} /></template>);

    assert.strictEqual(this.element.childElementCount, 10_100);
    assert.deepEqual(warnings, []);
  });
});
