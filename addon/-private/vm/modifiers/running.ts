import type { Environment, ModifierInstance } from '@glimmer/interfaces';

import type { Args, Owner } from '../references.ts';
import { Listener, Subscription } from './listener.ts';
import { Modifier } from './modifier.ts';

/** One modifier on one element. It is both the VM's instance, and the opcode that updates that. */
export interface Running extends ModifierInstance {
  /** What it was started from. */
  readonly value: object;
  readonly args: Args;

  update(env: Environment): void;
}

/** `value` is a modifier, a `(modifier)` or a listener. */
export function startModifier(value: object, element: Element, owner: Owner): Running {
  return value instanceof Listener
    ? new Subscription(value, element)
    : new Modifier(value, element, owner);
}
