import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { withAttributes, withListeners, withModifiers } from 'ember-with-attributes';

import anchorTo from '../modifiers/anchor-to.ts';
import trapFocus from '../modifiers/trap-focus.ts';
import Box from './box.gts';
import Button from './button.gts';

export default class Popover extends Component<{
  Blocks: { toggle: [typeof Button]; content: [typeof Box] };
}> {
  @tracked isOpen = false;

  toggleId = `${guidFor(this)}-toggle`;

  toggle = (): void => {
    this.isOpen = !this.isOpen;
  };

  close = (): void => {
    this.isOpen = false;
  };

  <template>
    {{yield
      (withListeners
        (withAttributes
          Button
          id=this.toggleId
          class="button"
          aria-haspopup="dialog"
          aria-expanded=(if this.isOpen "true" "false")
        )
        click=this.toggle
      )
      to="toggle"
    }}

    {{#if this.isOpen}}
      {{yield
        (withModifiers
          (withAttributes
            Box class="popup padded" role="dialog" tabindex="-1" aria-labelledby=this.toggleId
          )
          (modifier anchorTo this.toggleId)
          (modifier trapFocus this.toggleId this.close)
        )
        to="content"
      }}
    {{/if}}
  </template>
}
