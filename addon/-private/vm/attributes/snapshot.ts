// A `Write` is one `name=value` for an element. A snapshot records its value, so that a later
// render can tell whether that has changed.

import { isHTMLSafe } from '@ember/template';

import { textOf } from '../../basics/values.ts';
import { revisionOf } from '../core/references.ts';
import { checkedValueOf, isStatic, valueOf, type Snapshot, type Write } from '../core/write.ts';

export function snapshotOf(write: Write, element: Element): Snapshot {
  const value = checkedValueOf(write, element);
  const text = typeof value === 'object' ? safeTextOf(value) : null;

  return { write, value, isStatic: isStatic(write), revision: writeRevision(write), text };
}

/** True if nothing that the write depends on has been set since the snapshot. */
export function isCurrent({ write, value, revision }: Snapshot): boolean {
  return Object.is(valueOf(write), value) && writeRevision(write) === revision;
}

/**
 * Two `htmlSafe` strings are compared by their text, since a getter makes a new one each time. The
 * text also catches an object that has been mutated.
 */
export function haveSameValue(a: Snapshot, b: Snapshot): boolean {
  const areSafe = isHTMLSafe(a.value) && isHTMLSafe(b.value);
  return (areSafe || Object.is(a.value, b.value)) && a.text === b.text;
}

/** A static attribute never changes. */
function writeRevision({ value }: Write): number {
  return typeof value === 'string' ? 0 : revisionOf(value);
}

/**
 * `toString` may throw. Ember does not call it when it sets a property, so we must not fail either.
 */
function safeTextOf(value: unknown): string | null {
  try {
    return textOf(value);
  } catch {
    return null;
  }
}
