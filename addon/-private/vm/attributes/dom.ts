// Ember's own way to write to an element, for use after the element has been rendered.
//
// Relies on: `dynamicAttribute` gives an operation that sanitizes, and that sets either an attribute
// (a `SimpleDynamicAttribute`) or the property `normalizedName`. It writes to `attribute.element`.

import type { AttributeOperation } from '@glimmer/interfaces';
import { dynamicAttribute, SimpleDynamicAttribute } from '@glimmer/runtime';

import type { Write } from '../core/write.ts';
import { expectInternals } from '../core/expect.ts';

/**
 * Gives Ember's object for writing to `element`. Ember inspects `sample` to choose between
 * attribute and property, and that may be a scratch element with the same tag.
 */
export function operationFor(
  { name, namespace, trusting }: Write,
  element: Element,
  sample = element,
): AttributeOperation {
  // SAFETY: Glimmer's types have their own brand of elements and namespaces.
  const operation = dynamicAttribute(sample as never, name, namespace as never, trusting);
  expectInternals('element' in operation.attribute);

  Object.assign(operation.attribute, { element });
  return operation;
}

/** The property that an operation sets, or nothing if it sets an attribute. */
export function propertyOf(operation: AttributeOperation | null): string | undefined {
  if (!operation || operation instanceof SimpleDynamicAttribute) return undefined;

  const name: unknown = Reflect.get(operation, 'normalizedName');
  expectInternals(typeof name === 'string');
  return name;
}

export function setAttribute(
  element: Element,
  name: string,
  text: string,
  namespace: string | null,
): void {
  if (namespace) element.setAttributeNS(namespace, name, text);
  else element.setAttribute(name, text);
}

/**
 * Reads a property, or gives `undefined` if a custom element's getter throws. Ember never calls
 * that getter, so our call must not break the render.
 */
export function peek(element: Element, property: string): { value: unknown } | undefined {
  try {
    return { value: Reflect.get(element, property) };
  } catch {
    return undefined;
  }
}
