// What Ember knows of an object's keys.
//
// Relies on: `set` dirties a tag that stands for the whole object; a tag is anything with a
// `COMPUTE` method that gives a revision; and `@tracked` leaves a `TrackedDescriptor` behind.

import {
  descriptorForProperty,
  tagForObject,
  tracked,
  TrackedDescriptor,
} from '@ember/-internals/metal';
import { isDestroyed } from '@ember/destroyable';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { COMPUTE, consumeTag, valueForTag, type Tag } from '@glimmer/validator';

/** Makes the current computation run again when `set` adds a key, as `{{#each-in}}` does. */
export function followKeys(object: object): void {
  // Ember refuses to make a tag for what has been destroyed.
  if (isDestroyed(object)) return;

  const tag = tagForObject(object);

  // Setting any tracked field dirties the object's tag too. So if a constructor set a field that
  // nothing had read, Ember would still assert that it "had already been used in the same
  // computation". That assertion is for development, and does not look inside a tag of our own.
  if (macroCondition(isDevelopingApp())) {
    // SAFETY: a `Tag` also has a mark of its type, which is read only when the tag is dirtied.
    consumeTag({ [COMPUTE]: () => valueForTag(tag) } as Tag);
  } else {
    consumeTag(tag);
  }
}

/** The source text of the getter that `@tracked` makes. */
let trackedSource: string | undefined;

/** A mixin that copies a field's descriptor to another class leaves only the getter to go by. */
export function isTrackedField(object: object, key: string, getter: unknown): boolean {
  trackedSource ??= String(Reflect.get(tracked({}, key, {})!, 'get'));
  return (
    descriptorForProperty(object, key) instanceof TrackedDescriptor ||
    String(getter) === trackedSource
  );
}
