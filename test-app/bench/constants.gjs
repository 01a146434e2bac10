// Rows with three attributes that never change. An update changes an argument.

import { withAttributes } from 'ember-with-attributes';

import { Item } from './rows.gjs';

const attributes = () => ({ role: 'menuitem', tabindex: '-1', class: 'item' });

const Wrapper = <template>
  <Item @label={{@label}} role="menuitem" tabindex="-1" class="item" ...attributes>{{yield}}</Item>
</template>;

/** Ember compiles `<Row>` for one known component, and `<X>` for any. */
const invoked = (Row) => ({
  imported: <template>
    {{#each @rows as |row|}}<Row @label={{@use.tone}}>{{row}}</Row>{{/each}}
  </template>,
  yielded: <template>
    {{#let Row as |X|}}{{#each @rows as |row|}}<X @label={{@use.tone}}>{{row}}</X>{{/each}}{{/let}}
  </template>,
});

const Named = <template>
  {{#let (withAttributes Item role="menuitem" tabindex="-1" class="item") as |X|}}
    {{#each @rows as |row|}}<X @label={{@use.tone}}>{{row}}</X>{{/each}}
  {{/let}}
</template>;

export const CONSTANTS = {
  'named arguments': { imported: Named, yielded: Named },
  'constant invocation': {
    imported: <template>
      {{#each @rows as |row|}}<Item
          @label={{@use.tone}}
          role="menuitem"
          tabindex="-1"
          class="item"
        >{{row}}</Item>{{/each}}
    </template>,
    yielded: <template>
      {{#let Item as |X|}}{{#each @rows as |row|}}<X
            @label={{@use.tone}}
            role="menuitem"
            tabindex="-1"
            class="item"
          >{{row}}</X>{{/each}}{{/let}}
    </template>,
  },
  'constant wrapper': invoked(Wrapper),
  'frozen object': invoked(withAttributes(Item, Object.freeze(attributes()))),
  'unfrozen object': invoked(withAttributes(Item, attributes())),
};
