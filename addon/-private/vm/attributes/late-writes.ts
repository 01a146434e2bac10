// Makes an element that is already there show what a fresh render would. No attribute is removed
// on its way to a new value if that can be helped: losing `tabindex` or `href` can blur an element.
//
// Relies on: a `DynamicAttribute`'s `set` needs only two methods of the builder, and alone knows
// of namespaces; its `update` alone removes; and it is simple unless it sets a property.

import type { AttributeOperation, Environment, TreeBuilder } from '@glimmer/interfaces';
import { dynamicAttribute, SimpleDynamicAttribute } from '@glimmer/runtime';

import type { Write } from '../../layer.ts';

/** What the name showed before: a bound value, a static one (`null`), or nothing (`undefined`). */
type Previous = AttributeOperation | null | undefined;

/** The properties whose attribute has another name. */
const ALIASES = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
]);

/** Once one of these properties has been set, it no longer follows its attribute. */
const STATEFUL = ['checked', 'muted', 'selected', 'value'];

export function domNameOf(name: string): string {
  return ALIASES.get(name) ?? name.toLowerCase();
}

export function isProperty(attribute: Previous): attribute is AttributeOperation {
  return Boolean(attribute) && !(attribute instanceof SimpleDynamicAttribute);
}

export function setStatic(
  element: Element,
  { name, value, namespace }: Write,
  previous: Previous,
  env: Environment,
): void {
  if (isProperty(previous) && !isReflected(element, name)) {
    // A boolean attribute is true by being there.
    previous.update(typeof Reflect.get(element, name) === 'boolean' || value, env);
  }

  // SAFETY: a static write is one whose value is a string.
  setAttribute(element, name, value as string, namespace);
}

export function setBound(
  element: Element,
  { name, namespace, trusting }: Write,
  value: unknown,
  previous: Previous,
  env: Environment,
): AttributeOperation {
  // SAFETY: Glimmer's types have their own brand of elements and namespaces.
  const attribute = dynamicAttribute(element as never, name, namespace as never, trusting);
  const set = (): void => attribute.set(builderFor(element), value, env);

  if (previous === undefined) {
    set();
  } else if (value === null || value === undefined) {
    clear(element, name, previous, env);
    set();
  } else {
    const old = element.getAttribute(name);
    set();

    // `set` skips what a new element does not need, and not every property replaces its attribute.
    if (value === false) attribute.update(value, env);

    if (old !== null && old === element.getAttribute(name) && !isSameText(value, old)) {
      element.removeAttribute(name);
      set();
    }
  }

  return attribute;
}

export function clear(element: Element, name: string, previous: Previous, env: Environment): void {
  // Only where it has to be, because `size` and others throw for it.
  if (isProperty(previous) && !isReflected(element, name)) previous.update(null, env);

  element.removeAttribute(ALIASES.get(name) ?? name);
}

function isReflected(element: Element, name: string): boolean {
  const domName = domNameOf(name);
  return element.getAttribute(domName) !== null && !STATEFUL.includes(domName);
}

function isSameText(value: unknown, text: string): boolean {
  return value === text || (typeof value === 'number' && String(value) === text);
}

function builderFor(element: Element): TreeBuilder {
  // SAFETY: a `DynamicAttribute` calls nothing else.
  return {
    __setAttribute: (name: string, value: string, namespace: string | null): void =>
      setAttribute(element, name, value, namespace),
    __setProperty: (name: string, value: unknown): boolean => Reflect.set(element, name, value),
  } as unknown as TreeBuilder;
}

function setAttribute(
  element: Element,
  name: string,
  text: string,
  namespace: string | null,
): void {
  if (namespace) element.setAttributeNS(namespace, name, text);
  else element.setAttribute(name, text);
}
