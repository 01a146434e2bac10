// Ember's own way to write to an element, for use after the element has been rendered.
//
// Relies on: `dynamicAttribute` gives an operation that sanitizes, and that sets either an attribute
// (a `SimpleDynamicAttribute`) or the property `normalizedName`. It writes to `attribute.element`.
// Its `set` needs no environment.

import type { AttributeOperation, TreeBuilder } from '@glimmer/interfaces';
import { dynamicAttribute, SimpleDynamicAttribute } from '@glimmer/runtime';

import type { Snapshot, Write } from '../core/write.ts';
import { expectInternals } from '../core/expect.ts';

/**
 * Gives Ember's object for writing to `element`. Ember inspects `sample` to choose between
 * attribute and property, and that may be a blank.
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

/** Ember looks for a property under the name as it is written, and then in lower case. */
export function propertyNamed(element: Element, name: string): string | undefined {
  return [name, name.toLowerCase()].find((each) => each in element);
}

type Setter = (name: string, value: unknown) => unknown;

/** Does to `target` what Ember does in a first render. */
export function renderTo(
  target: Element,
  { write, value, isStatic }: Snapshot,
  operation: AttributeOperation,
  setProperty: Setter,
): void {
  const set: Setter = (name, text) => setAttribute(target, name, String(text), write.namespace);

  if (isStatic) set(write.name, value);
  else operation.set(builderOf(set, setProperty), value, undefined);
}

/** Gives what Ember would write in a first render, and writes nothing. */
export function dryRun(operation: AttributeOperation, value: unknown): unknown {
  let written: unknown;
  const record: Setter = (_name, each) => (written = each);

  operation.set(builderOf(record, record), value, undefined);
  return written;
}

function builderOf(__setAttribute: Setter, __setProperty: Setter): TreeBuilder {
  // SAFETY: an operation calls nothing else.
  return { __setAttribute, __setProperty } as unknown as TreeBuilder;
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

/** Reads a built-in property through the prototype, because a form's field of that name hides it. */
export function builtIn<Key extends keyof HTMLElement>(
  element: Element,
  key: Key,
): HTMLElement[Key] {
  // FastBoot's elements have plain fields instead.
  return Reflect.get(Reflect.getPrototypeOf(element)!, key, element) ?? Reflect.get(element, key);
}
