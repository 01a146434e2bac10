// A reference changes whenever anything that it read is set. An argument that can move between
// objects needs less than that, so its component watches the objects, and signals only a move.
//
// Relies on: a tag can be dirtied during a render, if its check is switched off.

import { consumeTag, createTag, dirtyTag } from '@glimmer/validator';

/** Tells its followers when it is set to another value, and only then. */
export class Signal<Value> {
  private readonly tag = createTag();

  constructor(private value: Value) {}

  follow(): void {
    consumeTag(this.tag);
  }

  set(value: Value): void {
    if (value === this.value) return;

    this.value = value;
    // A follower that this render has already passed is no mistake. Ember renders again for it.
    dirtyTag(this.tag, true);
  }
}
