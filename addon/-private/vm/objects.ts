// What Ember knows of an object's keys.
//
// Relies on: `set` dirties the object's own tag, and `@tracked` makes all of its getters from one
// piece of code. `@glimmer/tracking` would be the public home of `tracked`, but a classic build
// gives that to an addon only if the app has installed it.

import { tagForObject, tracked } from '@ember/-internals/metal';
import { isDestroyed } from '@ember/destroyable';
import { consumeTag } from '@glimmer/validator';

/** Notices a key that `set` adds, as `{{#each-in}}` does. */
export function followKeys(object: object): void {
  // Ember refuses to make a tag for what has been destroyed.
  if (!isDestroyed(object)) consumeTag(tagForObject(object));
}

let trackedGetterSource: string | undefined;

/** A service or a computed property has the same kind of descriptor, so this goes by the code. */
export function isTrackedField(getter: unknown): boolean {
  // SAFETY: a decorator gives the descriptor that it wants defined, though its type says `void`.
  const decorate = tracked as unknown as (...field: [object, string, object]) => { get: unknown };

  trackedGetterSource ??= String(decorate({}, 'field', {}).get);
  return String(getter) === trackedGetterSource;
}
