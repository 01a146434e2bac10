import { hash } from '@ember/helper';
import { LinkTo } from '@ember/routing';
import Component from '@glimmer/component';
import { withAttributes, withListeners, withModifiers } from 'ember-with-attributes';

import anchorTo from '../modifiers/anchor-to.ts';
import ListPopup from '../utils/list-popup.ts';
import Button from './button.gts';
import Divider from './divider.gts';
import Heading from './heading.gts';

import type { TOC } from '@ember/component/template-only';
import type { WithBoundArgs } from '@glint/template';

const ITEM = { role: 'menuitem', tabindex: -1, class: 'menu-item' };

const Menu: TOC<{
  Element: HTMLDivElement;
  Args: { popup: ListPopup };
  Blocks: {
    default: [
      {
        Header: typeof Heading;
        Item: typeof Button;
        Link: typeof LinkTo;
        Separator: typeof Divider;
      },
    ];
  };
}> = <template>
  {{#if @popup.isOpen}}
    <div ...attributes>
      {{yield
        (hash
          Header=(withAttributes Heading role="presentation" class="menu-header")
          Item=(withListeners (withAttributes Button ITEM) click=@popup.close)
          Link=(withListeners (withAttributes LinkTo ITEM) click=@popup.closeAfterEvent)
          Separator=(withAttributes Divider class="menu-separator")
        )
      }}
    </div>
  {{/if}}
</template>;

export default class MenuButton extends Component<{
  Blocks: { default: [{ Trigger: typeof Button; Menu: WithBoundArgs<typeof Menu, 'popup'> }] };
}> {
  popup = new ListPopup();

  <template>
    {{#let this.popup as |popup|}}
      {{yield
        (hash
          Trigger=(withListeners
            (withAttributes
              Button
              id=popup.triggerId
              class="button"
              aria-haspopup="menu"
              aria-expanded=popup.expanded
              aria-controls=popup.controls
            )
            click=popup.toggle
            keydown=popup.onTriggerKey
          )
          Menu=(withModifiers
            (withAttributes
              (component Menu popup=popup)
              id=popup.listId
              class="popup"
              role="menu"
              tabindex="-1"
              aria-labelledby=popup.triggerId
            )
            (modifier anchorTo popup.triggerId)
            popup.manageList
          )
        )
      }}
    {{/let}}
  </template>
}
