// Which keys an object spreads.

import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse } from '../basics/errors.ts';
import { isNothing } from '../basics/values.ts';
import { isComponent, isModifier } from '../vm/core/curried-value.ts';
import { getProp } from '../vm/core/references.ts';
import { followKeys, isTrackedField } from '../vm/tracking/objects.ts';
import { warnOfGetters, warnOfMisplaced } from '../warnings/objects.ts';

/** The object's own enumerable keys, and then its tracked fields. */
export function keysOf(object: unknown, helper: string): string[] {
  if (isNothing(object)) return [];

  // Strings and arrays would spread their indexes, and a Map nothing at all.
  if (Object.prototype.toString.call(object) !== '[object Object]') {
    refuse(helper, 'an object to spread', object);
  }

  if (isComponent(object) || isModifier(object)) {
    if (macroCondition(isDevelopingApp())) warnOfMisplaced(helper, object);
    return [];
  }

  // `Object.keys` alone would miss a key that `set` adds later.
  followKeys(object);

  // `this.args` and tracked objects are proxies. `Object.keys` works on both, and is tracked.
  const all = Object.keys(object);
  const own = all.some(isEmberKey) ? all.filter((key) => !isEmberKey(key)) : all;
  if (isPlain(object)) return own;

  // `@tracked` puts a getter on the prototype, so `Object.keys` does not list such a field.
  const getters = [...inheritedGetters(object)];
  const keys = [...new Set([...own, ...getters.filter((key) => isTrackedField(object, key))])];

  if (macroCondition(isDevelopingApp())) {
    warnOfGetters(
      helper,
      getters.filter((key) => !keys.includes(key)),
    );
  }

  return keys;
}

/** Ember writes these over the user's change when they are set again, even to the same value. */
const RESETTABLE = ['value', 'selected'];

/**
 * `object[key]`, for code that also depends on `keysOf(object)`, and so already hears of any `set`.
 * Ember's `getProp` would track the key by itself too, which is the main cost of an object that is
 * often replaced. For a plain object that is needed only to tell that one key was set again.
 */
export function readKey(object: object, key: string): unknown {
  if (!isPlain(object) || RESETTABLE.includes(key)) return getProp(object, key);

  // An Ember array announces its changes on the key "[]".
  const value: unknown = Reflect.get(object, key);
  if (Array.isArray(value)) getProp(value, '[]');
  return value;
}

/** Older Embers keep an object's owner under a key such as `__LEGACY_OWNER__ember123__`. */
function isEmberKey(key: string): boolean {
  return key.startsWith('__') && /__ember\d+__$/.test(key);
}

/** The keys of the getters that an object's classes define, starting with the base class. */
function inheritedGetters(object: object): Set<string> {
  if (isPlain(object)) return new Set();

  const prototype = Reflect.getPrototypeOf(object)!;
  const keys = inheritedGetters(prototype);

  for (const key of Object.getOwnPropertyNames(prototype)) {
    // A subclass may replace a getter with a method.
    if (Reflect.getOwnPropertyDescriptor(prototype, key)!.get) keys.add(key);
    else keys.delete(key);
  }

  return keys;
}

function isPlain(object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object);
  return prototype === null || prototype === Object.prototype;
}
