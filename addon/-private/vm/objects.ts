// What Ember knows of an object's keys.
//
// Relies on: `set` dirties the object's own tag, and `@tracked` makes all of its getters from one
// piece of code. `@glimmer/tracking` would be the public home of `tracked`, but a classic build
// gives that to an addon only if the app has installed it.

import { tagForObject, tracked } from '@ember/-internals/metal';
import { isDestroyed } from '@ember/destroyable';
import { getProp } from '@glimmer/global-context';
import { consumeTag } from '@glimmer/validator';

/** Notices a key that `set` adds, as `{{#each-in}}` does. */
export function followKeys(object: object): void {
  // Ember refuses to make a tag for what has been destroyed.
  if (!isDestroyed(object)) consumeTag(tagForObject(object));
}

/** What Ember writes over the user's change when it is set again, even to the same value. */
const CONTROLLED = ['value', 'selected'];

/**
 * `{{object.key}}`, for a reader that follows the keys. That already tells it that a plain object
 * has been `set`. So only a key that has to know more gets a tag, which costs more than the rest.
 */
export function getKey(object: unknown, key: string): unknown {
  if (!object) return undefined;
  if (!isPlain(object) || CONTROLLED.includes(key)) return getProp(object, key);

  // An Ember array announces its changes on this key.
  const value: unknown = Reflect.get(object, key);
  if (Array.isArray(value)) getProp(value, '[]');
  return value;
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
