import { guidFor } from '@ember/object/internals';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';

/**
 * The element of a part that other libraries may curry too. Give `defaultId` as a default and
 * `register` as a modifier, and point `for` or `aria-labelledby` at `id`, which is the one that won.
 */
export default class Handle {
  readonly defaultId = guidFor(this);

  @tracked id = this.defaultId;
  element?: HTMLElement;

  register = modifier((element: HTMLElement) => {
    const readId = (): void => {
      this.id = element.id;
    };

    const observer = new MutationObserver(readId);
    observer.observe(element, { attributeFilter: ['id'] });
    this.element = element;
    readId();

    return () => observer.disconnect();
  });

  /**
   * For a press that closes a popup. When the press ends, the element takes focus, unless what was
   * pressed has it. Any earlier, that would cut short a selection of text.
   */
  focusAfterPress(): void {
    const options = { preventScroll: true, focusVisible: false };
    const focus = (): void => {
      if (document.activeElement === document.body) this.element?.focus(options);
    };

    document.addEventListener('mouseup', focus, { once: true, capture: true });
  }
}
