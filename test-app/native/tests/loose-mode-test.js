import { helper } from '@ember/component/helper';
import { on } from '@ember/modifier';
import { precompileTemplate } from '@ember/template-compilation';
import { click, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertFails, developmentTest, renderingModule } from '../../tests/support/setup';
import { Button } from '../../tests/support/targets';

renderingModule('Native: in loose mode', () => {
  test('the helpers resolve by their dashed names', async function (assert) {
    this.owner.register('component:plain-button', Button);
    Object.assign(this, {
      on,
      step: () => assert.step('clicked'),
      late: () => assert.step('late'),
    });

    await render(
      precompileTemplate(`
        {{#let
          (with-modifiers
            (with-listeners
              (with-attributes (component "plain-button") draggable="false") click=this.late
            )
            (modifier this.on "click" this.step)
          )
          as |X|
        }}<X />{{/let}}
      `),
    );
    await click('button');

    assert.dom('button').hasAttribute('draggable', 'false');
    assert.verifySteps(['clicked', 'late']);
  });

  test('a helper that the app registered keeps its name', async function (assert) {
    for (const name of ['with-attributes', 'with-listeners', 'with-modifiers']) {
      this.owner.register(
        `helper:${name}`,
        helper(() => `my ${name}`),
      );
    }

    await render(
      precompileTemplate('{{with-attributes 1}}, {{with-listeners 1}}, {{with-modifiers 1}}'),
    );

    assert.dom().hasText('my with-attributes, my with-listeners, my with-modifiers');
  });

  test('a call in curlies renders in place', async function (assert) {
    this.Button = Button;

    await render(precompileTemplate('{{with-attributes this.Button title="a"}}'));

    assert.dom('button').hasAttribute('title', 'a');
  });

  developmentTest('but not in parentheses of its own, as rule 2 says', async function (assert) {
    this.Button = Button;
    const template = precompileTemplate('{{(with-attributes this.Button title="a")}}');

    await assertFails(assert, () => render(template), 'got no target');
  });
});
