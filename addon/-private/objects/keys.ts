// Which keys an object spreads.

import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse, type Helper } from '../basics/errors.ts';
import {
  isNothing,
  descriptorOf,
  isObject,
  isSafeString,
  isUsersObject,
} from '../basics/values.ts';
import { isComponent, isModifier } from '../vm/core/curried-value.ts';
import { succeeds } from '../vm/core/expect.ts';
import { notice } from '../vm/core/notice.ts';
import { createConstRef, type Reference } from '../vm/core/references.ts';
import { followKeys, isTrackedField } from '../vm/tracking/objects.ts';

/** The object's own enumerable keys, and then its tracked fields. */
export function keysOf(object: unknown, helper: Helper): string[] {
  if (isNothing(object)) return [];

  // Strings and arrays would spread their indexes, and a Map nothing at all.
  if (Object.prototype.toString.call(object) !== '[object Object]') {
    refuse(helper, 'an object to spread', object);
  }

  if (isComponent(object) || isModifier(object)) {
    if (macroCondition(isDevelopingApp())) notice(helper, { kind: 'misplaced', value: object });
    return [];
  }

  // `Object.keys` alone would miss a key that `set` adds later.
  followKeys(object);

  // `this.args` and tracked objects are proxies. `Object.keys` works on both, and is tracked.
  const all = Object.keys(object);
  const own = all.some(isEmberKey) ? all.filter((key) => !isEmberKey(key)) : all;
  if (isPlain(object)) return own;

  // `@tracked` puts a getter on the prototype, so `Object.keys` does not list such a field.
  const getters = inheritedGetters(object);
  const names = [...getters.keys()];
  const keys = [
    ...new Set([...own, ...names.filter((key) => isTrackedField(object, key, getters.get(key)))]),
  ];

  if (macroCondition(isDevelopingApp())) {
    notice(helper, { kind: 'getters', names: names.filter((key) => !keys.includes(key)) });
  }

  return keys;
}

/** Setting these again, even to the same value, overwrites what the user typed or chose. */
const RESETTABLE = ['value', 'selected'];

/** Whether reading a key again is harmless: it runs no getter, and leads to no `toString`. */
export function isPlainValue(object: object, key: string): boolean {
  if (!isPlain(object) || RESETTABLE.includes(key)) return false;

  // `this.args` is a proxy whose descriptors have no value, and are not writable.
  const { writable, value } = descriptorOf(object, key);
  return writable === true && !isUsersObject(value);
}

/** If an object is frozen and has only plain values, a constant reference to each. Otherwise `null`. */
export function constantsOf(object: unknown, helper: Helper): Map<string, Reference> | null {
  if (!isObject(object) || !isPlain(object) || isModifier(object)) return null;

  // `Object.isFrozen` throws for `this.args`.
  if (!succeeds(() => Object.isFrozen(object))) return null;

  const constants = new Map<string, Reference>();

  for (const key of keysOf(object, helper)) {
    const { get, value } = descriptorOf(object, key);
    if (get || (isObject(value) && !isSafeString(value))) return null;
    constants.set(key, createConstRef(value, false));
  }

  return constants;
}

/** Older Embers keep an object's owner under a key such as `__LEGACY_OWNER__ember123__`. */
function isEmberKey(key: string): boolean {
  return key.startsWith('__') && /__ember\d+__$/.test(key);
}

/** The getters that an object's classes define, starting with the base class. */
function inheritedGetters(object: object): Map<string, unknown> {
  if (isPlain(object)) return new Map();

  const prototype = Reflect.getPrototypeOf(object)!;
  const getters = inheritedGetters(prototype);

  for (const key of Object.getOwnPropertyNames(prototype)) {
    const { get } = descriptorOf(prototype, key);

    // A subclass may replace a getter with a method.
    if (get) getters.set(key, get);
    else getters.delete(key);
  }

  return getters;
}

function isPlain(object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object);
  return prototype === null || prototype === Object.prototype;
}
