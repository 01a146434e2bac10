// Finds the references inside an inline `(hash)`.
//
// A `(hash)` is a new object whenever one of its values changes, and making it computes them all.
// With its references, each key behaves as a named argument does: it updates by itself, and is
// computed only if it is used.
//
// A reference is the VM's cached, tracked wrapper for an expression, and its `children` map has one
// reference for each key. Ember does not mark a `(hash)`, but only a `(hash)` has children from the
// start. The trouble is that `{{object.key}}` adds a child too, to any reference. So each child has
// to be tested.
//
// Relies on: the fields `children`, `compute`, `tag` and `lastValue`. If they were renamed, a `(hash)`
// would be followed like any other object.

import { childRefFor, createConstRef, valueForRef } from '@glimmer/reference';
import { CONSTANT_TAG, untrack } from '@glimmer/validator';

import { isLiteral, type Reference } from '../core/references.ts';

/** Gives `null` for anything but a `(hash)`. */
export function hashValuesOf(ref: Reference): Map<string, Reference> | null {
  if (!ref.children || isLiteral(ref)) return null;

  // SAFETY: templates and helpers name children only with strings.
  const children = [...(ref.children as Map<string, Reference>)];

  // Children that were added later come last.
  while (children.length > 0 && !isHashArgument(ref, ...children[children.length - 1]!))
    children.pop();

  return children.length > 0 ? new Map(children) : null;
}

/** The source text of the function that computes any `{{object.key}}`. */
let propertySource: string | undefined;

function isHashArgument(parent: Reference, key: string, { compute }: Reference): boolean {
  // A child that was added later is always a property lookup, so any other kind came from the
  // `(hash)`. Ember does not mark lookups, so they are known by the source text of `compute`. This
  // comes first because the test below calls `compute`, which must not run a user's helper.
  propertySource ??= String(childRefFor(createConstRef({}, false), key).compute);
  if (String(compute) !== propertySource) return true;

  // `(hash title=this.title)` and `{{theHash.title}}` both leave a lookup under "title". One reads
  // from `this` and the other from the hash, and nothing that we can inspect says which. So the
  // hash's value is briefly swapped for a decoy. A child that gives the decoy's value was added
  // later.
  // SAFETY: the types hide these fields, and `valueForRef` shows whether writing to them worked.
  const cache = parent as Reference & { tag: unknown; lastValue: unknown };
  const { tag, lastValue } = cache;
  const marker = {};
  const decoy = { [key]: marker };

  try {
    cache.tag = CONSTANT_TAG;
    cache.lastValue = decoy;
    return untrack(() => valueForRef(parent) === decoy && compute !== null && compute() !== marker);
  } finally {
    cache.tag = tag;
    cache.lastValue = lastValue;
  }
}
