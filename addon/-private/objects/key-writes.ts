// Turns the keys of an object into attributes.

import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse } from '../basics/errors.ts';
import {
  eventOf,
  isForbiddenName,
  isHandlerName,
  isValidName,
  nameOfKey,
  namespaceOf,
} from '../basics/names.ts';
import { assertHandler } from '../basics/values.ts';
import { notice } from '../vm/core/notice.ts';
import { isConstRef, itemsOf } from '../vm/core/references.ts';
import type { Write } from '../vm/core/write.ts';
import { hashValuesOf } from '../vm/tracking/hash.ts';
import { about } from '../warnings/calls.ts';
import type { Spread } from './spread.ts';

/**
 * Makes the equivalent of `key={{object.key}}`. Keys may come from untrusted data, so bad names are
 * refused in production too.
 */
export function keyWrite(key: string, spread: Spread<Write>): Write {
  const { helper, hasFixedKeys } = spread;

  if (key.startsWith('@')) refuse(helper, 'attributes (for arguments, use withArguments)', key);
  if (!isValidName(key)) refuse(helper, 'a valid attribute name', key);
  if (isForbiddenName(key)) refuse(helper, 'a safe attribute name', key);

  const name = nameOfKey(key);

  return {
    name,
    namespace: namespaceOf(name),
    value: hasFixedKeys ? spread.refFor(key) : spread.entryRefFor(key),
    event: eventOf(key),
    check: checkFor(key, spread),
    origin: hasFixedKeys ? undefined : spread,
  };
}

function checkFor(key: string, spread: Spread<Write>): Write['check'] {
  const helper = macroCondition(isDevelopingApp())
    ? about(spread.helper, spread.refFor(key), key)
    : spread.helper;
  if (isHandlerName(key)) return (value) => assertHandler(value, helper, key);

  if (macroCondition(isDevelopingApp())) {
    const isWrittenOut = (): boolean => isStoredInJavaScript(spread, key);
    return (value, element) => notice(helper, { kind: 'value', key, value, element, isWrittenOut });
  }

  return undefined;
}

/** Whether a value was written out in JavaScript, and is not data that merely happens to be empty. */
function isStoredInJavaScript(spread: Spread<Write>, key: string): boolean {
  return (
    isConstRef(spread.object) &&
    !hashValuesOf(spread.object) &&
    spread.storedValue(key) !== undefined
  );
}

/** A key that several of the objects have counts once. */
export function countKeys(spreads: readonly Spread<Write>[]): number {
  if (spreads.length <= 1) return spreads[0]?.keys().length ?? 0;
  return new Set(spreads.flatMap((spread) => spread.keys())).size;
}

/**
 * Throws if a handler such as `onclick` is not a function. It skips a handler that a later object
 * overrides.
 */
export function checkHandlers(spreads: readonly Spread<Write>[]): void {
  const holders = new Map<string, Spread<Write>>();

  for (const spread of spreads) {
    for (const { name } of itemsOf(spread.entries(keyWrite))) holders.set(name, spread);
  }

  for (const [name, spread] of holders) {
    if (isHandlerName(name)) assertHandler(spread.storedValue(name), spread.helper, name);
  }
}
