// An inline `(hash)` is a new object whenever one of its values changes. Through the references
// that it was given, each value can be followed by itself, and need not be read before it is used.
//
// Relies on: a `(hash)` starts out with those references as its `children`, and nothing else has
// any to start with. A child that is asked for later comes from `childRefFor`, and its `compute`
// reads the parent. If these fields were renamed, a `(hash)` would be followed like any other object.

import { childRefFor, createConstRef, valueForRef } from '@glimmer/reference';
import { CONSTANT_TAG, untrack } from '@glimmer/validator';

import { isLiteral, type Reference } from './references.ts';

/** The references that a `(hash)` was given, by name. For anything else, `null`. */
export function hashValuesOf(ref: Reference): Map<string, Reference> | null {
  if (!ref.children || isLiteral(ref)) return null;

  // SAFETY: templates and helpers name children only with strings.
  const children = [...(ref.children as Map<string, Reference>)];
  while (children.length && !wasGiven(ref, ...children[children.length - 1]!)) children.pop();

  return children.length ? new Map(children) : null;
}

let askedSource: string | undefined;

function wasGiven(parent: Reference, key: string, { compute }: Reference): boolean {
  askedSource ??= String(childRefFor(createConstRef({}, false), key).compute);
  if (String(compute) !== askedSource) return true;

  // It is a property of something. A decoy in the parent's place shows whether that is the parent.
  // SAFETY: the types hide these fields, and `valueForRef` shows whether writing to them worked.
  const cache = parent as Reference & { tag: unknown; lastValue: unknown };
  const { tag, lastValue } = cache;
  const decoy = { [key]: parent };

  try {
    cache.tag = CONSTANT_TAG;
    cache.lastValue = decoy;
    return untrack(() => valueForRef(parent) === decoy && !!compute && compute() !== parent);
  } finally {
    cache.tag = tag;
    cache.lastValue = lastValue;
  }
}
