// A blank is a new element with the same tag as a real one. It is never shown. It knows the default
// of every built-in property, and can be written to in order to see what a write would do.
//
// Relies on: an operation that is marked as `trusting` gives no warning for a `style`.

import { isUsersObject, textOf } from '../../basics/values.ts';
import type { Snapshot } from '../core/write.ts';
import { builtIn, operationFor, renderTo } from './dom.ts';

/** An empty copy of each document. Its elements load nothing, run nothing and are never upgraded. */
const INERT = new WeakMap<Document, Document>();

export function blankOf(element: Element): Element {
  const ownerDocument = builtIn(element, 'ownerDocument');
  // SAFETY: the clone of a document is a document.
  const inert = INERT.get(ownerDocument) ?? (ownerDocument.cloneNode(false) as Document);
  INERT.set(ownerDocument, inert);

  // FastBoot's elements have only `tagName`.
  const tag = builtIn(element, 'localName') ?? element.tagName;
  return inert.createElementNS(builtIn(element, 'namespaceURI'), tag);
}

/** A blank of `element`, with these values written to it as in a first render. */
export function blankWith(snapshots: Snapshot[], element: Element): Element {
  const blank = blankOf(element);

  for (const snapshot of snapshots) {
    // Marked as trusted, so that Ember warns of a style only when it is really written.
    const operation = operationFor({ ...snapshot.write, trusting: true }, blank);

    renderTo(blank, snapshot, operation, (name, value) =>
      tryProperty(blank, name, converted(value, element, name)),
    );
  }

  return blank;
}

/** What the real element made of an object, so that a blank need not run its `toString` again. */
export function converted(value: unknown, element: Element, property: string): unknown {
  return isUsersObject(value) ? (Reflect.get(element, property) ?? value) : value;
}

/** Sets a property of a blank, with no error and no effect outside it. */
export function tryProperty(blank: Element, name: string, value: unknown): void {
  try {
    // The blank would call a handler such as `ontoggle`, so a function is kept from the real setter.
    if (typeof value === 'function') Object.defineProperty(blank, name, { writable: true });
    Reflect.set(blank, name, harmless(value, blank));
  } catch {
    // Ignored here, because the real element will throw the same error.
  }
}

/**
 * Some objects can belong to only one element: to set `caption` on a blank table would move that
 * node out of the real table. So the blank gets a dummy.
 */
function harmless(value: unknown, blank: Element): unknown {
  if (!isUsersObject(value) || Array.isArray(value)) return value;
  return 'nodeType' in value ? blank.ownerDocument.createElement('p') : textOf(value);
}
