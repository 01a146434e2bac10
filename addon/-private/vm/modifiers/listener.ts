// Relies on: the hooks of an internal modifier manager, whose tag the VM
// points at whatever `install` and `update` have read.

import { registerDestructor } from '@ember/destroyable';
import type { InternalModifierManager } from '@glimmer/interfaces/lib/managers/internal/modifier';
import { setInternalModifierManager } from '@glimmer/manager';
import { createUpdatableTag } from '@glimmer/validator';

import type { Handler } from '../../values.ts';
import type { Reference } from '../references.ts';

/** A modifier like `{{on event handler}}`, but whose handler may be missing. */
export class Listener {
  constructor(
    readonly event: string,
    readonly handler: Reference,
    readonly read: (listener: Listener) => Handler | null,
  ) {}
}

/** A listener on one element. The DOM calls this object, so a new handler keeps the old one's turn. */
class Subscription {
  readonly tag = createUpdatableTag();
  private handler: Handler | null = null;

  constructor(
    readonly listener: Listener,
    private readonly element: Element,
  ) {}

  handleEvent(event: Event): void {
    this.handler?.call(this.element, event);
  }

  use(handler: Handler | null): void {
    const { element, listener } = this;

    if (handler && !this.handler) element.addEventListener(listener.event, this);
    if (!handler && this.handler) element.removeEventListener(listener.event, this);
    this.handler = handler;
  }
}

function subscribe(subscription: Subscription): void {
  const { listener } = subscription;
  subscription.use(listener.read(listener));
}

function unsubscribe(subscription: Subscription): void {
  subscription.use(null);
}

const manager: InternalModifierManager<Subscription, Listener> = {
  create(_owner, element, listener) {
    // SAFETY: modifiers run only in a browser, whose elements are real ones.
    const subscription = new Subscription(listener, element as unknown as Element);
    registerDestructor(subscription, unsubscribe);
    return subscription;
  },

  install: subscribe,
  update: subscribe,
  getTag: ({ tag }) => tag,
  getDestroyable: (subscription) => subscription,
  getDebugName: ({ event }) => `with-listeners (${event})`,
  getDebugInstance: () => null,
};

setInternalModifierManager(manager, Listener.prototype);
