import { guidFor } from '@ember/object/internals';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';

import { indexAfterKey, TypeAhead } from './list-keys.ts';

const ITEM = '[role=menuitem], [role=option]';

/** The state and the keyboard of a button that opens a list: a menu or a listbox. */
export default class ListPopup {
  @tracked isOpen = false;

  readonly triggerId = `${guidFor(this)}-trigger`;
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
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;

    event.preventDefault();
    this.#startAtEnd = event.key === 'ArrowUp';
    this.isOpen = true;
  };

  /** For an item, in the capture phase: keeps a click from the caller's own listener. */
  stopIfDisabled = (event: Event): void => {
    if (event.currentTarget instanceof Element && event.currentTarget.ariaDisabled === 'true') {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  };

  /** For the list. On the item, it could remove the caller's listener before that one ran. */
  closeOnChoice = ({ target }: Event): void => {
    if (target instanceof Element && target.closest(ITEM)) this.#close();
  };

  /** For the list: takes focus, and handles keys and presses outside while it is open. */
  manageList = modifier((list: HTMLElement) => {
    const items = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>(ITEM)];
    const listening = new AbortController();
    const { signal } = listening;

    const onPress = (event: Event): void => {
      const path = event.composedPath();
      if (!path.includes(list) && !path.includes(this.#trigger)) this.isOpen = false;
    };

    list.addEventListener('keydown', (event) => this.#onListKey(event, items()), { signal });
    document.addEventListener('pointerdown', onPress, { signal });

    this.#typeAhead = new TypeAhead();
    const selected = items().find((item) => item.ariaSelected === 'true');
    (selected ?? items().at(this.#startAtEnd ? -1 : 0))?.focus({ preventScroll: true });

    return () => listening.abort();
  });

  get #trigger(): HTMLElement {
    return document.getElementById(this.triggerId)!;
  }

  #close(): void {
    this.#trigger.focus();
    this.isOpen = false;
  }

  #onListKey(event: KeyboardEvent, items: HTMLElement[]): void {
    // Tab then carries on from the trigger.
    if (event.key === 'Tab' || event.key === 'Escape') return this.#close();
    if (event.ctrlKey || event.metaKey || event.altKey) return;

    const current = items.findIndex((item) => item === document.activeElement);

    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      return items[current]?.click();
    }

    const labels = items.map((item) => item.textContent);
    const next =
      indexAfterKey(event.key, 'vertical', current, items.length) ??
      this.#typeAhead.find(event, labels, current);

    if (next !== undefined) {
      event.preventDefault();
      items[next]?.focus();
    }
  }
}
