// Runs a modifier through its manager, as the VM does for one that is written in a template.
//
// Relies on: the hooks of an internal modifier manager, and the fields that
// `env.scheduleInstallModifier` and `env.scheduleUpdateModifier` read from a `ModifierInstance`.

import type { Environment, ModifierInstance } from '@glimmer/interfaces';
import type { InternalModifierManager } from '@glimmer/interfaces/lib/managers/internal/modifier';
import { getInternalModifierManager } from '@glimmer/manager';
import { EMPTY_ARGS } from '@glimmer/runtime';
import { consumeTag, validateTag, valueForTag, type Tag } from '@glimmer/validator';

import { unwrap } from '../core/curried-value.ts';
import type { Args, Owner } from '../core/references.ts';

/** One modifier on one element. The VM installs it, and element/host.ts calls `update` in each render. */
export interface RunningModifier extends ModifierInstance {
  /** The modifier or listener that it was started from. */
  readonly value: object;
  readonly args: Args;

  update(env: Environment): void;
}

export class Modifier implements RunningModifier {
  readonly manager: InternalModifierManager;
  readonly state: ModifierInstance['state'];
  readonly args: Args;
  private readonly source: object;
  /**
   * An autotracking tag. It is invalid once anything that the modifier read in its last run has
   * changed.
   */
  private readonly tag: Tag | null;
  private revision: number;

  /** `value` is a modifier, or a `(modifier)`. */
  constructor(
    readonly value: object,
    element: Element,
    caller: Owner,
  ) {
    const { definition, args, owner } = unwrap(value, caller);
    // SAFETY: `(modifier "name")` is resolved before it is curried, so this is no string.
    const source = definition as object;
    const manager = getInternalModifierManager(source);

    this.manager = manager;
    this.source = source;
    this.args = args ?? EMPTY_ARGS;
    // SAFETY: `element` came from the VM, which has its own type for DOM elements.
    this.state = manager.create(owner, element as never, source, this.args);

    this.tag = manager.getTag(this.state);
    this.revision = this.tag ? valueForTag(this.tag) : 0;
    if (this.tag) consumeTag(this.tag);
  }

  /** Made on demand, because only errors and the Inspector ask for it. */
  get definition(): ModifierInstance['definition'] {
    return { resolvedName: null, manager: this.manager, state: this.source };
  }

  update(env: Environment): void {
    const { tag } = this;
    if (!tag) return;

    consumeTag(tag);

    if (!validateTag(tag, this.revision)) {
      env.scheduleUpdateModifier(this);
      this.revision = valueForTag(tag);
    }
  }
}
