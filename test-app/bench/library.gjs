// One small library, written with wrappers and then ported. Each of its items yields five results.
// As in real libraries, most wrappers wrap a plain element, so the port has as many components.

import { concat, hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { withAttributes, withListeners, withLockedAttributes } from 'ember-with-attributes';

const Button = <template>
  <button type="button" ...attributes>{{yield}}</button>
</template>;

const wrappers = (() => {
  const Header = <template>
    <div role="heading" aria-level="3" data-state={{@state}} ...attributes>{{yield}}</div>
  </template>;

  const Trigger = <template>
    <Button
      {{on "click" @toggle}}
      ...attributes
      aria-controls={{@controls}}
      aria-expanded={{@expanded}}
    >{{yield}}</Button>
  </template>;

  const Content = <template>
    <div
      class="content"
      data-state={{@state}}
      ...attributes
      id={{@id}}
      role="region"
    >{{yield}}</div>
  </template>;

  const Bar = <template>
    <div
      ...attributes
      role="progressbar"
      aria-valuemin="0"
      aria-valuemax={{@max}}
      aria-valuenow={{@value}}
    >{{yield}}</div>
  </template>;

  const Control = <template>
    <input type="checkbox" role="switch" name={{@name}} {{on "change" @change}} ...attributes />
  </template>;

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
})();

const ported = (() => {
  const Div = <template>
    <div ...attributes>{{yield}}</div>
  </template>;
  const Input = <template><input ...attributes /></template>;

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
          (withAttributes Input type="checkbox" role="switch" name=@name) change=@change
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
})();

/** The app is the same for both. */
const appOf = (Item) => ({
  library: <template>
    {{#each @rows as |row|}}
      <Item @use={{@use}} @id={{concat "item-" row}} as |item|>
        <item.Header><item.Trigger class="trigger">{{row}}</item.Trigger></item.Header>
        <item.Content>
          <item.Progress @value={{@use.progress}} as |progress|><progress.Bar /></item.Progress>
          <item.Switch @name="done" as |toggle|><toggle.Control aria-label="Done" /></item.Switch>
        </item.Content>
      </Item>
    {{/each}}
  </template>,
});

export const LIBRARIES = { wrappers: appOf(wrappers), ported: appOf(ported) };
