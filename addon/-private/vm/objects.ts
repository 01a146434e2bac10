// What Ember knows of an object's keys.
//
// Relies on: `set` dirties the object's own tag; a tag is anything with a `COMPUTE` method that
// gives a revision; and `@tracked` makes all of its getters from one piece of code.
// `@glimmer/tracking` would be the public home of `tracked`, but a classic build gives that to an
// addon only if the app has installed it.

import { tagForObject, tracked } from '@ember/-internals/metal';
import { isDestroyed } from '@ember/destroyable';
import { COMPUTE, consumeTag, track, validateTag, valueForTag, type Tag } from '@glimmer/validator';

import { getProp, valueForRef, type Reference } from './references.ts';

/** Notices a key that `set` adds, as `{{#each-in}}` does. */
export function followKeys(object: object): void {
  // Ember refuses to make a tag for what has been destroyed.
  if (isDestroyed(object)) return;

  // Every tracked field dirties this tag too. Ember would refuse to let a constructor set one
  // during the render if it knew that the tag had been read, so it is read through another.
  const tag = tagForObject(object);
  // SAFETY: the types give a tag one more member, which only tags that can be dirtied need.
  consumeTag({ [COMPUTE]: () => valueForTag(tag) } as Tag);
}

/** Whether `{{object.key}}` has been set since a revision. A new object does not count. */
export function wasKeySet(object: Reference, key: string, since: number): boolean {
  const holder = valueForRef(object) || {};
  const tag = track(() => getProp(holder, key));
  return !validateTag(tag, since);
}

export function isPlain(object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object);
  return prototype === null || prototype === Object.prototype;
}

let trackedGetterSource: string | undefined;

/** A service or a computed property has the same kind of descriptor, so this goes by the code. */
export function isTrackedField(getter: unknown): boolean {
  // SAFETY: a decorator gives the descriptor that it wants defined, though its type says `void`.
  const decorate = tracked as unknown as (...field: [object, string, object]) => { get: unknown };

  trackedGetterSource ??= String(decorate({}, 'field', {}).get);
  return String(getter) === trackedGetterSource;
}
