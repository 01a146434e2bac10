// The page that nesting.test.mjs drives: three layers, each either native or from the polyfill.

import { concat, withAttributes, withListeners, withModifiers } from '@ember/helper';
import { on } from '@ember/modifier';
import { trackedObject } from '@ember/reactive/collections';
import { renderComponent } from '@ember/renderer';
import { run } from '@ember/runloop';
import Component from '@glimmer/component';
import * as polyfill from 'ember-with-attributes';

const heard = [];
const hear = (name) => () => heard.push(name);

const Plain = <template>
  <button type="button" class="own" {{on "click" (hear "target")}} ...attributes>{{@label}}</button>
</template>;

// eslint-disable-next-line ember/no-empty-glimmer-component-classes -- a class takes another path
class Backed extends Component {
  <template><Plain @label={{@label}} ...attributes /></template>
}

const layersOf = ({ withAttributes, withListeners, withModifiers }) => <template>
  {{yield
    (component
      (withListeners
        (withModifiers
          (withAttributes @target class=@name title=@name data-state=@state draggable="false")
          (modifier on "click" (hear (concat @name " modifier")))
        )
        (modifier on "click" (hear (concat @name " late modifier")))
        click=(hear (concat @name " listener"))
      )
      label=@name
    )
  }}
</template>;

const LAYERS = {
  native: layersOf({ withAttributes, withListeners, withModifiers }),
  polyfill: layersOf(polyfill),
};
const { withLockedAttributes } = polyfill;

/** What each element has and who hears it, at first and after an update. */
window.nest = (names, kind) => {
  const [Inner, Middle, Outer] = names.map((name) => LAYERS[name]);
  const Target = { Plain, Backed }[kind];
  const state = trackedObject({ value: 'first' });
  const into = document.createElement('div');

  const Root = <template>
    <Inner @target={{Target}} @name="inner" @state="inner" as |A|>
      <Middle @target={{withLockedAttributes A id="locked"}} @name="middle" as |B|>
        <Outer @target={{B}} @name="outer" @state={{state.value}} as |C|>
          <C id="caller" class="caller" {{on "click" (hear "caller")}} />{{C}}
        </Outer>
      </Middle>
    </Inner>
  </template>;

  const look = () =>
    Array.from(into.children, (button) => {
      button.click();
      return { html: button.outerHTML, heard: heard.splice(0) };
    });

  const result = run(() => renderComponent(Root, { into }));
  const first = look();
  run(() => (state.value = 'second'));
  const seen = [first, look()];
  result.destroy();
  return seen;
};
