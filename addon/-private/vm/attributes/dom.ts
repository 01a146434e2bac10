// Ember's own way to write to an element, for use after the element has been rendered.
//
// Relies on: `dynamicAttribute` gives an operation that sanitizes, and that sets either an attribute
// (a `SimpleDynamicAttribute`) or the property `normalizedName`. It keeps its element in `attribute`.

import type { AttributeOperation } from '@glimmer/interfaces';
import { dynamicAttribute, SimpleDynamicAttribute } from '@glimmer/runtime';

import type { Write } from '../core/write.ts';
import { expectInternals } from '../core/expect.ts';

/** Ember chooses between attribute and property by looking at `model`. */
export function operationFor(
  { name, namespace, trusting }: Write,
  element: Element,
  model = element,
): AttributeOperation {
  // SAFETY: Glimmer's types have their own brand of elements and namespaces.
  const operation = dynamicAttribute(model as never, name, namespace as never, trusting);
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

/** Gives nothing if the getter throws, as a custom element's may. Ember would not have called it. */
export function peek(element: Element, property: string): { value: unknown } | undefined {
  try {
    return { value: Reflect.get(element, property) };
  } catch {
    return undefined;
  }
}
