import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import {
  withAttributes,
  withListeners,
  withLockedAttributes,
  withMerging,
} from 'ember-with-attributes';
import { twMerge } from 'tailwind-merge';

import anchorTo from '../modifiers/anchor-to.ts';
import trapFocus from '../modifiers/trap-focus.ts';
import Box from './box.gts';
import Button from './button.gts';

// The panel's position is in its style. Merging keeps it there when the caller's style changes.
const Panel = withLockedAttributes(withMerging(Box, { class: twMerge, style: true }), {
  role: 'dialog',
  tabindex: -1,
});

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
          Button
          class="button"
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
          (withAttributes Panel class="popup padded" aria-labelledby=this.toggleId)
          (modifier anchorTo this.toggleId)
          (modifier trapFocus this.toggleId this.close)
        )
        to="content"
      }}
    {{/if}}
  </template>
}
