// A custom element's setter can do anything, so no blank can show what it would do. When
// such a property gets its value from another place, we undo the old value and set the new one, and
// the element reacts in its own way.

import type { AttributeOperation } from '@glimmer/interfaces';

import type { Snapshot, Write } from '../core/write.ts';
import { blankOf } from './blank.ts';
import { hasValue, type Change } from './change.ts';
import { builtIn, operationFor, peek, propertyNamed, renderTo } from './dom.ts';

type Default = ReturnType<typeof peek>;

/** For each element, what its properties held before they were written to. */
const DEFAULTS = new WeakMap<Element, Map<string, Default>>();

/** The property that Ember would set for this name, if the element's own code defines it. */
export function customPropertyOf(element: Element, name: string): string | undefined {
  if (!isCustom(element)) return undefined;

  const property = propertyNamed(element, name);
  if (!property || property === 'style') return undefined;

  // The built-in prototypes are told by their number, since those of an iframe are other objects.
  const builtInCount = chainOf(blankOf(element)).length - 1;
  const own = chainOf(element).slice(0, -builtInCount);
  return own.some((each) => Object.getOwnPropertyDescriptor(each, property)) ? property : undefined;
}

/**
 * Ember chooses between property and attribute by looking at the element. After the first render it
 * has to look at a blank, because the real one may have gained properties: a form gets one for each
 * named field. But a blank lacks the properties of a custom element.
 */
export function lateOperationFor(
  write: Write,
  element: Element,
  customProperty?: string,
): AttributeOperation {
  return operationFor(write, element, customProperty === undefined ? blankOf(element) : element);
}

/** An object, and all of its prototypes. */
function chainOf(object: object | null): object[] {
  return object ? [object, ...chainOf(Reflect.getPrototypeOf(object))] : [];
}

/** The name of a custom element has a hyphen. */
export function isCustom(element: Element): boolean {
  return builtIn(element, 'tagName').includes('-');
}

/** Call this before the first render writes anything. */
export function rememberDefaults(element: Element, coming: readonly Write[]): void {
  if (!isCustom(element)) return;

  for (const { name, value } of coming) {
    // If a server's HTML has the attribute, then the property no longer holds its default.
    if (typeof value !== 'string' && element.getAttribute(name) === null)
      rememberDefault(element, name);
  }
}

function rememberDefault(element: Element, name: string): void {
  const property = customPropertyOf(element, name);
  if (!property) return;

  const defaults = DEFAULTS.get(element) ?? new Map<string, Default>();
  DEFAULTS.set(element, defaults.set(property, peek(element, property)));
}

export function changeCustomProperty(change: Change, property: string): void {
  const { element, name, old, next, operation, wasProperty } = change;

  if (old !== null) undo(change, old, property);
  if (next === null) return;

  if (!next.isStatic && !wasProperty) rememberDefault(element, name);

  if (hasValue(next)) {
    renderTo(element, next, operation, (key, value) => Object.assign(element, { [key]: value }));
  }
}

/** Takes away as much of the old write as the next one will not replace. */
function undo({ element, name, next, wasProperty }: Change, old: Snapshot, property: string): void {
  if (next?.isStatic) {
    // If the attribute has that text already, the element reflects the property and is up to date.
    if (wasProperty && element.getAttribute(name) !== next.value) restore(element, property, old);
  } else if (!wasProperty) {
    element.removeAttribute(name);
  } else if (!hasValue(next)) {
    element.removeAttribute(name);
    restore(element, property, old);
  }
}

/** With no default to go back to, this clears the property as Ember would, unless it is off. */
function restore(element: Element, property: string, old: Snapshot): void {
  const original = DEFAULTS.get(element)?.get(property);
  const current = peek(element, property)?.value;

  if (original) {
    if (!Object.is(current, original.value)) Reflect.set(element, property, original.value);
  } else if (current !== false && Object.is(current, old.value)) {
    Reflect.set(element, property, null);
  }
}
