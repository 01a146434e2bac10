// Which keys an object spreads.

import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse } from '../basics/errors.ts';
import { isNothing } from '../basics/values.ts';
import { isComponent, isModifier } from '../vm/core/curried-value.ts';
import { followKeys, isTrackedField } from '../vm/tracking/objects.ts';
import { warnOfGetters, warnOfMisplaced } from '../warnings/objects.ts';

/** Older Embers keep an object's owner under a key such as `__LEGACY_OWNER__ember123__`. */
const EMBER_KEY = /^__.+__ember\d+__$/;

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

  followKeys(object);

  // `this.args` and tracked objects are proxies. `Object.keys` works on both, and is tracked.
  const own = Object.keys(object).filter((key) => !EMBER_KEY.test(key));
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
