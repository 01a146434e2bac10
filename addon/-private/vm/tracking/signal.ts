// Tags that the addon sets by itself, in the middle of a render.
//
// Relies on: `dirtyTag(tag, true)` skips Ember's assertion against setting what this render has
// used.

import { schedule } from '@ember/runloop';
import { consumeTag, createTag, dirtyTag } from '@glimmer/validator';

/** Makes the computations that follow it run again. */
export class Signal {
  private tag = createTag();

  follow(): void {
    consumeTag(this.tag);
  }

  /**
   * The rest of this render sees this at once. Followers earlier in the page need another render,
   * so the tag is set again afterwards. Those that have caught up by then follow a new tag.
   */
  raise(): void {
    const { tag } = this;
    this.tag = createTag();
    dirtyTag(tag, true);
    afterRender(() => dirtyTag(tag));
  }
}

export function afterRender(action: () => void): void {
  // eslint-disable-next-line ember/no-runloop -- `settled()` has to wait for it
  schedule('afterRender', action);
}
