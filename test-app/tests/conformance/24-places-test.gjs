import ClassicComponent, { Input } from '@ember/component';
import { hash } from '@ember/helper';
import { render } from '@ember/test-helpers';
import Component from '@glimmer/component';

import { developmentTest, errorFrom, rule, stateOf, update } from '../support/setup';
import { Box, Classic, Glimmer, spyOn } from '../support/targets';
import { warnings } from '../support/warnings';
import {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withModifiers,
} from './implementation';

const Show = <template><@x /></template>;

rule(24, 'a warning or an error says where the mistake is', () => {
  class Page extends Component {
    isOpen = true;
    props = { 'aria-busy': true };
    badName = { 'a b': 1 };
    badArgument = { '@a': 1 };
    handlers = { click: 'save' };

    <template>{{yield this}}</template>
  }

  const places = () => warnings.map((text) => text.match(/ The target.*/)?.[0].trim());

  developmentTest(
    'a warning names the target, and an object’s expression',
    async function (assert) {
      class Named extends Page {
        <template>
          <Show @x={{withAttributes (component Glimmer) aria-expanded=this.isOpen}} />
          <Show @x={{withAttributes (withListeners Classic) this.props}} />
          <Show @x={{withAttributes this.Unnamed (hash aria-modal=this.isOpen)}} />
        </template>

        Unnamed = Box;
      }

      await render(<template><Named /></template>);

      assert.deepEqual(places(), [
        `The target is ${Glimmer.name}.`,
        `The target is ${Classic.name}. The expression is this.props.aria-busy.`,
        // Some compilers give a template-only component a name.
        `The target is ${Box.name.startsWith('(unknown') ? 'this.Unnamed' : Box.name}.`,
      ]);
    },
  );

  for (const [expression, Broken] of Object.entries({
    'this.handlers.click': class extends Page {
      <template><Show @x={{withListeners Glimmer this.handlers}} /></template>
    },
    'this.badName': class extends Page {
      <template><Show @x={{withAttributes Glimmer this.badName}} /></template>
    },
    'this.badArgument': class extends Page {
      <template><Show @x={{withArguments Glimmer this.badArgument}} /></template>
    },
    'this.isOpen': class extends Page {
      <template><Show @x={{withModifiers Glimmer this.isOpen}} /></template>
    },
  })) {
    developmentTest(`so does an error about ${expression}`, async function (assert) {
      const { message } = await errorFrom(() => render(<template><Broken /></template>));

      assert.true(
        message.endsWith(`The target is ${Glimmer.name}. The expression is ${expression}.`),
        message,
      );
    });
  }

  developmentTest(
    'the same mistake warns again on another target, even one with no name',
    async function (assert) {
      const Other = <template>
        <p ...attributes></p>
      </template>;
      const results = [Box, Box, Other].map((Target) => withAttributes(Target, { className: 'a' }));

      await render(<template>{{#each results as |X|}}<X />{{/each}}</template>);

      assert.strictEqual(warnings.length, 2);
    },
  );

  developmentTest(
    'an error does not name the target that has been replaced',
    async function (assert) {
      const state = stateOf({ Target: Glimmer });
      await render(<template><Show @x={{withAttributes state.Target title="t"}} /></template>);

      const { message } = await errorFrom(() => update(state, { Target: { a: 1 } }));

      assert.false(message.includes('The target is'), message);
    },
  );

  developmentTest('a target with no ...attributes warns', async function (assert) {
    const [A, B, C] = [
      <template>
        <p></p>
      </template>,
      <template>
        <i></i>
      </template>,
      <template>
        <b></b>
      </template>,
    ];
    const mark = spyOn([], 'mark');

    await render(
      <template>
        <Show @x={{withAttributes A title="a"}} />
        <Show @x={{withModifiers B mark}} />
        <Curried @component={{C}} title="a" as |X|><X /></Curried>
      </template>,
    );

    assert.deepEqual(
      warnings.map((text) => text.split(' got a target with no ...attributes')[0]),
      ['(with-attributes)', '(with-modifiers)', '<Curried @component>'],
    );
  });

  developmentTest(
    'but not if it may have them, is classic, or gets only arguments',
    async function (assert) {
      const Sometimes = <template>
        {{#if @isShown}}<p ...attributes></p>{{/if}}
      </template>;
      const Text = <template>{{@text}}</template>;
      class Bare extends ClassicComponent {}

      await render(
        <template>
          <Show @x={{withAttributes Sometimes title="a"}} />
          <Show @x={{withAttributes Classic title="a"}} />
          <Show @x={{withAttributes Bare title="a"}} />
          <Show @x={{withAttributes Input title="a"}} />
          <Show @x={{withAttributes (withArguments Text text="a")}} />
          <Curried @component={{Text}} @text="a" as |X|><X /></Curried>
        </template>,
      );

      assert.dom('[title=a]').exists({ count: 3 });
      assert.deepEqual(warnings, []);
    },
  );
});
