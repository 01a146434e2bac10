// A custom element's setter can do anything, so no blank can show what it would do. When
// such a property gets its value from another place, we undo the old value and set the new one, and
// the element reacts in its own way.

import type { AttributeOperation } from '@glimmer/interfaces';

import { isNullish } from '../../basics/values.ts';
import type { Snapshot, Write } from '../core/write.ts';
import { blankOf } from './blank.ts';
import { builtIn, peek, propertyNamed, renderTo } from './dom.ts';

type Default = ReturnType<typeof peek>;

/** For each element, what its properties held before they were written to. */
const DEFAULTS = new WeakMap<Element, Map<string, Default>>();

/** The property that Ember would set for this name, if the element's own code defines it. */
export function customPropertyOf(element: Element, name: string): string | undefined {
  if (!isCustom(element)) return undefined;

  const property = propertyNamed(element, name);
  if (!property || property === 'style') return undefined;

  // The built-in prototypes are told by their number, since those of an iframe are other objects.
  const own = chainOf(element).slice(0, 1 - chainOf(blankOf(element)).length);
  return own.some((each) => Object.getOwnPropertyDescriptor(each, property)) ? property : undefined;
}

/** An object, and all of its prototypes. */
function chainOf(object: object | null): object[] {
  return object ? [object, ...chainOf(Reflect.getPrototypeOf(object))] : [];
}

/** The name of a custom element has a hyphen. */
function isCustom(element: Element): boolean {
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

/**
 * Replaces `old` with `next`. `wasProperty` is false if `old` was set as an attribute, because it
 * was static or the element was not yet defined.
 */
export function changeCustomProperty(
  element: Element,
  property: string,
  old: Snapshot | null,
  wasProperty: boolean,
  next: Snapshot | null,
  operation: AttributeOperation,
): void {
  const { name } = (next ?? old)!.write;
  const hasValue = !!next && !isNullish(next.value);

  if (old && !next?.isStatic && !(wasProperty && hasValue)) element.removeAttribute(name);

  // If the attribute has the static text already, the element reflects the property and is up to date.
  const mustRestore = next?.isStatic ? element.getAttribute(name) !== next.value : !hasValue;
  if (old && wasProperty && mustRestore) restore(element, property, old);

  if (next?.isStatic === false && !wasProperty) rememberDefault(element, name);
  if (hasValue)
    renderTo(element, next, operation, (key, value) => Object.assign(element, { [key]: value }));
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
