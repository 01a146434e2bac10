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
    // A blank element may refuse what the real one took, and then it shows nothing.
  }

  return blank;
}

/** A form's field named "localName" would hide that property. A server's elements do not have it. */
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
    // If the real element is given this value, that throws too.
  }
}

/** A blank would steal a table's `caption` or an `EditContext` from the real element, so it gets a dummy. */
function harmless(value: unknown, blank: Element): unknown {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
  return 'nodeType' in value ? blank.ownerDocument.createElement('p') : textOf(value);
}
