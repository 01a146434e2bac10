import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import {
  withListeners,
  withLockedAttributes,
  withMerging,
  type Target,
} from 'ember-with-attributes';

import anchorTo from '../modifiers/anchor-to.ts';
import Handle from '../utils/handle.ts';

/** Hears Escape wherever focus is. */
const onEscape = modifier((_: Element, [act]: [() => void]) => {
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') act();
  };

  document.addEventListener('keydown', onKey, true);
  return () => document.removeEventListener('keydown', onKey, true);
});

/** Yields `@as`, with a tooltip. */
export default class Tooltip<T extends Target<HTMLElement>> extends Component<{
  Args: { as: T; text: string };
  Blocks: { default: [T] };
}> {
  @tracked isShown = false;

  id = `${guidFor(this)}-tip`;
  trigger = new Handle();

  show = ({ type }: Event): void => {
    const { element } = this.trigger;

    // It would cover what the trigger has opened. Focus counts only if it came from the keyboard.
    if (element?.ariaExpanded === 'true') return;
    if (type !== 'focus' || element?.matches(':focus-visible')) this.isShown = true;
  };

  hide = (): void => {
    this.isShown = false;
  };

  /** The pointer may move between the trigger and the tooltip. */
  leave = ({ relatedTarget: next }: PointerEvent): void => {
    const parts = [this.trigger.element, document.getElementById(this.id)];
    if (!parts.some((part) => next instanceof Node && part?.contains(next))) this.hide();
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
          pointerleave=this.leave
          click=this.hide
        )
      }}
    {{/let}}

    {{#if this.isShown}}
      <p
        id={{this.id}}
        role="tooltip"
        class="tooltip"
        {{anchorTo this.trigger 0}}
        {{onEscape this.hide}}
        {{on "pointerleave" this.leave}}
      >{{@text}}</p>
    {{else}}
      <p id={{this.id}} hidden>{{@text}}</p>
    {{/if}}
  </template>
}
