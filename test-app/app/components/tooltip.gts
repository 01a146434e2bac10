import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import {
  withListeners,
  withLockedAttributes,
  withMerging,
  type Target,
} from 'ember-with-attributes';

import anchorTo from '../modifiers/anchor-to.ts';
import Handle from '../utils/handle.ts';

/** Yields `@as`, with a tooltip. */
export default class Tooltip<T extends Target<HTMLElement>> extends Component<{
  Args: { as: T; text: string };
  Blocks: { default: [T] };
}> {
  @tracked isShown = false;

  id = `${guidFor(this)}-tip`;
  trigger = new Handle();

  show = (): void => {
    this.isShown = true;
  };

  hide = (): void => {
    this.isShown = false;
  };

  onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') this.hide();
  };

  <template>
    {{! Other parts may describe the same element, so the ids are merged. }}
    {{#let (withMerging @as aria-describedby=true) as |Base|}}
      {{yield
        (withListeners
          (withLockedAttributes Base aria-describedby=this.id)
          this.trigger.register
          focus=this.show
          pointerenter=this.show
          blur=this.hide
          pointerleave=this.hide
          click=this.hide
          keydown=this.onKey
        )
      }}
    {{/let}}

    {{#if this.isShown}}
      <p id={{this.id}} role="tooltip" class="tooltip" {{anchorTo this.trigger}}>{{@text}}</p>
    {{else}}
      <p id={{this.id}} hidden>{{@text}}</p>
    {{/if}}
  </template>
}
