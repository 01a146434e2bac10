// What Ember knows of an object's keys.
//
// Relies on: `set` dirties a tag that stands for the whole object; a tag is anything with a
// `COMPUTE` method that gives a revision; and `@tracked` leaves a `TrackedDescriptor` behind.

import { descriptorForProperty, tagForObject, TrackedDescriptor } from '@ember/-internals/metal';
import { isDestroyed } from '@ember/destroyable';
import { COMPUTE, consumeTag, valueForTag, type Tag } from '@glimmer/validator';

/** Makes the current computation run again when `set` adds a key, as `{{#each-in}}` does. */
export function followKeys(object: object): void {
  // Ember refuses to make a tag for what has been destroyed.
  if (isDestroyed(object)) return;

  // Setting any tracked field dirties the object's tag too. In development, Ember throws if that
  // happens in a render that has read the tag, as when a constructor sets a field that nothing has
  // used. So the tag is read through another, which that check cannot see into.
  const tag = tagForObject(object);
  // SAFETY: the types give a tag one more member, which only tags that can be dirtied need.
  consumeTag({ [COMPUTE]: () => valueForTag(tag) } as Tag);
}

export function isTrackedField(object: object, key: string): boolean {
  return descriptorForProperty(object, key) instanceof TrackedDescriptor;
}
