// Relies on: a tag can be dirtied during a render, if its check is switched off.

import { consumeTag, createTag, dirtyTag } from '@glimmer/validator';

/** Like a tracked field, but it may be set during a render, and setting it to the same value does nothing. */
export class Signal<Value> {
  private readonly tag = createTag();

  constructor(private value: Value) {}

  /** Makes the current computation depend on this. */
  follow(): void {
    consumeTag(this.tag);
  }

  set(value: Value): void {
    if (value === this.value) return;

    this.value = value;
    // `true` switches off Ember's error for setting what this render has already read.
    dirtyTag(this.tag, true);
  }
}
