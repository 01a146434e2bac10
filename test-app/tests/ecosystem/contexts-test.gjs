// The matrix also runs this on Ember 4.8, the oldest that ember-provide-consume-context supports.

import { setOwner } from '@ember/application';
import ClassicComponent, { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { precompileTemplate } from '@ember/template-compilation';
import { click, find, render } from '@ember/test-helpers';
import { VERSION } from '@ember/version';
import Component from '@glimmer/component';
import { consume, provide } from 'ember-provide-consume-context';
import * as addon from 'ember-with-attributes';
import { test } from 'qunit';

import { asHelper, renderingModule, stateOf, testIf, update } from '../support/setup';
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

  test('a name that resolves to a result at run time still has its context', async function (assert) {
    class Themed extends Component {
      @consume('theme') theme;

      <template>
        {{this.theme}}<p ...attributes></p>
      </template>
    }

    this.owner.register('component:themed', addon.withAttributes(Themed, { title: 'inner' }));
    const ByName = setComponentTemplate(
      precompileTemplate(
        '{{#let (with-attributes (component @name) lang="en") as |X|}}<X />{{/let}}',
      ),
      templateOnly(),
    );

    await render(
      <template>
        <ContextProvider @key="theme" @value="dark"><ByName @name="themed" /></ContextProvider>
      </template>,
    );

    assert.dom().hasText('dark');
    assert.dom('p[title=inner][lang=en]').exists();
  });

  // Before Ember 6.4, the addon still has to create a pretend component for the element.
  testIf(!/^([345]\.|6\.[0-3]\.)/.test(VERSION))(
    'no component is left half created after a curried element',
    async function (assert) {
      class Plain {
        @consume('theme') theme;
      }

      const themeOf = asHelper(() => {
        const plain = new Plain();
        setOwner(plain, this.owner);
        return plain.theme ?? 'none';
      });
      const Target = <template>
        <p ...attributes>{{(themeOf)}}</p>
      </template>;
      const Made = addon.withAttributes(Target, { id: 'curried' });

      await render(
        <template>
          <ContextProvider @key="theme" @value="dark"><Target id="oracle" /><Made
            /></ContextProvider>
        </template>,
      );

      assert.strictEqual(find('#curried').textContent, find('#oracle').textContent);
    },
  );
});
