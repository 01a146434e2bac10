// Relies on: the environment installs a modifier that it is handed during an update.

import { associateDestroyableChild, destroy } from '@ember/destroyable';
import type { Environment } from '@glimmer/interfaces';

import { valueForRef, type Owner, type Reference } from '../references.ts';
import { startModifier, type Running } from './running.ts';

interface Place {
  element: Element;
  owner: Owner;
  /** Is destroyed with the element. */
  host: { checkSize(): void };
}

/** Modifiers that come and go on one element. */
export class ModifierList {
  private values: object[];

  constructor(
    private readonly list: Reference<object[]>,
    private modifiers: Running[],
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
      // Only now, so that after an error in a constructor the next render tries again.
      this.values = values;
    }
  }

  /** By identity and not by place, so that a new first item leaves the rest installed. */
  private reconcile(values: object[], env: Environment): void {
    // A list may have the same modifier twice.
    const spare = new Map<object, Running[]>();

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
      this.modifiers = kept.filter((modifier) => modifier !== undefined);
    }
  }

  private install(value: object, env: Environment): Running {
    const { element, owner, host } = this.place;
    const modifier = startModifier(value, element, owner);
    const destroyable = destroyableOf(modifier);

    if (destroyable) associateDestroyableChild(host, destroyable);
    env.scheduleInstallModifier(modifier);
    return modifier;
  }
}

function destroyableOf({ manager, state }: Running): object | null {
  return manager.getDestroyable(state);
}

function stop(modifier: Running): void {
  const destroyable = destroyableOf(modifier);
  if (destroyable) destroy(destroyable);
}
