// Relies on: `dirtyTag(tag, true)` skips Ember's assertion against updating what this render has
// used.

import { consumeTag, createTag, dirtyTag } from '@glimmer/validator';

/**
 * Invalidates its followers when it is set to another value, which may happen during a render. The
 * value cannot be read, and is kept only to detect a change.
 */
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
