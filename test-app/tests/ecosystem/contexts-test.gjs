// The matrix also runs this on Ember 4.8, the oldest that ember-provide-consume-context supports.

import ClassicComponent from '@ember/component';
import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { click, find, render } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { consume, provide } from 'ember-provide-consume-context';
import * as addon from 'ember-with-attributes';
import { test } from 'qunit';

import { renderingModule, stateOf, update } from '../support/setup';
import { ContextConsumer, ContextProvider } from './contexts';

const { Curried } = addon;
const helpers = Object.entries(addon).filter(([name]) => name.startsWith('with'));

/** Each yields `@target`, curried in its own way. */
const CURRIERS = {
  '<Curried>': <template>
    <Curried @component={{@target}} as |X|>{{yield X}}</Curried>
  </template>,
};

for (const [name, curry] of helpers) {
  const input = name === 'withModifiers' ? null : {};
  CURRIERS[name] = <template>{{yield (curry @target input)}}</template>;
}

const Keyword = <template>{{yield (component @target)}}</template>;
const Shown = <template>
  <ContextConsumer @key="theme" as |theme|>[{{theme}}]</ContextConsumer>
</template>;

renderingModule('ember-provide-consume-context', () => {
  for (const [kind, Base] of Object.entries({ Glimmer: Component, classic: ClassicComponent })) {
    for (const [name, Currier] of Object.entries(CURRIERS)) {
      test(`a ${kind} component provides and consumes through ${name}`, async function (assert) {
        const state = stateOf({ theme: 'light' });

        class Themed extends Base {
          @consume('theme') outer;

          @provide('theme')
          get inner() {
            return `very ${this.outer}`;
          }

          report = () => assert.step(this.outer);

          <template>
            <button type="button" {{on "click" this.report}}>{{this.outer}}</button>
            <Shown />{{yield}}
          </template>
        }

        await render(
          <template>
            <ContextProvider @key="theme" @value={{state.theme}}>
              {{#each-in (hash curried=Currier oracle=Keyword) as |id Curry|}}
                <Curry @target={{Themed}} as |X|>
                  <div id={{id}}><X><Shown /></X> {{X}} <Shown /></div>
                </Curry>
              {{/each-in}}
            </ContextProvider>
          </template>,
        );

        for (const theme of ['light', 'dark']) {
          if (theme !== state.theme) await update(state, { theme });
          await click('#curried button');

          assert.strictEqual(find('#curried').textContent, find('#oracle').textContent);
          assert.dom('#curried').containsText(`[very ${theme}]`);
          assert.verifySteps([theme]);
        }
      });
    }
  }
});
