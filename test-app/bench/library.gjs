// One small library, written with wrappers and then ported. Each of its items yields five results.
// A port saves a component only where a wrapper wraps one, so there are two kinds of wrapper.

import { concat, hash } from '@ember/helper';
import { on } from '@ember/modifier';
import * as polyfill from 'ember-with-attributes';

const Button = <template>
  <button type="button" ...attributes>{{yield}}</button>
</template>;

const Div = <template>
  <div ...attributes>{{yield}}</div>
</template>;
const Input = <template><input ...attributes /></template>;

const AROUND_COMPONENTS = {
  Header: <template>
    <Div role="heading" aria-level="3" data-state={{@state}} ...attributes>{{yield}}</Div>
  </template>,
  Trigger: <template>
    <Button
      {{on "click" @toggle}}
      ...attributes
      aria-controls={{@controls}}
      aria-expanded={{@expanded}}
    >{{yield}}</Button>
  </template>,
  Content: <template>
    <Div
      class="content"
      data-state={{@state}}
      ...attributes
      id={{@id}}
      role="region"
    >{{yield}}</Div>
  </template>,
  Bar: <template>
    <Div
      ...attributes
      role="progressbar"
      aria-valuemin="0"
      aria-valuemax={{@max}}
      aria-valuenow={{@value}}
    >{{yield}}</Div>
  </template>,
  Control: <template>
    <Input type="checkbox" data-switch="" name={{@name}} {{on "change" @change}} ...attributes />
  </template>,
};

const AROUND_ELEMENTS = {
  Header: <template>
    <div role="heading" aria-level="3" data-state={{@state}} ...attributes>{{yield}}</div>
  </template>,
  Trigger: <template>
    <button
      type="button"
      {{on "click" @toggle}}
      ...attributes
      aria-controls={{@controls}}
      aria-expanded={{@expanded}}
    >{{yield}}</button>
  </template>,
  Content: <template>
    <div
      class="content"
      data-state={{@state}}
      ...attributes
      id={{@id}}
      role="region"
    >{{yield}}</div>
  </template>,
  Bar: <template>
    <div
      ...attributes
      role="progressbar"
      aria-valuemin="0"
      aria-valuemax={{@max}}
      aria-valuenow={{@value}}
    >{{yield}}</div>
  </template>,
  Control: <template>
    <input type="checkbox" data-switch="" name={{@name}} {{on "change" @change}} ...attributes />
  </template>,
};

function itemWith({ Header, Trigger, Content, Bar, Control }) {
  const Progress = <template>{{yield (hash Bar=(component Bar max=@max value=@value))}}</template>;
  const Switch = <template>
    {{yield (hash Control=(component Control name=@name change=@change))}}
  </template>;

  return <template>
    <li>{{yield
        (hash
          Header=(component Header state=@use.state)
          Trigger=(component Trigger toggle=@use.select controls=@id expanded=@use.expanded)
          Content=(component Content state=@use.state id=@id)
          Progress=(component Progress max=100)
          Switch=(component Switch change=@use.select)
        )
      }}</li>
  </template>;
}

function portedItem({ withAttributes, withListeners, withLockedAttributes }) {
  const Progress = <template>
    {{yield
      (hash
        Bar=(withLockedAttributes
          Div role="progressbar" aria-valuemin="0" aria-valuemax=@max aria-valuenow=@value
        )
      )
    }}
  </template>;

  const Switch = <template>
    {{yield
      (hash
        Control=(withListeners
          (withAttributes Input type="checkbox" data-switch="" name=@name) change=@change
        )
      )
    }}
  </template>;

  return <template>
    <li>{{yield
        (hash
          Header=(withAttributes Div role="heading" aria-level="3" data-state=@use.state)
          Trigger=(withListeners
            (withLockedAttributes Button aria-controls=@id aria-expanded=@use.expanded)
            click=@use.select
          )
          Content=(withLockedAttributes
            (withAttributes Div class="content" data-state=@use.state) id=@id role="region"
          )
          Progress=(component Progress max=100)
          Switch=(component Switch change=@use.select)
        )
      }}</li>
  </template>;
}

/**
 * The app is the same for all. It writes no attribute on a part that has locks, because the native
 * port's defaults would come before that attribute, and the DOM would differ.
 */
const appOf = (Item) => <template>
  {{#each @rows as |row|}}
    <Item @use={{@use}} @id={{concat "item-" row}} as |item|>
      <item.Header class="header"><item.Trigger>{{row}}</item.Trigger></item.Header>
      <item.Content>
        <item.Progress @value={{@use.progress}} as |progress|><progress.Bar /></item.Progress>
        <item.Switch @name="done" as |toggle|><toggle.Control aria-label="Done" /></item.Switch>
      </item.Content>
    </Item>
  {{/each}}
</template>;

/** A port has no wrappers, so it is the same beside both kinds. */
export function portedTo(helpers) {
  const Ported = appOf(portedItem(helpers));
  return { 'around components': Ported, 'around elements': Ported };
}

export const LIBRARIES = {
  wrappers: {
    'around components': appOf(itemWith(AROUND_COMPONENTS)),
    'around elements': appOf(itemWith(AROUND_ELEMENTS)),
  },
  ported: portedTo(polyfill),
};
