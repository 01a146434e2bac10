// Starts modifiers, and keeps them in step with a list that changes.
//
// Relies on: `env.scheduleInstallModifier` also works during a re-render.

import { associateDestroyableChild, destroy } from '@ember/destroyable';
import type { Environment } from '@glimmer/interfaces';

import { valueForRef, type Owner, type Reference } from '../core/references.ts';
import { Listener, RunningListener } from './listener.ts';
import { Modifier, type RunningModifier } from './modifier.ts';

/** `value` is a modifier, one that was curried with `(modifier …)`, or a `Listener`. */
export function startModifier(value: object, element: Element, owner: Owner): RunningModifier {
  return value instanceof Listener
    ? new RunningListener(value, element)
    : new Modifier(value, element, owner);
}

interface Place {
  element: Element;
  owner: Owner;
  /**
   * The destroyable parent of the modifiers that are added later. It is destroyed with the element.
   * Its `checkSize` throws if the element has too many attributes and modifiers.
   */
  host: { checkSize(): void };
}

/** Modifiers that come and go on one element. */
export class ModifierList {
  private values: object[];

  constructor(
    private readonly list: Reference<object[]>,
    private modifiers: RunningModifier[],
    private readonly place: Place,
  ) {
    this.values = valueForRef(list);
  }

  update(env: Environment): void {
    const values = valueForRef(this.list);

    if (values === this.values) {
      for (const modifier of this.modifiers) modifier.update(env);
    } else {
      this.place.host.checkSize();
      this.reconcile(values, env);
      // This comes last, so that if a modifier's constructor throws, the next render tries again.
      this.values = values;
    }
  }

  /** Matches old and new items by identity and not by index, so an insertion leaves the rest installed. */
  private reconcile(values: object[], env: Environment): void {
    // A list may have the same modifier twice.
    const spare = new Map<object, RunningModifier[]>();

    for (const modifier of this.modifiers) {
      const twins = spare.get(modifier.value);
      if (twins) twins.push(modifier);
      else spare.set(modifier.value, [modifier]);
    }

    const kept = values.map((value) => spare.get(value)?.shift());
    for (const twins of spare.values()) twins.forEach(stop);

    try {
      values.forEach((value, index) => {
        kept[index]?.update(env);
        kept[index] ??= this.install(value, env);
      });
    } finally {
      // Record the running modifiers even if one throws, so that the next render does not install
      // them twice.
      this.modifiers = kept.filter((modifier) => modifier !== undefined);
    }
  }

  private install(value: object, env: Environment): RunningModifier {
    const { element, owner, host } = this.place;
    const modifier = startModifier(value, element, owner);
    const destroyable = destroyableOf(modifier);

    if (destroyable) associateDestroyableChild(host, destroyable);
    env.scheduleInstallModifier(modifier);
    return modifier;
  }
}

function destroyableOf({ manager, state }: RunningModifier): object | null {
  return manager.getDestroyable(state);
}

function stop(modifier: RunningModifier): void {
  const destroyable = destroyableOf(modifier);
  if (destroyable) destroy(destroyable);
}
