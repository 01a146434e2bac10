import { findAll, render, settled } from '@ember/test-helpers';
import { dependencySatisfies, importSync, macroCondition } from '@embroider/macros';

import { renderingModule, stateOf, testIf, update } from '../support/setup';
import { Glimmer, spyOn } from '../support/targets';
import { withAttributes, withModifiers } from 'ember-with-attributes';

let renderComponent;
if (macroCondition(dependencySatisfies('ember-source', '>=6.8.0'))) {
  ({ renderComponent } = importSync('@ember/renderer'));
}

renderingModule('Polyfill: renderComponent', () => {
  testIf(renderComponent)('renders results, with an owner and without', async function (assert) {
    const log = [];
    const state = stateOf({ title: 'a' });
    const Made = withModifiers(withAttributes(Glimmer, state), spyOn(log, 'm'));
    const Lexical = <template><Made @label={{@label}} /></template>;
    const Root = <template>
      {{#let (withAttributes Made class="outer") as |X|}}<X />{{/let}}
    </template>;

    await render(
      <template>
        <p></p><p></p><p></p>
      </template>,
    );
    const [first, second, third] = findAll('p');
    const results = [
      renderComponent(Lexical, { into: first, args: { label: 'first' } }),
      renderComponent(Lexical, { into: second, owner: this.owner }),
      renderComponent(Root, { into: third }),
    ];
    await update(state, { title: 'b' });

    assert.dom('p > [title=b]').exists({ count: 3 });
    assert.dom(first).hasText('first');
    assert.dom('button', third).hasClass('outer');

    for (const result of results) result.destroy();
    await settled();
    assert.deepEqual(log, [...Array(3).fill('install m'), ...Array(3).fill('destroy m')]);
  });
});
