// Runs a modifier through its manager, as the VM does for one that is written in a template.
//
// Relies on: the hooks of an internal modifier manager, and the fields that
// `env.scheduleInstallModifier` and `env.scheduleUpdateModifier` read from a `ModifierInstance`.
// The VM runs installs in the order in which they were scheduled, and before any updates.

import type { Environment, ModifierInstance } from '@glimmer/interfaces';
import type { InternalModifierManager } from '@glimmer/interfaces/lib/managers/internal/modifier';
import { getInternalModifierManager } from '@glimmer/manager';
import { EMPTY_ARGS } from '@glimmer/runtime';
import { consumeTag, validateTag, valueForTag, type Tag } from '@glimmer/validator';

import { unwrap } from '../core/curried-value.ts';
import type { Args, Owner } from '../core/references.ts';
import { Listener } from './listener.ts';

/** One modifier on one element. The VM installs it, and element/host.ts calls `update` in each render. */
export class Modifier implements ModifierInstance {
  readonly manager: InternalModifierManager;
  readonly state: ModifierInstance['state'];
  /** It is invalid once anything that the modifier read in its last run has changed. */
  private readonly tag: Tag | null;
  private revision: number;

  /** `value` is a modifier, a `(modifier)` or a `Listener`. */
  constructor(
    readonly value: object,
    element: Element,
    caller: Owner,
  ) {
    const { definition, args, owner } = unwrap(value, caller);
    // SAFETY: `(modifier "name")` is resolved before it is curried, so this is no string. And
    // `element` came from the VM, which has its own type for DOM elements.
    const source = definition as object;
    this.manager = getInternalModifierManager(source);
    this.state = this.manager.create(owner, element as never, source, args ?? EMPTY_ARGS);

    this.tag = this.manager.getTag(this.state);
    this.revision = this.tag ? valueForTag(this.tag) : 0;
    if (this.tag) consumeTag(this.tag);
  }

  // These two are made on demand, because only errors and the Inspector ask for them.

  get definition(): ModifierInstance['definition'] {
    const state = unwrap(this.value, null).definition;
    // SAFETY: as above.
    return { resolvedName: null, manager: this.manager, state: state as object };
  }

  get args(): Args {
    return unwrap(this.value, null).args ?? EMPTY_ARGS;
  }

  update(env: Environment): void {
    const { tag } = this;
    if (!tag) return;

    consumeTag(tag);
    if (validateTag(tag, this.revision)) return;

    // A handler that has just appeared has to take its turn among the modifiers that appear with it.
    if (this.value instanceof Listener) env.scheduleInstallModifier(this);
    else env.scheduleUpdateModifier(this);
    this.revision = valueForTag(tag);
  }
}
