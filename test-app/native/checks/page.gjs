// The page that page.test.mjs drives.

import { withAttributes, withListeners, withModifiers } from '@ember/helper';
import { on } from '@ember/modifier';
import { trackedObject } from '@ember/reactive/collections';
import { renderComponent } from '@ember/renderer';
import { withAttributes as polyfill } from 'ember-with-attributes';

const Text = <template>
  <p ...attributes></p>
</template>;
const Show = <template><@x class="own" /></template>;

const Button = <template>
  <button type="button" ...attributes>{{yield}}</button>
</template>;
const Wrapper = <template>
  <Button {{on "click" @close}} ...attributes>{{yield}}</Button>
</template>;

const open = trackedObject({ wrapper: true, curried: true, typed: true, late: true });
const close = ({ target }) => (open[target.textContent] = false);
const choose = ({ target }) => window.chosen.push(target.textContent);
window.chosen = [];

renderComponent(
  <template>
    <Show @x={{withAttributes Text class="native"}} />
    <Show @x={{polyfill Text class="polyfill"}} />

    {{#if open.wrapper}}<Wrapper @close={{close}} {{on "click" choose}}>wrapper</Wrapper>{{/if}}
    {{#if open.typed}}<Button {{on "click" close}} {{on "click" choose}}>typed</Button>{{/if}}
    {{#let (withModifiers Button (modifier on "click" close)) as |Item|}}
      {{#if open.curried}}<Item {{on "click" choose}}>curried</Item>{{/if}}
    {{/let}}
    {{#let (withListeners Button (modifier on "click" close)) as |Item|}}
      {{#if open.late}}<Item {{on "click" choose}}>late</Item>{{/if}}
    {{/let}}
  </template>,
  { into: document.body },
);
