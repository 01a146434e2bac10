// A `Write` is one `name=value` for an element. A snapshot records its value, so that a later
// render can tell whether that has changed.
//
// Relies on: an operation turns an object into text, and sanitizes that, before it writes anything.
// It does not sanitize an `htmlSafe` string again.

import { htmlSafe } from '@ember/template';

import { isSafeString, isUsersObject, textOf } from '../../basics/values.ts';
import { revisionOf } from '../core/references.ts';
import { checkedValueOf, isStatic, valueOf, type Snapshot, type Write } from '../core/write.ts';
import { customPropertyOf, lateOperationFor } from './custom-elements.ts';
import { dryRun } from './dom.ts';

export function snapshotOf(write: Write, element: Element): Snapshot {
  const given = checkedValueOf(write, element);
  const value = isUsersObject(given) ? asWritten(given, write, element) : given;

  return { write, given, value, isStatic: isStatic(write), revision: writeRevision(write) };
}

/** True if nothing that the write depends on has been set since the snapshot. */
export function isCurrent({ write, given, revision }: Snapshot): boolean {
  return Object.is(valueOf(write), given) && writeRevision(write) === revision;
}

/** Two `htmlSafe` strings are compared by their text, since a getter makes a new one each time. */
export function haveSameValue({ value: a }: Snapshot, { value: b }: Snapshot): boolean {
  return isSafeString(a) && isSafeString(b) ? textOf(a) === textOf(b) : Object.is(a, b);
}

/**
 * Where Ember would turn the object into text, as with a `URL` for `href`, this has it do so now.
 * The text is then compared and written, so `toString` runs once. It has been sanitized already.
 */
function asWritten(object: unknown, write: Write, element: Element): unknown {
  if (customPropertyOf(element, write.name)) return object;

  const written = dryRun(lateOperationFor(write, element), object);
  return typeof written === 'string' ? htmlSafe(written) : object;
}

/** A static attribute never changes. */
function writeRevision({ value }: Write): number {
  return typeof value === 'string' ? 0 : revisionOf(value);
}
