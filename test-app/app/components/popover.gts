import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import {
  withAttributes,
  withListeners,
  withLockedAttributes,
  withModifiers,
} from 'ember-with-attributes';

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
        (withLockedAttributes
          (withAttributes Button class="button")
          id=this.toggleId
          aria-haspopup="dialog"
          aria-expanded=(if this.isOpen "true" "false")
        )
        click=this.toggle
      )
      to="toggle"
    }}

    {{#if this.isOpen}}
      {{yield
        (withListeners
          (withModifiers
            (withLockedAttributes
              (withAttributes Box class="popup padded" aria-labelledby=this.toggleId)
              role="dialog"
              tabindex="-1"
            )
            (modifier anchorTo this.toggleId)
          )
          (modifier trapFocus this.toggleId this.close)
        )
        to="content"
      }}
    {{/if}}
  </template>
}
