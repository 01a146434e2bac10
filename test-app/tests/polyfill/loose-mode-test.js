import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { on } from '@ember/modifier';
import { precompileTemplate } from '@ember/template-compilation';
import { click, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { renderingModule } from '../support/setup';
import { Button } from '../support/targets';

renderingModule('Polyfill: in .hbs files, with no set-up', () => {
  test('the README’s first example works as typed', async function (assert) {
    this.Menu = setComponentTemplate(
      precompileTemplate(
        '{{yield (hash Item=(with-attributes (component "item") role="menuitem"))}}',
      ),
      templateOnly(),
    );

    await render(
      precompileTemplate(
        '<this.Menu as |menu|><menu.Item class="a">Save</menu.Item>{{menu.Item}}</this.Menu>',
      ),
    );

    assert.dom('li[role=menuitem]').exists({ count: 2 });
    assert.dom('li.a').hasText('Save');
  });

  test('with-modifiers, with-listeners, with-arguments and Curried resolve too', async function (assert) {
    this.Button = Button;
    this.on = on;
    this.step = () => assert.step('clicked');

    await render(
      precompileTemplate(`
      <Curried @component={{with-arguments this.Button (hash label="Save")}} title="t" as |Inner|>
        {{#let (with-modifiers Inner (modifier this.on "click" this.step)) as |X|}}
          {{#let (with-listeners X click=this.step) as |Y|}}<Y />{{/let}}
        {{/let}}
      </Curried>
    `),
    );
    await click('button');

    assert.dom('button[title=t]').hasText('Save');
    assert.verifySteps(['clicked', 'clicked']);
  });

  test('and so do with-locked-attributes and with-merging', async function (assert) {
    await render(
      precompileTemplate(`
      {{#let (with-merging (with-locked-attributes (component "item") id="a" title="b") title=true) as |X|}}
        <X id="caller" title="caller" />
      {{/let}}
    `),
    );

    assert.dom('li#a').hasAttribute('title', 'caller b');
  });
});
