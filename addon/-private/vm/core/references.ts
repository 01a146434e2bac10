// A reference is the VM's lazy value: it is computed when it is read, and cached until tracked state
// that it used is set. A reference that used none is constant.
//
// Relies on: one made from a literal has the same type mark as `UNDEFINED_REFERENCE`, and a constant
// one never calls its `compute` again.

import { getProp, setProp } from '@glimmer/global-context';
import type { Owner, Reference } from '@glimmer/interfaces';
import {
  childRefFor,
  createComputeRef,
  isConstRef,
  REFERENCE,
  UNDEFINED_REFERENCE,
  valueForRef,
} from '@glimmer/reference';
import { CONSTANT_TAG, consumeTag, track, validateTag, type Tag } from '@glimmer/validator';

export { setInternalHelperManager } from '@glimmer/manager';
export { createConstRef } from '@glimmer/reference';
export { untrack } from '@glimmer/validator';
export { createComputeRef, getProp, isConstRef, valueForRef };
export type { Owner, Reference };

export interface Args {
  positional: Reference[];
  named: Record<string, Reference>;
}

/** A piece of template that can be yielded to. An empty one has a scope, but nothing to compile. */
export type Block = [compilable: object | null, scope: { owner: Owner }, table: object | null];

/** Items that are fixed, or a reference to items that may come and go. */
export type List<Item> = Item[] | Reference<Item[]>;

export function itemsOf<Item>(list: List<Item>): Item[] {
  return Array.isArray(list) ? list : valueForRef(list);
}

/** Call `itemsOf` first, because a reference is known to be constant only once it has been read. */
export function canChange<Item>(list: List<Item>): list is Reference<Item[]> {
  return !Array.isArray(list) && !isConstRef(list);
}

/** True for a literal, and for the result of `(unbound)`. Does not read the reference. */
export function isLiteral(ref: Reference): boolean {
  return ref[REFERENCE] === UNDEFINED_REFERENCE[REFERENCE];
}

/**
 * For a reference that reads only `input`. If that is constant, the reference will never be computed
 * again, so this drops its function and lets everything that the function holds be collected.
 */
export function freeIfConstant(ref: Reference, input: Reference): void {
  if (isConstRef(input)) ref.compute = null;
}

/** `{{object.key}}`. Ember's `childRefFor` would remember every key that the object has ever had. */
export function propertyRef(object: Reference, key: string): Reference {
  if (isLiteral(object)) return childRefFor(object, key);

  return createComputeRef(
    () => getProp(valueForRef(object) || {}, key),
    (value) => setProp(valueForRef(object) || {}, key, value),
  );
}

/**
 * `value` is `{{object.key}}`, which is invalidated both when the key is set and when the object is
 * replaced. `wasSet` is true only if the key itself has been set since the given revision.
 */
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
    // Brings `keyTag` up to date.
    valueForRef(value);
    return !validateTag(keyTag, since);
  }

  return { value, wasSet };
}
