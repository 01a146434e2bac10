// What Ember knows of an object's keys.
//
// Relies on: `set` dirties the object's own tag; a tag is anything with a `COMPUTE` method that
// gives a revision; and `@tracked` makes all of its getters from one piece of code.
// `@glimmer/tracking` would be the public home of `tracked`, but a classic build gives that to an
// addon only if the app has installed it.

import { tagForObject, tracked } from '@ember/-internals/metal';
import { isDestroyed } from '@ember/destroyable';
import {
  COMPUTE,
  CONSTANT_TAG,
  consumeTag,
  track,
  validateTag,
  valueForTag,
  type Tag,
} from '@glimmer/validator';

import { createComputeRef, getProp, valueForRef, type Reference } from './references.ts';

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

/** `{{object.key}}`, and a way to tell that the key was set from the object being replaced. */
export function followKey(
  object: Reference,
  key: string,
): { value: Reference; wasSet: (since: number) => boolean } {
  let keyTag: Tag = CONSTANT_TAG;

  const value = createComputeRef(() => {
    const holder = valueForRef(object) || {};
    let result: unknown;

    keyTag = track(() => (result = getProp(holder, key)));
    consumeTag(keyTag);
    return result;
  });

  function wasSet(since: number): boolean {
    valueForRef(value);
    return !validateTag(keyTag, since);
  }

  return { value, wasSet };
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
