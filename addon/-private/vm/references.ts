// Relies on: a reference is the VM's lazy, tracked value. One made from a literal has the same
// type mark as `UNDEFINED_REFERENCE`, and one that read nothing tracked is never computed again.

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

export { setInternalHelperManager } from '@glimmer/manager';
export { createConstRef } from '@glimmer/reference';
export { untrack } from '@glimmer/validator';
export { createComputeRef, getProp, isConstRef, valueForRef };
export type { Owner, Reference };

export interface Args {
  positional: Reference[];
  named: Record<string, Reference>;
}

/** What `...attributes` yields to. An empty one has a scope, but nothing to compile. */
export type Block = [compilable: object | null, scope: { owner: Owner }, table: object | null];

/** Items that are fixed, or a reference to items that may come and go. */
export type List<Item> = Item[] | Reference<Item[]>;

export function itemsOf<Item>(list: List<Item>): Item[] {
  return Array.isArray(list) ? list : valueForRef(list);
}

/** The answer is good only once the list has been read. */
export function canChange<Item>(list: List<Item>): list is Reference<Item[]> {
  return !Array.isArray(list) && !isConstRef(list);
}

/** True for a literal, and for the result of `(unbound)`. Does not read the reference. */
export function isLiteral(ref: Reference): boolean {
  return ref[REFERENCE] === UNDEFINED_REFERENCE[REFERENCE];
}

/** `{{object.key}}`. Ember's own is cached on the object's reference, which would keep every key. */
export function propertyRef(object: Reference, key: string): Reference {
  if (isLiteral(object)) return childRefFor(object, key);

  return createComputeRef(
    () => getProp(valueForRef(object) || {}, key),
    (value) => setProp(valueForRef(object) || {}, key, value),
  );
}
