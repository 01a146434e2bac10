// Objects that do not spread as their author expects.

import { isModifier } from '../vm/core/curried-value.ts';
import { warnOnce } from './warn.ts';

/** Every `EmberObject` has these, and so does a plain object from another window. */
const BUILT_IN_GETTERS = ['__proto__', '_debugContainerKey', 'isDestroyed', 'isDestroying'];

export function warnOfGetters(helper: string, keys: string[]): void {
  const missed = keys.filter((key) => !BUILT_IN_GETTERS.includes(key));

  if (missed.length) {
    warnOnce(
      `${helper} spreads own keys and tracked fields, and not the getters of a class: "${missed.join('", "')}". Write a plain object or a (hash) with the keys that you want instead.`,
    );
  }
}

/** `value` is a component or a modifier. */
export function warnOfMisplaced(helper: string, value: object): void {
  warnOnce(
    isModifier(value)
      ? `${helper} got a modifier in the place of an object, and skips it. Write (with-modifiers target modifier) instead.`
      : `${helper} got a component in the place of an object, and skips it. Only the first argument is a target, so nest the calls instead: (with-attributes (with-listeners target …) …).`,
  );
}
