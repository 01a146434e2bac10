import { guidFor } from '@ember/object/internals';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';

import { indexAfterKey, TypeAhead } from './list-keys.ts';

const ITEM = '[role=menuitem], [role=option]';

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

  close = (): void => {
    this.#trigger?.focus();
    this.isOpen = false;
  };

  /** For a `LinkTo`, whose own listener comes last, and would go with the list before its turn. */
  closeAfterEvent = (): void => {
    setTimeout(this.close);
  };

  /** For the list: takes focus, and handles keys, disabled items and presses outside. */
  manageList = modifier((list: HTMLElement) => {
    const items = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>(ITEM)];
    const listening = new AbortController();
    const { signal } = listening;

    const onPress = (event: Event): void => {
      const isInside = event.composedPath().some((node) => node === list || node === this.#trigger);
      if (!isInside) this.isOpen = false;
    };

    list.addEventListener('keydown', (event) => this.#onListKey(event, items()), { signal });
    list.addEventListener('click', stopIfDisabled, { signal, capture: true });
    document.addEventListener('pointerdown', onPress, { signal });

    this.#typeAhead = new TypeAhead();
    const selected = items().find((item) => item.ariaSelected === 'true');
    (selected ?? items().at(this.#startAtEnd ? -1 : 0))?.focus({ preventScroll: true });

    return () => listening.abort();
  });

  get #trigger(): HTMLElement | null {
    return document.getElementById(this.triggerId);
  }

  #onListKey(event: KeyboardEvent, items: HTMLElement[]): void {
    // Tab then carries on from the trigger.
    if (event.key === 'Tab' || event.key === 'Escape') return this.close();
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
