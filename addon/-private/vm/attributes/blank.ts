// A new element of the same tag knows every default, and shows what any write would do.

import type { Environment } from '@glimmer/interfaces';

import { textOf } from '../../values.ts';
import type { Snapshot } from '../../write.ts';
import { operationFor } from './dom.ts';

/** By document, an empty copy of it. That loads nothing, runs nothing and knows no custom element. */
const INERT = new WeakMap<Document, Document>();

export function blankOf(element: Element): Element {
  const { ownerDocument, namespaceURI } = element;
  // SAFETY: the clone of a document is a document.
  const inert = INERT.get(ownerDocument) ?? (ownerDocument.cloneNode(false) as Document);
  INERT.set(ownerDocument, inert);

  return inert.createElementNS(namespaceURI, tagOf(element));
}

/** A blank element that has been given one value, as Ember would give it. */
export function blankWith({ write, value, isStatic }: Snapshot, element: Element): Element {
  const blank = blankOf(element);

  try {
    if (isStatic) blank.setAttribute(write.name, String(value));
    // SAFETY: no operation uses the environment.
    else operationFor(write, blank).update(value, undefined as unknown as Environment);
  } catch {
    // A blank element may refuse what the real one took, and then it shows nothing.
  }

  return blank;
}

/** A form's fields shadow its own properties, and a server's elements have no `localName`. */
function tagOf(element: Element): string {
  const name: unknown = Reflect.get(Reflect.getPrototypeOf(element)!, 'localName', element);
  return typeof name === 'string' ? name : element.tagName;
}

/** Sets a property of a blank element, where a value that it refuses tells us nothing. */
export function tryProperty(blank: Element, name: string, value: unknown): void {
  // A handler would be called.
  if (typeof value === 'function') return;

  try {
    Reflect.set(blank, name, harmless(value, blank));
  } catch {
    // If the real element is given this value, that throws too.
  }
}

/** An object may belong to one element at a time, as a caption or an `EditContext` does. */
function harmless(value: unknown, blank: Element): unknown {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
  return 'nodeType' in value ? blank.ownerDocument.createElement('p') : textOf(value);
}
