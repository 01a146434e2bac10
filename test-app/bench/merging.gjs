// A row whose caller adds a class. A wrapper has to take that as `@class` in order to merge it.

import { on } from '@ember/modifier';
import { withAttributes, withListeners, withMerging } from 'ember-with-attributes';

import { Item } from './rows.gjs';

/** Cheap, so that it hides nothing of either variant's own cost. */
const merge = (...classes) => classes.join(' ');

const Wrapper = <template>
  <Item
    @label={{@label}}
    role="menuitem"
    tabindex="-1"
    class={{merge @use.tone @class}}
    {{on "click" @use.select}}
    ...attributes
  >{{yield}}</Item>
</template>;

const Wrapped = <template>{{yield (component Wrapper label="Row" use=@use)}}</template>;

const MergingItem = withMerging(Item, { class: merge });

const Merged = <template>
  {{yield
    (withListeners
      (withAttributes
        (component MergingItem label="Row") role="menuitem" tabindex="-1" class=@use.tone
      )
      click=@use.select
    )
  }}
</template>;

export const MERGING = {
  'merging wrapper': {
    shared: <template>
      <Wrapped @use={{@use}} as |X|>{{#each @rows as |row|}}<X
            @class="big"
          >{{row}}</X>{{/each}}</Wrapped>
    </template>,
    'per row': <template>
      {{#each @rows as |row|}}<Wrapped @use={{@use}} as |X|><X
            @class="big"
          >{{row}}</X></Wrapped>{{/each}}
    </template>,
  },
  'merging result': {
    shared: <template>
      <Merged @use={{@use}} as |X|>{{#each @rows as |row|}}<X
            class="big"
          >{{row}}</X>{{/each}}</Merged>
    </template>,
    'per row': <template>
      {{#each @rows as |row|}}<Merged @use={{@use}} as |X|><X
            class="big"
          >{{row}}</X></Merged>{{/each}}
    </template>,
  },
};
