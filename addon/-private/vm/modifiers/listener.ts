// Relies on: the hooks of an internal modifier manager, whose tag the VM points at whatever
// `install` has read. It installs in the order in which it is asked to, before any update.

import { registerDestructor } from '@ember/destroyable';
import type { Environment, ModifierInstance } from '@glimmer/interfaces';
import type { InternalModifierManager } from '@glimmer/interfaces/lib/managers/internal/modifier';
import { EMPTY_ARGS } from '@glimmer/runtime';
import { consumeTag, createUpdatableTag, validateTag, valueForTag } from '@glimmer/validator';

import type { Handler } from '../../values.ts';
import type { Args, Reference } from '../references.ts';
import type { Running } from './running.ts';

/** Like `{{on event handler}}`, but its handler may be missing. */
export class Listener {
  constructor(
    readonly event: string,
    readonly handler: Reference,
    readonly read: (listener: Listener) => Handler | null,
  ) {}
}

/** A listener on one element. The DOM calls this object, so a new handler keeps the old one's turn. */
export class Subscription implements Running {
  readonly manager = manager;
  readonly state = this;
  readonly tag = createUpdatableTag();
  private revision = valueForTag(this.tag);
  private handler: Handler | null = null;

  constructor(
    readonly value: Listener,
    private readonly element: Element,
  ) {
    consumeTag(this.tag);
    registerDestructor(this, unsubscribe);
  }

  get args(): Args {
    return EMPTY_ARGS;
  }

  get definition(): ModifierInstance['definition'] {
    return { resolvedName: null, manager, state: this.value };
  }

  /** As an install, so that a handler that comes takes its turn among the modifiers that come with it. */
  update(env: Environment): void {
    consumeTag(this.tag);
    if (validateTag(this.tag, this.revision)) return;

    env.scheduleInstallModifier(this);
    this.revision = valueForTag(this.tag);
  }

  use(handler: Handler | null): void {
    const { element, value } = this;

    if (handler && !this.handler) element.addEventListener(value.event, this);
    if (!handler && this.handler) element.removeEventListener(value.event, this);
    this.handler = handler;
  }

  handleEvent(event: Event): void {
    this.handler?.call(this.element, event);
  }
}

function unsubscribe(subscription: Subscription): void {
  subscription.use(null);
}

// SAFETY: nothing asks it to create or to update, which are the hooks that it lacks.
const manager = {
  install: (subscription: Subscription) =>
    subscription.use(subscription.value.read(subscription.value)),
  getTag: ({ tag }: Subscription) => tag,
  getDestroyable: (subscription: Subscription) => subscription,
  getDebugName: ({ event }: Listener) => `with-listeners (${event})`,
  getDebugInstance: () => null,
} as unknown as InternalModifierManager;
