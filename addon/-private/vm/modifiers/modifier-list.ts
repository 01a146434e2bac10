// Keeps an element's modifiers in step with a list that changes.
//
// Relies on: `env.scheduleInstallModifier` also works during a re-render.

import { associateDestroyableChild, destroy } from '@ember/destroyable';
import type { Environment } from '@glimmer/interfaces';

import { valueForRef, type Owner, type Reference } from '../core/references.ts';
import { Modifier } from './modifier.ts';

/** The destroyable parent of the modifiers that are added later. It is destroyed with the element. */
interface Host {
  /** Throws if the element has too many attributes and modifiers. */
  checkSize(): void;
}

/** Modifiers that come and go on one element. */
export class ModifierList {
  private values: object[];

  constructor(
    private readonly list: Reference<object[]>,
    private modifiers: Modifier[],
    private readonly element: Element,
    private readonly owner: Owner,
    private readonly host: Host,
  ) {
    this.values = valueForRef(list);
  }

  update(env: Environment): void {
    const values = valueForRef(this.list);

    if (values === this.values) {
      for (const modifier of this.modifiers) modifier.update(env);
    } else {
      this.host.checkSize();
      this.reconcile(values, env);
      // This comes last, so that if a modifier's constructor throws, the next render tries again.
      this.values = values;
    }
  }

  /** Matches old and new items by identity and not by index, so an insertion leaves the rest installed. */
  private reconcile(values: object[], env: Environment): void {
    // A list may have the same modifier twice.
    const spare = new Map<object, Modifier[]>();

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

  private install(value: object, env: Environment): Modifier {
    const { element, owner, host } = this;
    const modifier = new Modifier(value, element, owner);
    const destroyable = destroyableOf(modifier);

    if (destroyable) associateDestroyableChild(host, destroyable);
    env.scheduleInstallModifier(modifier);
    return modifier;
  }
}

function destroyableOf({ manager, state }: Modifier): object | null {
  return manager.getDestroyable(state);
}

function stop(modifier: Modifier): void {
  const destroyable = destroyableOf(modifier);
  if (destroyable) destroy(destroyable);
}
