// Ember can update a value, but it cannot add an attribute to a rendered element, remove one, or
// change where its value comes from. Each of those is a `Change`, which we have to make ourselves.

import type { AttributeOperation } from '@glimmer/interfaces';

import { isNullish } from '../../basics/values.ts';
import type { Snapshot } from '../core/write.ts';

/** One name of one element goes from one write to another. At least one of the two is there. */
export interface Change {
  readonly element: Element;
  readonly name: string;
  readonly namespace: string | null;
  /** `null` if the name is new, or if nothing was written for it. */
  readonly old: Snapshot | null;
  /** `null` if the name is leaving. */
  readonly next: Snapshot | null;
  /** The property of this name, if a custom element's own code defines it. */
  readonly customProperty: string | undefined;
  /** Ember's way to write a bound value under this name. */
  readonly operation: AttributeOperation;
  /** False if `old` was set as an attribute, as a static one is. */
  readonly wasProperty: boolean;
  /** Whether the attribute is also set under another spelling, as `tabindex` is by `tabIndex`. */
  readonly isShared: boolean;
}

/** Ember writes nothing for `null` or `undefined`. */
export function hasValue(snapshot: Snapshot | null): boolean {
  return snapshot !== null && !isNullish(snapshot.value);
}
