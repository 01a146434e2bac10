// Which keys an object spreads.

import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse } from './errors.ts';
import { isNothing } from './values.ts';
import { isComponent, isModifier } from './vm/curried-value.ts';
import { followKeys, isPlain, isTrackedField } from './vm/objects.ts';
import { warnOfGetters, warnOfMisplaced } from './warnings/objects.ts';

/** Before symbols, Ember kept an owner under a key such as `__LEGACY_OWNER__ember123__`. */
const EMBER_KEY = /^__.+__ember\d+__$/;

/** Its own enumerable keys, and then its tracked fields. */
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

  // This is the one question that both `this.args` and a tracked object answer truly.
  const own = Object.keys(object).filter((key) => !EMBER_KEY.test(key));
  if (isPlain(object)) return own;

  const getters = inheritedGetters(object);
  const fields = [...getters].filter(([, getter]) => isTrackedField(getter)).map(([key]) => key);
  const keys = [...new Set([...own, ...fields])];

  if (macroCondition(isDevelopingApp())) {
    warnOfGetters(
      helper,
      [...getters.keys()].filter((key) => !keys.includes(key)),
    );
  }

  return keys;
}

/** By key, from the base class down. A tracked field is one of these. */
function inheritedGetters(object: object): Map<string, unknown> {
  if (isPlain(object)) return new Map();

  const prototype = Reflect.getPrototypeOf(object)!;
  const getters = inheritedGetters(prototype);

  for (const key of Object.getOwnPropertyNames(prototype)) {
    const { get } = Reflect.getOwnPropertyDescriptor(prototype, key)!;
    if (get) getters.set(key, get);
    else getters.delete(key);
  }

  return getters;
}
