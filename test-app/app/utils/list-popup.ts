import { guidFor } from '@ember/object/internals';
import { next } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';

import Handle from './handle.ts';
import { indexAfterKey, TypeAhead } from './list-keys.ts';
import { stopStrayKey } from './stray-keys.ts';

const ITEM = '[role^=menuitem], [role=option]';

/** `aria-disabled` keeps an item focusable, and so clickable. Its clicks stop at the list. */
function stopIfDisabled(event: Event): void {
  if (event.target instanceof Element && event.target.closest('[aria-disabled=true]')) {
    event.preventDefault();
    event.stopPropagation();
  }
}

/** The state and the keyboard of a button that opens a list: a menu or a listbox. */
export default class ListPopup {
  @tracked isOpen = false;

  readonly trigger = new Handle();
  readonly listId = `${guidFor(this)}-list`;

  #startAtEnd = false;
  #typeAhead = new TypeAhead();

  get expanded(): string {
    return String(this.isOpen);
  }

  get controls(): string | undefined {
    return this.isOpen ? this.listId : undefined;
  }

  toggle = (): void => {
    this.#startAtEnd = false;
    this.isOpen = !this.isOpen;
  };

  onTriggerKey = (event: KeyboardEvent): void => {
    stopStrayKey(event);
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;

    event.preventDefault();
    this.#startAtEnd = event.key === 'ArrowUp';
    this.isOpen = true;
  };

  close = (): void => {
    this.trigger.element?.focus();
    this.isOpen = false;
  };

  /**
   * For an item. If the list closed at once, the click would never reach the item's own listeners,
   * a `LinkTo`'s among them, nor submit a form.
   */
  closeAfterClick = (): void => {
    this.trigger.element?.focus();
    // eslint-disable-next-line ember/no-runloop -- unlike with setTimeout, `settled()` waits for it
    next(() => (this.isOpen = false));
  };

  /** For the list: takes focus, and handles keys, disabled items and presses outside. */
  manageList = modifier((list: HTMLElement) => {
    const items = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>(ITEM)];
    const listening = new AbortController();
    const { signal } = listening;

    // A click on the trigger's label reaches the trigger too, which then closes the list.
    const isOurs = (node: EventTarget): boolean =>
      [list, this.trigger.element].some(
        (each) => each === (node instanceof HTMLLabelElement ? node.control : node),
      );

    const onPress = (event: Event): void => {
      if (event.composedPath().some(isOurs)) return;

      this.trigger.focusAfterPress();
      this.isOpen = false;
    };

    // Focus follows the pointer, so that only one item looks chosen.
    const onMove = (event: Event): void =>
      items()
        .find((item) => event.composedPath().includes(item))
        ?.focus({ preventScroll: true });

    const onAnyKey = (event: KeyboardEvent): void => stopStrayKey(event, this.trigger.element);

    list.addEventListener('keydown', onAnyKey, { signal, capture: true });
    list.addEventListener('keydown', (event) => this.#onListKey(event, items()), { signal });
    list.addEventListener('click', stopIfDisabled, { signal, capture: true });
    list.addEventListener('pointermove', onMove, { signal });
    // A tap causes this event too, but a swipe does not.
    document.addEventListener('mousedown', onPress, { signal });

    this.#typeAhead = new TypeAhead();
    const selected = items().find((item) => item.ariaSelected === 'true');
    (selected ?? items().at(this.#startAtEnd ? -1 : 0))?.focus({ preventScroll: true });

    return () => listening.abort();
  });

  #onListKey(event: KeyboardEvent, items: HTMLElement[]): void {
    // Tab then carries on from the trigger.
    if (event.key === 'Tab' || event.key === 'Escape') return this.close();
    if (event.ctrlKey || event.metaKey || event.altKey) return;

    const current = items.findIndex((item) => item === document.activeElement);

    if (event.key === 'Enter' || (event.key === ' ' && !this.#typeAhead.isTyping(event))) {
      event.preventDefault();
      return items[current]?.click();
    }

    const labels = items.map((item) => item.textContent);
    const index =
      indexAfterKey(event.key, 'vertical', current, items.length) ??
      this.#typeAhead.find(event, labels, current);

    if (index !== undefined || event.key === ' ') event.preventDefault();
    if (index !== undefined) items[index]?.focus();
  }
}
