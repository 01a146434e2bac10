// Every way of rendering the same row. `@use` is the list's state.

import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import curryComponent from 'ember-curry-component';
import {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withLockedAttributes,
  withMerging,
  withModifiers,
} from 'ember-with-attributes';

const TemplateOnlyItem = <template>
  <li ...attributes>{{@label}}{{yield}}</li>
</template>;

// eslint-disable-next-line ember/no-empty-glimmer-component-classes -- the cost of a class is the point
class ClassItem extends Component {
  <template>
    <li ...attributes>{{@label}}{{yield}}</li>
  </template>
}

export const Item = location.search === '?class' ? ClassItem : TemplateOnlyItem;

const Wrapper = <template>
  <Item
    @label={{@label}}
    role="menuitem"
    tabindex="-1"
    class={{@use.tone}}
    {{on "click" @use.select}}
    ...attributes
  >{{yield}}</Item>
</template>;

/** The caller types the attributes... */
const typed = (Provider) => ({
  shared: <template>
    <Provider @use={{@use}} as |X|>{{#each @rows as |row|}}<X
          role="menuitem"
          tabindex="-1"
          class={{@use.tone}}
          {{on "click" @use.select}}
        >{{row}}</X>{{/each}}</Provider>
  </template>,
  'per row': <template>
    {{#each @rows as |row|}}<Provider @use={{@use}} as |X|><X
          role="menuitem"
          tabindex="-1"
          class={{@use.tone}}
          {{on "click" @use.select}}
        >{{row}}</X></Provider>{{/each}}
  </template>,
});

/** ...or the provider has seen to them. */
export const provided = (Provider) => ({
  shared: <template>
    <Provider @use={{@use}} as |X|>{{#each @rows as |row|}}<X>{{row}}</X>{{/each}}</Provider>
  </template>,
  'per row': <template>
    {{#each @rows as |row|}}<Provider @use={{@use}} as |X|><X>{{row}}</X></Provider>{{/each}}
  </template>,
});

const fromJavaScript = () =>
  withAttributes(withArguments(Item, { label: 'Row' }), { role: 'menuitem', tabindex: -1 });

export const VARIANTS = {
  direct: typed(<template>{{yield (component Item label="Row")}}</template>),
  wrapper: provided(<template>{{yield (component Wrapper label="Row" use=@use)}}</template>),
  withModifiers: provided(
    <template>
      {{yield
        (withModifiers
          (withAttributes
            (component Item label="Row") role="menuitem" tabindex="-1" class=@use.tone
          )
          (modifier on "click" @use.select)
        )
      }}
    </template>,
  ),
  withListeners: provided(
    <template>
      {{yield
        (withListeners
          (withAttributes
            (component Item label="Row") role="menuitem" tabindex="-1" class=@use.tone
          )
          click=@use.select
        )
      }}
    </template>,
  ),
  withLockedAttributes: provided(
    <template>
      {{yield
        (withListeners
          (withLockedAttributes
            (component Item label="Row") role="menuitem" tabindex="-1" class=@use.tone
          )
          click=@use.select
        )
      }}
    </template>,
  ),
  withMerging: provided(
    <template>
      {{yield
        (withMerging
          (withListeners
            (withAttributes
              (component Item label="Row") role="menuitem" tabindex="-1" class=@use.tone
            )
            click=@use.select
          )
          class=true
        )
      }}
    </template>,
  ),
  object: provided(
    <template>
      {{yield
        (withModifiers
          (withAttributes (component Item label="Row") @use.attributes)
          (modifier on "click" @use.select)
        )
      }}
    </template>,
  ),
  '<Curried>': provided(
    <template>
      <Curried
        @component={{Item}}
        @label="Row"
        role="menuitem"
        tabindex="-1"
        class={{@use.tone}}
        {{on "click" @use.select}}
        as |X|
      >{{yield X}}</Curried>
    </template>,
  ),
  '(hash)': provided(
    <template>
      {{yield
        (withModifiers
          (withAttributes
            (component Item label="Row") (hash role="menuitem" tabindex="-1" class=@use.tone)
          )
          (modifier on "click" @use.select)
        )
      }}
    </template>,
  ),
  withArguments: typed(<template>{{yield (withArguments Item (hash label="Row"))}}</template>),
  // Its object is replaced in each update.
  'withArguments with an object': typed(
    <template>{{yield (withArguments Item @use.arguments)}}</template>,
  ),
  'ember-curry-component': typed(
    <template>{{yield (curryComponent Item (hash label="Row"))}}</template>,
  ),
  // The direct row with its modifier curried by Ember's own `(modifier)`, and no addon.
  '(modifier) alone': {
    shared: <template>
      {{#let (component Item label="Row") (modifier on "click" @use.select) as |X listen|}}{{#each
          @rows
          as |row|
        }}<X
            role="menuitem"
            tabindex="-1"
            class={{@use.tone}}
            {{listen}}
          >{{row}}</X>{{/each}}{{/let}}
    </template>,
    'per row': <template>
      {{#each @rows as |row|}}<ItemAndModifier @use={{@use}} as |X listen|><X
            role="menuitem"
            tabindex="-1"
            class={{@use.tone}}
            {{listen}}
          >{{row}}</X></ItemAndModifier>{{/each}}
    </template>,
  },
  JavaScript: provided(
    <template>
      {{yield
        (withModifiers
          (withAttributes (fromJavaScript) class=@use.tone) (modifier on "click" @use.select)
        )
      }}
    </template>,
  ),
};

const ItemAndModifier = <template>
  {{yield (component Item label="Row") (modifier on "click" @use.select)}}
</template>;
