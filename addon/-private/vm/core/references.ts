// A reference is the VM's lazy value: it is computed when it is read, and cached until tracked state
// that it used is set. A reference that used none is constant.
//
// Relies on: a reference keeps its kind in `ref[REFERENCE]`, and all literals are of the same kind
// as `UNDEFINED_REFERENCE`. A constant one never calls its `compute` again. Each keeps its
// revision, a reading of autotracking's counter, in `lastRevision`.

import { isDevelopingApp, macroCondition } from '@embroider/macros';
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
import { track, validateTag, type Tag } from '@glimmer/validator';

export { setInternalHelperManager } from '@glimmer/manager';
export { createConstRef, TRUE_REFERENCE } from '@glimmer/reference';
export { consumeTag, untrack } from '@glimmer/validator';
export { createComputeRef, getProp, isConstRef, valueForRef };
export type { Owner, Reference, Tag };

export interface Args {
  positional: Reference[];
  named: Record<string, Reference>;
}

/** A piece of template that can be yielded to. An empty one has a scope, but nothing to compile. */
export type Block = [
  compilable: object | null,
  scope: { owner: Owner },
  table: { parameters: number[] } | null,
];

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

/**
 * `{{object.key}}`. Ember's `childRefFor` caches every key for good, so it is used only if the
 * object cannot change.
 */
export function propertyRef(object: Reference, key: string): Reference {
  if (isLiteral(object)) return childRefFor(object, key);

  const read = (): unknown => getProp(valueForRef(object) || {}, key);
  const ref = createComputeRef(read, propertySetter(object, key));

  if (macroCondition(isDevelopingApp())) {
    if (labelOf(object)) ref.debugLabel = `${labelOf(object)}.${key}`;
  }

  return ref;
}

/** How `<Input @value>` and `(mut)` write to `{{object.key}}`. They cannot write to a literal. */
export function propertySetter(object: Reference, key: string): ((value: unknown) => void) | null {
  return isLiteral(object) ? null : (value) => setProp(valueForRef(object) || {}, key, value);
}

/** In development, the expression that a reference stands for, such as `this.title`, if Ember knows it. */
export function labelOf(ref: Reference | undefined): string | undefined {
  const label = ref && !isLiteral(ref) && ref.debugLabel;
  return label && !/^(\(result|undefined|false|unknown)\b/.test(label) ? label : undefined;
}

/** A number that grows whenever a reference is computed again. */
export function revisionOf(ref: Reference): number {
  // SAFETY: every reference has this field, though Glimmer's types leave it out.
  return (ref as Reference & { lastRevision: number }).lastRevision;
}

/** Gives a function's result, and a tag for all the tracked state that it has read. */
export function withTag<Value>(compute: () => Value): [Value, Tag] {
  let value: Value | undefined;
  const tag = track(() => (value = compute()));
  return [value!, tag];
}

/** Whether `object[key]`, or tracked state that its getter reads, has been set since a revision. */
export function wasKeySet(object: unknown, key: string, since: number, known?: Tag): boolean {
  return !validateTag(known ?? track(() => getProp(object || {}, key)), since);
}
