// Objects that do not spread as their author expects.

import { isModifier } from '../vm/core/curried-value.ts';
import type { Warning } from './warning.ts';

/** Every `EmberObject` has these, and so does a plain object from another window. */
const BUILT_IN_GETTERS = ['__proto__', '_debugContainerKey', 'isDestroyed', 'isDestroying'];

export function* checkGetters(names: string[]): Iterable<Warning> {
  const missed = names.filter((name) => !BUILT_IN_GETTERS.includes(name));

  if (missed.length > 0) {
    yield {
      text: `spreads own keys and tracked fields, and not the getters of a class: "${missed.join('", "')}". Write a plain object or a (hash) with the keys that you want instead.`,
    };
  }
}

/** `value` is a component or a modifier. */
export function* checkMisplaced(value: object): Iterable<Warning> {
  yield {
    text: isModifier(value)
      ? `got a modifier in the place of an object, and skips it. Write (with-modifiers target modifier) instead.`
      : `got a component in the place of an object, and skips it. Only the first argument is a target. If both are your own calls, nest the calls instead. To put two yielded parts on one element, see "Two parts on one element" in the recipes.`,
  };
}
