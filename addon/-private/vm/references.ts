// Relies on: a reference is the VM's lazy, tracked value. One made from a literal has the same
// type mark as `UNDEFINED_REFERENCE`, and one that read nothing tracked is never computed again.
// If `children`, `tag` or `lastRevision` were renamed, an object would only be compared by value.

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
import {
  consumeTag,
  createTag,
  CURRENT_TAG,
  dirtyTag,
  untrack,
  valueForTag,
} from '@glimmer/validator';

export { setInternalHelperManager } from '@glimmer/manager';
export { createConstRef } from '@glimmer/reference';
export { createComputeRef, getProp, isConstRef, untrack, valueForRef };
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
  if (isLiteral(object) || object.children?.has(key)) return childRefFor(object, key);

  return createComputeRef(
    () => getProp(valueForRef(object) || {}, key),
    (value) => setProp(valueForRef(object) || {}, key, value),
  );
}

/**
 * The references that a `(hash)` was given, whose names can never change. They are its children,
 * and it is the only reference whose children can all be read without reading it. A `(hash)` that
 * something else has read goes unrecognized, and is followed like any other object.
 */
export function hashValuesOf(ref: Reference): Map<string, Reference> | null {
  const { children } = ref;
  if (!children?.size || !isUnread(ref)) return null;

  for (const child of children.values()) {
    untrack(() => valueForRef(child));
    if (!isUnread(ref)) return null;
  }

  // SAFETY: templates and helpers name children only with strings.
  return children as Map<string, Reference>;
}

function isUnread(ref: Reference): boolean {
  return 'tag' in ref && ref.tag === null;
}

/** Ember's clock, which ticks whenever tracked state is set. */
export function now(): number {
  return valueForTag(CURRENT_TAG);
}

/** Whether anything that the reference last read had been set, even to the same value, since then. */
export function wasSetSince(ref: Reference, time: number): boolean {
  return 'lastRevision' in ref && Number(ref.lastRevision) > time;
}

/** Frees the closure of a reference that read only `input`, and the inner results that it holds. */
export function releaseIfConstant(ref: Reference, input: Reference): void {
  if (isConstRef(input)) ref.compute = null;
}

/** Tells its followers when it is set to another value, and only then. It may be set in a render. */
export class Signal<Value> {
  private readonly tag = createTag();

  constructor(private value: Value) {}

  follow(): void {
    consumeTag(this.tag);
  }

  set(value: Value): void {
    if (value === this.value) return;

    this.value = value;
    // A follower that this render has already passed is no mistake. Ember renders again for it.
    dirtyTag(this.tag, true);
  }
}
