// In ember.js: packages/@glimmer/runtime/lib/modifiers/listener.ts

import { registerDestructor } from '@glimmer/destroyable';
import { DEBUG } from '@glimmer/env';
import type {
  Environment,
  InternalModifierManager,
  ModifierDefinition,
  ModifierInstance,
  Nullable,
  SimpleElement,
  Tag,
  UpdatingOpcode,
} from '@glimmer/interfaces';
import type { Reference } from '@glimmer/reference/lib/reference';
import { valueForRef } from '@glimmer/reference/lib/reference';
import { consumeTag } from '@glimmer/validator/lib/tracking';
import { createUpdatableTag, validateTag, valueForTag } from '@glimmer/validator/lib/validators';

import { assertHandler } from './assertions.ts';

type Handler = (event: Event) => void;

/** An event that had already reached the element when its handler was replaced or removed. */
interface HeldEvent extends EventListenerObject {
  event: Event;
  handler: Handler;
}

/** The DOM calls this object and not the handler, so a new handler keeps the old one's turn. */
class Listener implements EventListenerObject {
  readonly tag = createUpdatableTag();
  private handler: Nullable<Handler> = null;
  private held: Nullable<HeldEvent> = null;

  constructor(
    private readonly element: Element,
    private readonly event: string,
    private readonly ref: Reference,
  ) {
    registerDestructor(this, stop);
  }

  handleEvent(event: Event): void {
    let handler = this.held?.event === event ? this.held.handler : this.handler;

    handler?.call(this.element, event);
    this.release();
  }

  update(): void {
    let value = valueForRef(this.ref);
    if (DEBUG) assertHandler(this.event, value);

    // SAFETY: development refuses any other value.
    this.use((value || null) as Nullable<Handler>);
  }

  use(handler: Nullable<Handler>): void {
    if (handler === this.handler) return;

    // In a real click, Ember renders between one listener and the next.
    let { element, event: type } = this;
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else tells of an event that we have not heard yet
    let { event } = globalThis;
    let isUnderWay = event?.type === type && event.currentTarget === element && element.isConnected;

    if (!event || !isUnderWay) this.release();
    else if (this.handler && this.held?.event !== event) this.hold(event, this.handler);

    // A handler that comes after a gap goes to the back.
    if (!this.handler || (!handler && !isUnderWay)) element.removeEventListener(type, this);
    if (handler) element.addEventListener(type, this);
    this.handler = handler;
  }

  /** A stopped event may be dispatched again. That is a new one, which the capture phase hears first. */
  private hold(event: Event, handler: Handler): void {
    let handleEvent = (next: Event): void => {
      if (next === event) this.release();
    };

    this.release();
    this.held = { event, handler, handleEvent };
    this.element.addEventListener(this.event, this.held, true);
  }

  private release(): void {
    if (this.held) this.element.removeEventListener(this.event, this.held, true);
    this.held = null;
  }
}

function stop(listener: Listener): void {
  listener.use(null);
}

const manager: InternalModifierManager<Listener> = {
  create(_owner, element: SimpleElement | Element, _definition, { positional }) {
    // SAFETY: applyListeners gives these two arguments, and only in a browser.
    let [event, handler] = positional as Reference[] as [Reference<string>, Reference];
    return new Listener(element as Element, valueForRef(event), handler);
  },

  install: (listener) => {
    listener.update();
  },
  update: (listener) => {
    listener.update();
  },
  getTag: (listener) => listener.tag,
  getDestroyable: (listener) => listener,
  getDebugName: () => 'with-listeners',
  getDebugInstance: () => null,
};

/** One named argument of `withListeners`. It is `{{on event handler}}`, with an optional handler. */
export const LISTENER: ModifierDefinition = { resolvedName: null, manager, state: {} };

/** Installs come before updates, and a handler that comes takes its turn among the modifiers that come. */
export class UpdateListenerOpcode implements UpdatingOpcode {
  private revision: number;

  constructor(
    private readonly tag: Tag,
    private readonly instance: ModifierInstance,
  ) {
    this.revision = valueForTag(tag);
  }

  evaluate(vm: { env: Environment }): void {
    consumeTag(this.tag);
    if (validateTag(this.tag, this.revision)) return;

    vm.env.scheduleInstallModifier(this.instance);
    this.revision = valueForTag(this.tag);
  }
}
