// A listener is a modifier, so that it takes its turn among the `{{on}}` modifiers around it.
//
// Relies on: the hooks of an internal modifier manager. The VM autotracks `install`, and records
// what it read in the modifier's tracking tag.

import { registerDestructor } from '@ember/destroyable';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import type { InternalModifierManager } from '@glimmer/interfaces/lib/managers/internal/modifier';
import { setInternalModifierManager } from '@glimmer/manager';
import { createUpdatableTag } from '@glimmer/validator';

import type { Helper } from '../../basics/errors.ts';
import { assertHandler, type Handler } from '../../basics/values.ts';
import type { Owner, Reference } from '../core/references.ts';
import { valueOf } from '../core/write.ts';

/** Like `{{on event handler}}`, but its handler may be missing. */
export class Listener {
  /** In development, this warns of a handler that cannot work. */
  declare check?: (handler: unknown, element: Element) => void;

  constructor(
    readonly event: string,
    /** The handler. */
    readonly value: Reference | string,
    readonly helper: Helper,
  ) {}
}

/**
 * A listener on one element. This object is what the DOM calls, and it calls the handler in turn.
 * So replacing a handler does not change the order in which listeners run.
 */
class RunningListener {
  readonly tag = createUpdatableTag();
  private handler: Handler | null = null;
  /** An event that had already reached the element when its handler was replaced or removed. */
  private pending: { event: Event; handler: Handler | null } | null = null;

  constructor(
    private readonly listener: Listener,
    private readonly element: Element,
  ) {
    registerDestructor(this, stopListening);
  }

  install(): void {
    const { listener } = this;
    const value = valueOf(listener);
    assertHandler(value, listener.helper, listener.event);
    if (macroCondition(isDevelopingApp())) listener.check?.(value, this.element);
    this.setHandler(value || null);
  }

  setHandler(handler: Handler | null): void {
    const { element } = this;
    const type = this.listener.event;
    if (handler === this.handler) return;

    // In a real click, Ember renders between one listener and the next.
    const { event } = globalThis;
    const isUnderWay =
      event?.type === type && event.currentTarget === element && element.isConnected;

    if (!isUnderWay) this.pending = null;
    else if (this.pending?.event !== event) this.pending = { event, handler: this.handler };

    // A handler that comes after a gap goes to the back.
    if (!this.handler || (!handler && !isUnderWay)) element.removeEventListener(type, this);
    if (handler) element.addEventListener(type, this);
    this.handler = handler;
  }

  handleEvent(event: Event): void {
    const handler = this.pending?.event === event ? this.pending.handler : this.handler;
    handler?.call(this.element, event);
    this.pending = null;
  }
}

function stopListening(running: RunningListener): void {
  running.setHandler(null);
}

// SAFETY: this manager needs no `update` hook, because modifier.ts only ever schedules installs.
const manager = {
  create: (_owner: Owner, element: Element, listener: Listener) =>
    new RunningListener(listener, element),
  install: (running: RunningListener) => running.install(),
  getTag: ({ tag }: RunningListener) => tag,
  getDestroyable: (running: RunningListener) => running,
  getDebugName: ({ event }: Listener) => `with-listeners (${event})`,
  getDebugInstance: () => null,
} as unknown as InternalModifierManager;

setInternalModifierManager(manager, Listener.prototype);
