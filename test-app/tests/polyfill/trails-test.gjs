import { render } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { withAttributes, withListeners } from 'ember-with-attributes';
import { resetWarnings } from 'ember-with-attributes/test-support';

import { developmentTest, renderingModule, stateOf, update } from '../support/setup';
import { Button } from '../support/targets';
import { warnings } from '../support/warnings';

class Menu {
  close() {
    this.isOpen = false;
  }
}

const menu = new Menu();

// Ember may give a class's own name, which a minifier would change.
class Toolbar extends Component {
  static name = 'Toolbar';

  <template>{{#let (withAttributes Button className="a") as |X|}}<X />{{/let}}</template>
}

class Footer extends Component {
  static name = 'Footer';

  <template>{{#let (withAttributes Button className="a") as |X|}}<X />{{/let}}</template>
}

class Closer extends Component {
  static name = 'Closer';

  <template>{{#let (withListeners Button click=menu.close) as |X|}}<X />{{/let}}</template>
}

class Page extends Component {
  static name = 'Page';

  <template><@content /></template>
}

/** For each warning, which of these components it names. */
const named = () => warnings.map((text) => text.match(/\b(Toolbar|Footer|Closer|Page)\b/g)?.join());

renderingModule('Polyfill: a warning leads to its mistake', () => {
  developmentTest('two components with one mistake are each named', async function (assert) {
    await render(<template><Page @content={{component Toolbar}} /><Footer /></template>);

    assert.deepEqual(named(), ['Page,Toolbar', 'Footer']);
  });

  developmentTest(
    'one place in a loop warns once, also for rows that come later',
    async function (assert) {
      const state = stateOf({ rows: [1, 2] });

      await render(<template>{{#each state.rows}}<Toolbar />{{/each}}</template>);
      await update(state, { rows: [1, 2, 3] });

      assert.deepEqual(named(), ['Toolbar']);
    },
  );

  developmentTest(
    'a handler is checked after the render, and still has its place',
    async function (assert) {
      await render(<template><Closer /></template>);

      assert.deepEqual(named(), ['Closer']);
    },
  );

  developmentTest(
    'two calls from JavaScript are two places, and name where they render',
    async function (assert) {
      const First = withListeners(Button, { click: menu.close });
      const Second = withListeners(Button, { click: menu.close });

      await render(
        <template><Page @content={{First}} /><First /><Page @content={{Second}} /></template>,
      );

      assert.strictEqual(warnings.length, 2);
      assert.strictEqual(named()[1], 'Page');
    },
  );

  developmentTest('all the depths of a tree are one place', async function (assert) {
    const Tree = <template>
      {{#let (withAttributes Button className="a") as |X|}}<X />{{/let}}
      {{#if @node.child}}<Tree @node={{@node.child}} />{{/if}}
    </template>;
    const root = { child: { child: { child: {} } } };

    await render(<template><Tree @node={{root}} /></template>);

    assert.strictEqual(warnings.length, 1);
  });

  developmentTest('resetWarnings lets a warning be given again', async function (assert) {
    const state = stateOf({ rows: [1] });

    await render(<template>{{#each state.rows}}<Toolbar />{{/each}}</template>);
    resetWarnings();
    await update(state, { rows: [1, 2] });

    assert.deepEqual(named(), ['Toolbar', 'Toolbar']);
  });
});
