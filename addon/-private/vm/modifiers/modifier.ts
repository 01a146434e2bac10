// Relies on: the hooks of an internal modifier manager, and the fields of the
// instance that the environment takes when it is asked to install or update one.

import type { Environment, ModifierInstance } from '@glimmer/interfaces';
import type { InternalModifierManager } from '@glimmer/interfaces/lib/managers/internal/modifier';
import { getInternalModifierManager } from '@glimmer/manager';
import { EMPTY_ARGS } from '@glimmer/runtime';
import { consumeTag, validateTag, valueForTag, type Tag } from '@glimmer/validator';

import { unwrap } from '../curried-value.ts';
import type { Args, Owner } from '../references.ts';
import type { Running } from './running.ts';

export class Modifier implements Running {
  readonly manager: InternalModifierManager;
  readonly state: ModifierInstance['state'];
  readonly args: Args;
  private readonly source: object;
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
    // SAFETY: this came from the VM, whose types brand its elements.
    this.state = manager.create(owner, element as never, source, this.args);

    this.tag = manager.getTag(this.state);
    this.revision = this.tag ? valueForTag(this.tag) : 0;
    if (this.tag) consumeTag(this.tag);
  }

  /** Only errors and the Inspector use it, so it is not kept. */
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
