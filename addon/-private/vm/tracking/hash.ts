// Finds the references inside an inline `(hash)`.
//
// A `(hash)` is a new object whenever one of its values changes, and making it computes them all.
// With its references, each key behaves as a named argument does: it updates by itself, and is
// computed only if it is used.
//
// Ember does not mark a `(hash)`. But it fills that reference's `children` with the values, and every
// other reference starts with no children. The trouble is that `{{object.key}}` adds a child too,
// to any reference. So each child has to be tested for whether it was there from the start.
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
  while (children.length && !wasGiven(ref, ...children[children.length - 1]!)) children.pop();

  return children.length ? new Map(children) : null;
}

/** The source text of the function that computes any `{{object.key}}`. */
let propertySource: string | undefined;

function wasGiven(parent: Reference, key: string, { compute }: Reference): boolean {
  // Only a property can have been added later. Ember does not mark those either, and the test below
  // computes the child, which must not happen to a helper. So this goes by the function's text.
  propertySource ??= String(childRefFor(createConstRef({}, false), key).compute);
  if (String(compute) !== propertySource) return true;

  // `(hash title=this.title)` and `{{theHash.title}}` both leave a property under "title", and only
  // a closure knows whose. So for a moment the parent is made to hold a decoy. A child that reads
  // the parent gives the decoy's value.
  // SAFETY: the types hide these fields, and `valueForRef` shows whether writing to them worked.
  const cache = parent as Reference & { tag: unknown; lastValue: unknown };
  const { tag, lastValue } = cache;
  const marker = {};
  const decoy = { [key]: marker };

  try {
    cache.tag = CONSTANT_TAG;
    cache.lastValue = decoy;
    return untrack(() => valueForRef(parent) === decoy && !!compute && compute() !== marker);
  } finally {
    cache.tag = tag;
    cache.lastValue = lastValue;
  }
}
