import { fn, hash } from '@ember/helper';
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import {
  Curried,
  withAttributes,
  withListeners,
  withLockedAttributes,
} from 'ember-with-attributes';

import { indexAfterKey } from '../utils/list-keys.ts';
import Box from './box.gts';
import Button from './button.gts';

import type { TOC } from '@ember/component/template-only';
import type { WithBoundArgs } from '@glint/template';

const List: TOC<{
  Element: HTMLDivElement;
  Args: { tabs: Tabs };
  Blocks: { default: [{ Tab: typeof Button; name: string }] };
}> = <template>
  <div ...attributes>
    {{#each @tabs.args.names as |name index|}}
      {{#let
        (withListeners
          (withLockedAttributes
            Button
            class="tab"
            id=(@tabs.idOf index)
            role="tab"
            aria-selected=(if (@tabs.isSelected index) "true" "false")
            aria-controls=@tabs.panelId
            tabindex=(if (@tabs.isSelected index) 0 -1)
          )
          click=(fn @tabs.select index)
          keydown=@tabs.onKey
        )
        as |Tab|
      }}
        {{#if (has-block)}}
          {{yield (hash Tab=Tab name=name)}}
        {{else}}
          <Tab>{{name}}</Tab>
        {{/if}}
      {{/let}}
    {{/each}}
  </div>
</template>;

export default class Tabs extends Component<{
  Element: HTMLDivElement;
  Args: { names: string[] };
  Blocks: {
    default: [{ List: WithBoundArgs<typeof List, 'tabs'>; Panel: typeof Box; name?: string }];
  };
}> {
  @tracked index = 0;

  panelId = `${guidFor(this)}-panel`;

  get name(): string | undefined {
    return this.args.names[this.index];
  }

  idOf = (index: number): string => `${guidFor(this)}-tab-${index}`;
  isSelected = (index: number): boolean => index === this.index;

  select = (index: number): void => {
    this.index = index;
    document.getElementById(this.idOf(index))?.focus();
  };

  onKey = (event: KeyboardEvent): void => {
    // Alt+Left is the browser's own, for going back.
    if (event.altKey || event.ctrlKey || event.metaKey) return;

    const next = indexAfterKey(event.key, 'horizontal', this.index, this.args.names.length);
    if (next === undefined) return;

    event.preventDefault();
    this.select(next);
  };

  <template>
    {{! Tabs has no element of its own. Its attributes go to the list that it yields. }}
    <Curried @component={{List}} @tabs={{this}} class="tabs" ...attributes as |TabList|>
      {{yield
        (hash
          List=(withLockedAttributes TabList role="tablist")
          Panel=(withLockedAttributes
            (withAttributes
              Box class="tab-panel" tabindex="0" aria-labelledby=(this.idOf this.index)
            )
            id=this.panelId
            role="tabpanel"
          )
          name=this.name
        )
      }}
    </Curried>
  </template>
}
