// Relies on: a reference is the VM's lazy, tracked value, and one made from a
// literal has the same type mark as `UNDEFINED_REFERENCE`; and one that read
// nothing tracked is never computed again.

import type { Owner, Reference } from '@glimmer/interfaces';
import { isConstRef, REFERENCE, UNDEFINED_REFERENCE } from '@glimmer/reference';

export { setInternalHelperManager } from '@glimmer/manager';
export { childRefFor, createComputeRef, createConstRef, valueForRef } from '@glimmer/reference';
export { untrack } from '@glimmer/validator';
export type { Owner, Reference };

export interface Args {
  positional: Reference[];
  named: Record<string, Reference>;
}

/** True for a literal, and for the result of `(unbound)`. Does not read the reference. */
export function isLiteral(ref: Reference): boolean {
  return ref[REFERENCE] === UNDEFINED_REFERENCE[REFERENCE];
}

/** Frees the closure of a reference that read only constants, and the inner layers that it holds. */
export function releaseIfConstant(ref: Reference, read: Reference[]): void {
  if (read.every(isConstRef)) ref.compute = null;
}
