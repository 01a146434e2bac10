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

const ITEM = Object.freeze({ class: 'menu-item', role: 'menuitem', tabindex: -1 });
const RADIO = Object.freeze({ ...ITEM, role: 'menuitemradio' });

const Menu: TOC<{
  Element: HTMLDivElement;
  Args: { popup: ListPopup };
  Blocks: {
    default: [
      {
        Header: typeof Heading;
        Item: typeof Button;
        Radio: typeof Button;
        Link: typeof LinkTo;
        Separator: typeof Divider;
      },
    ];
  };
}> = <template>
  {{#if @popup.isOpen}}
    <div aria-labelledby={{@popup.trigger.id}} ...attributes>
      {{yield
        (hash
          Header=(withLockedAttributes Heading class="menu-header" role="presentation")
          Item=(withListeners (withLockedAttributes Button ITEM) click=@popup.closeAfterClick)
          Radio=(withListeners (withLockedAttributes Button RADIO) click=@popup.closeAfterClick)
          Link=(withListeners (withLockedAttributes LinkTo ITEM) click=@popup.closeAfterClick)
          Separator=(withAttributes Divider class="menu-separator")
        )
      }}
    </div>
  {{/if}}
</template>;

export default class MenuButton extends Component<{
  Args: { as?: typeof Button };
  Blocks: { default: [{ Trigger: typeof Button; Menu: WithBoundArgs<typeof Menu, 'popup'> }] };
}> {
  popup = new ListPopup();

  <template>
    {{#let
      this.popup (withAttributes (if @as @as Button) class="button" id=this.popup.trigger.defaultId)
      as |popup Base|
    }}
      {{yield
        (hash
          Trigger=(withListeners
            (withLockedAttributes
              Base aria-haspopup="menu" aria-expanded=popup.expanded aria-controls=popup.controls
            )
            popup.trigger.register
            click=popup.toggle
            keydown=popup.onTriggerKey
          )
          Menu=(withListeners
            (withLockedAttributes
              (component Menu popup=popup) class="popup" id=popup.listId role="menu" tabindex="-1"
            )
            (modifier anchorTo popup.trigger)
            popup.manageList
          )
        )
      }}
    {{/let}}
  </template>
}
