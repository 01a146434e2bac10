// A blank is a new element with the same tag as a real one. It is never shown. It knows the default
// of every built-in property, and can be written to in order to see what a write would do.

import { textOf } from '../../basics/values.ts';
import type { Snapshot } from '../core/write.ts';
import { operationFor } from './dom.ts';

/** An empty copy of each document. Its elements load nothing, run nothing and are never upgraded. */
const INERT = new WeakMap<Document, Document>();

export function blankOf(element: Element): Element {
  const { ownerDocument, namespaceURI } = element;
  // SAFETY: the clone of a document is a document.
  const inert = INERT.get(ownerDocument) ?? (ownerDocument.cloneNode(false) as Document);
  INERT.set(ownerDocument, inert);

  return inert.createElementNS(namespaceURI, tagOf(element));
}

/** A blank of `element`, to which Ember has written one value. */
export function blankWith({ write, value, isStatic }: Snapshot, element: Element): Element {
  const blank = blankOf(element);

  try {
    if (isStatic) blank.setAttribute(write.name, String(value));
    // No operation uses its second argument, the environment.
    else operationFor(write, blank).update(value, undefined);
  } catch {
    // A value can throw here even though the real element took it. Then the blank stays as it is.
  }

  return blank;
}

/**
 * Reads `localName` through the prototype, because a field of that name shadows it on a form.
 * FastBoot's elements have only `tagName`.
 */
function tagOf(element: Element): string {
  const name: unknown = Reflect.get(Reflect.getPrototypeOf(element)!, 'localName', element);
  return typeof name === 'string' ? name : element.tagName;
}

/** Sets a property of a blank, with no error and no effect outside it. */
export function tryProperty(blank: Element, name: string, value: unknown): void {
  // The blank would call a handler such as `ontoggle`.
  if (typeof value === 'function') return;

  try {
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
  if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
  return 'nodeType' in value ? blank.ownerDocument.createElement('p') : textOf(value);
}
