// Relies on: a reference's `lastRevision` changes when it is computed again.

import { isHTMLSafe } from '@ember/template';

import { textOf } from '../../values.ts';
import { isStatic, type Snapshot, type Write } from '../../write.ts';
import { valueForRef } from '../references.ts';

export function valueOf({ value }: Write): unknown {
  return typeof value === 'string' ? value : valueForRef(value);
}

export function checkedValueOf(write: Write, element?: Element): unknown {
  const value = valueOf(write);
  write.check?.(value, element);
  return value;
}

export function snapshotOf(write: Write, element: Element): Snapshot {
  const value = checkedValueOf(write, element);
  const text = typeof value === 'object' ? safeTextOf(value) : null;

  return { write, value, isStatic: isStatic(write), revision: revisionOf(write), text };
}

/** Whether the write has not been computed again since the snapshot. */
export function isCurrent({ write, value, revision }: Snapshot): boolean {
  return Object.is(valueOf(write), value) && revisionOf(write) === revision;
}

/** Two `htmlSafe` strings go by their text, since a getter makes a new one each time. */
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

/** Ember does not ask for the text of an object that goes into a property, so this must not throw. */
function safeTextOf(value: unknown): string | null {
  try {
    return textOf(value);
  } catch {
    return null;
  }
}
