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
import { notice } from '../core/notice.ts';
import { valueForRef, type Owner, type Reference } from '../core/references.ts';

/** Like `{{on event handler}}`, but its handler may be missing. */
export class Listener {
  constructor(
    readonly event: string,
    readonly handler: Reference,
    readonly helper: Helper,
  ) {}
}

/** An event that had already reached the element when its handler was replaced or removed. */
interface HeldEvent extends EventListenerObject {
  event: Event;
  handler: Handler;
}

/**
 * A listener on one element. This object is what the DOM calls, and it calls the handler in turn.
 * So replacing a handler does not change the order in which listeners run.
 */
class RunningListener {
  readonly tag = createUpdatableTag();
  private handler: Handler | null = null;
  private held: HeldEvent | null = null;

  constructor(
    private readonly listener: Listener,
    private readonly element: Element,
  ) {
    registerDestructor(this, stopListening);

    if (macroCondition(isDevelopingApp())) {
      notice(listener.helper, { kind: 'listener', event: listener.event });
    }
  }

  install(): void {
    const { element, listener } = this;
    const { event, helper } = listener;
    const handler = valueForRef(listener.handler);

    assertHandler(handler, helper, event);
    if (macroCondition(isDevelopingApp()))
      notice(helper, { kind: 'handler', event, handler, element });
    this.setHandler(handler || null);
  }

  setHandler(handler: Handler | null): void {
    const { element, handler: old } = this;
    const type = this.listener.event;
    if (handler === old) return;

    // In a real click, Ember renders between one listener and the next.
    const { event } = globalThis;
    const isUnderWay =
      event?.type === type && event.currentTarget === element && element.isConnected;

    if (!isUnderWay) this.release();
    else if (old && this.held?.event !== event) this.hold(event, old);

    // A handler that comes after a gap goes to the back.
    if (!old || (!handler && !isUnderWay)) element.removeEventListener(type, this);
    if (handler) element.addEventListener(type, this);
    this.handler = handler;
  }

  handleEvent(event: Event): void {
    const handler = this.held?.event === event ? this.held.handler : this.handler;
    handler?.call(this.element, event);
    this.release();
  }

  /**
   * Keeps an event for the old handler. If it is stopped on the way, the same object may be
   * dispatched again. That is a new event, and a listener in the capture phase hears it first.
   */
  private hold(event: Event, handler: Handler): void {
    const handleEvent = (next: Event): void => {
      if (next === event) this.release();
    };

    this.release();
    this.held = { event, handler, handleEvent };
    this.element.addEventListener(event.type, this.held, { capture: true });
  }

  private release(): void {
    const { held } = this;
    if (held) this.element.removeEventListener(held.event.type, held, { capture: true });
    this.held = null;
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
