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
import Handle from '../utils/handle.ts';
import Box from './box.gts';
import Button from './button.gts';

// The panel's position is in its style. Merging keeps it there when the caller's style changes.
const Panel = withLockedAttributes(
  withMerging(Box, { class: twMerge, style: true }),
  Object.freeze({ role: 'dialog', tabindex: -1 }),
);

export default class Popover extends Component<{
  Blocks: { toggle: [typeof Button]; content: [typeof Box] };
}> {
  @tracked isOpen = false;

  button = new Handle();

  toggle = (): void => {
    this.isOpen = !this.isOpen;
  };

  close = (): void => {
    this.isOpen = false;
  };

  <template>
    {{#let (withAttributes Button class="button" id=this.button.defaultId) as |Toggle|}}
      {{yield
        (withListeners
          (withLockedAttributes
            Toggle aria-haspopup="dialog" aria-expanded=(if this.isOpen "true" "false")
          )
          this.button.register
          click=this.toggle
        )
        to="toggle"
      }}
    {{/let}}

    {{#if this.isOpen}}
      {{yield
        (withListeners
          (withAttributes Panel class="popup padded" aria-labelledby=this.button.id)
          (modifier anchorTo this.button)
          (modifier trapFocus this.button this.close)
        )
        to="content"
      }}
    {{/if}}
  </template>
}
