// Records a write's value, and tells later whether it has changed.
//
// Relies on: a reference's `lastRevision` changes when it is computed again.

import { isHTMLSafe } from '@ember/template';

import { textOf } from '../../basics/values.ts';
import { checkedValueOf, isStatic, valueOf, type Snapshot, type Write } from '../core/write.ts';

export function snapshotOf(write: Write, element: Element): Snapshot {
  const value = checkedValueOf(write, element);
  const text = typeof value === 'object' ? safeTextOf(value) : null;

  return { write, value, isStatic: isStatic(write), revision: revisionOf(write), text };
}

/** True if nothing that the write depends on has been set since the snapshot. */
export function isCurrent({ write, value, revision }: Snapshot): boolean {
  return Object.is(valueOf(write), value) && revisionOf(write) === revision;
}

/** Two `htmlSafe` strings are compared by their text, since a getter makes a new one each time. */
export function haveSameValue(a: Snapshot, b: Snapshot): boolean {
  const areSafe = isHTMLSafe(a.value) && isHTMLSafe(b.value);
  return (areSafe || Object.is(a.value, b.value)) && a.text === b.text;
}

function revisionOf({ value }: Write): number {
  // SAFETY: the types hide this field.
  return typeof value === 'string'
    ? 0
    : (value as unknown as { lastRevision: number }).lastRevision;
}

/** Ember never calls `toString` on an object that goes into a property, so an error here is ignored. */
function safeTextOf(value: unknown): string | null {
  try {
    return textOf(value);
  } catch {
    return null;
  }
}
