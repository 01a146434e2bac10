// A listener is run as a modifier, so that it takes its turn among the `{{on}}` modifiers around it.
//
// Relies on: the hooks of an internal modifier manager. The VM autotracks `install`, and records
// what it read in the modifier's tracking tag. The VM runs installs in the order in which they were
// scheduled, and before any updates.

import { registerDestructor } from '@ember/destroyable';
import type { Environment, ModifierInstance } from '@glimmer/interfaces';
import type { InternalModifierManager } from '@glimmer/interfaces/lib/managers/internal/modifier';
import { EMPTY_ARGS } from '@glimmer/runtime';
import { consumeTag, createUpdatableTag, validateTag, valueForTag } from '@glimmer/validator';

import type { Handler } from '../../basics/values.ts';
import type { Args, Reference } from '../core/references.ts';
import type { RunningModifier } from './modifier.ts';

/** Like `{{on event handler}}`, but its handler may be missing. */
export class Listener {
  constructor(
    readonly event: string,
    readonly handler: Reference,
    /** Gives the present handler, or throws if that is no function. */
    readonly read: (listener: Listener) => Handler | null,
  ) {}
}

/**
 * A listener on one element. This object is what the DOM calls, and it calls the handler in turn.
 * So replacing a handler does not change the order in which listeners run.
 */
export class RunningListener implements RunningModifier {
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
    registerDestructor(this, stopListening);
  }

  get args(): Args {
    return EMPTY_ARGS;
  }

  get definition(): ModifierInstance['definition'] {
    return { resolvedName: null, manager, state: this.value };
  }

  /**
   * Schedules an install and not an update. A handler that has just appeared is then added in order
   * with the modifiers that appear in the same render.
   */
  update(env: Environment): void {
    consumeTag(this.tag);
    if (validateTag(this.tag, this.revision)) return;

    env.scheduleInstallModifier(this);
    this.revision = valueForTag(this.tag);
  }

  setHandler(handler: Handler | null): void {
    const { element, value } = this;

    if (handler && !this.handler) element.addEventListener(value.event, this);
    if (!handler && this.handler) element.removeEventListener(value.event, this);
    this.handler = handler;
  }

  handleEvent(event: Event): void {
    this.handler?.call(this.element, event);
  }
}

function stopListening(running: RunningListener): void {
  running.setHandler(null);
}

// SAFETY: this manager needs no `create` or `update` hook. We construct a `RunningListener`
// ourselves, and only ever schedule installs.
const manager = {
  install: (running: RunningListener) => running.setHandler(running.value.read(running.value)),
  getTag: ({ tag }: RunningListener) => tag,
  getDestroyable: (running: RunningListener) => running,
  getDebugName: ({ event }: Listener) => `with-listeners (${event})`,
  getDebugInstance: () => null,
} as unknown as InternalModifierManager;
