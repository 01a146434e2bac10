// Menus with listeners at every level, for real-clicks.test.mjs.

import { fn, hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { renderComponent } from '@ember/renderer';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { withListeners, withModifiers } from 'ember-with-attributes';

const say = (text) => console.log(text);

const Button = <template>
  <button type="button" {{on "click" (fn say "target")}} ...attributes>{{yield}}</button>
</template>;
const Inner = <template>
  <Button {{on "click" (fn say "inner")}} ...attributes>{{yield}}</Button>
</template>;
const Outer = <template>
  <Inner {{on "click" @onClick}} ...attributes>{{yield}}</Inner>
</template>;

class Menu extends Component {
  @tracked isOpen = true;

  choose = () => {
    say('outer');
    if (this.args.closes) this.isOpen = false;
  };

  <template>
    {{#if this.isOpen}}
      {{yield
        (component Outer onClick=this.choose)
        (withListeners (withListeners Button click=(fn say "inner")) click=this.choose)
        (withListeners
          (withListeners Button (modifier on "click" (fn say "inner")))
          (modifier on "click" this.choose)
        )
        (withModifiers Button (modifier on "click" this.choose))
      }}
    {{/if}}
  </template>
}

const Items = <template>
  <Menu @closes={{@closes}} as |Wrapper Listeners Late Modifiers|>
    <Wrapper {{on "click" @onClick}}>wrapper, {{@name}}</Wrapper>
    <Listeners {{on "click" @onClick}}>withListeners, {{@name}}</Listeners>
    <Late {{on "click" @onClick}}>late modifiers, {{@name}}</Late>
    <Modifiers {{on "click" @onClick}}>withModifiers, {{@name}}</Modifiers>
  </Menu>
</template>;

/** The caller's listener changes which handler is curried, or takes it away. */
class Toggle extends Component {
  @tracked isOpen = false;

  first = () => (this.isOpen = true);
  open = () => say('open');
  close = () => say('close');

  <template>
    {{#let
      (withListeners Button click=(if this.isOpen this.close this.open))
      (withListeners Button click=(unless this.isOpen this.open))
      (withListeners Button (unless this.isOpen (hash click=this.open)))
      as |Replaced Removed Keyless|
    }}
      <Replaced {{on "click" this.first}}>replaced</Replaced>
      <Removed {{on "click" this.first}}>removed</Removed>
      <Keyless {{on "click" this.first}}>removed with its key</Keyless>
    {{/let}}
  </template>
}

function veto(event) {
  say('caller');
  event.stopImmediatePropagation();
}

renderComponent(
  <template>
    <Toggle />
    <Items @name="stays" @onClick={{fn say "caller"}} />
    <Items @name="closes" @onClick={{fn say "caller"}} @closes={{true}} />
    <Items @name="vetoed" @onClick={{veto}} @closes={{true}} />
  </template>,
  { into: document.body },
);
