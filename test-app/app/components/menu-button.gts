import { hash } from '@ember/helper';
import { LinkTo } from '@ember/routing';
import Component from '@glimmer/component';
import { withAttributes, withListeners, withLockedAttributes } from 'ember-with-attributes';

import anchorTo from '../modifiers/anchor-to.ts';
import ListPopup from '../utils/list-popup.ts';
import Button from './button.gts';
import Divider from './divider.gts';
import Heading from './heading.gts';

import type { TOC } from '@ember/component/template-only';
import type { WithBoundArgs } from '@glint/template';

const ITEM = { class: 'menu-item', role: 'menuitem', tabindex: -1 };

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
    <div aria-labelledby={{@popup.triggerId}} ...attributes>
      {{yield
        (hash
          Header=(withLockedAttributes Heading class="menu-header" role="presentation")
          Item=(withListeners (withLockedAttributes Button ITEM) click=@popup.close)
          Link=(withListeners (withLockedAttributes LinkTo ITEM) click=@popup.closeAfterEvent)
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
            (withLockedAttributes
              Button
              class="button"
              id=popup.triggerId
              aria-haspopup="menu"
              aria-expanded=popup.expanded
              aria-controls=popup.controls
            )
            click=popup.toggle
            keydown=popup.onTriggerKey
          )
          Menu=(withListeners
            (withLockedAttributes
              (component Menu popup=popup) class="popup" id=popup.listId role="menu" tabindex="-1"
            )
            (modifier anchorTo popup.triggerId)
            popup.manageList
          )
        )
      }}
    {{/let}}
  </template>
}
