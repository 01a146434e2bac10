// A custom element's setter can do anything, so no scratch element can show what it would do. When
// such a property gets its value from another place, we undo the old value and set the new one, and
// the element reacts in its own way.

import type { AttributeOperation, Environment } from '@glimmer/interfaces';

import { isNullish } from '../../basics/values.ts';
import type { Snapshot } from '../core/write.ts';
import { blankOf } from './blank.ts';
import { operationFor, peek, setAttribute } from './dom.ts';

/** For each element, what its properties held before they were written to. */
const DEFAULTS = new WeakMap<Element, Map<string, { value: unknown } | undefined>>();

/** The property that Ember would set for this name, if the element's own code defines it. */
export function customPropertyOf(element: Element, name: string): string | undefined {
  if (!isCustom(element)) return undefined;

  const property = [name, name.toLowerCase()].find((each) => each in element);
  if (!property || property === 'style') return undefined;

  const builtIn = Reflect.getPrototypeOf(blankOf(element));
  let holder: object | null = element;

  for (; holder && holder !== builtIn; holder = Reflect.getPrototypeOf(holder)) {
    if (Reflect.getOwnPropertyDescriptor(holder, property)) return property;
  }

  return undefined;
}

/**
 * The name of a custom element has a hyphen. The `typeof` is for a form with a field named
 * "tagName".
 */
function isCustom({ tagName }: Element): boolean {
  return typeof tagName === 'string' && tagName.includes('-');
}

/** Call this before the first render writes anything. */
export function rememberDefaults(element: Element, coming: Snapshot[]): void {
  if (!isCustom(element)) return;

  for (const { write, isStatic } of coming) {
    // If a server's HTML has the attribute, then the property no longer holds its default.
    if (!isStatic && element.getAttribute(write.name) === null)
      rememberDefault(element, write.name);
  }
}

function rememberDefault(element: Element, name: string): void {
  const property = customPropertyOf(element, name);
  if (!property) return;

  if (!DEFAULTS.has(element)) DEFAULTS.set(element, new Map());
  DEFAULTS.get(element)!.set(property, peek(element, property));
}

/** One property of a custom element. */
export class CustomProperty {
  constructor(
    private readonly element: Element,
    private readonly property: string,
  ) {}

  /**
   * Replaces `old` with `next`. `wasProperty` is false if `old` was set as an attribute, because it
   * was static or the element was not yet defined. If `next` is bound, this returns Ember's object
   * for updating it later.
   */
  change(
    old: Snapshot | null,
    wasProperty: boolean,
    next: Snapshot | null,
    env: Environment,
  ): AttributeOperation | null {
    const { element } = this;

    if (next?.isStatic) {
      const { name, namespace } = next.write;
      const text = String(next.value);

      // If the attribute has this text already, the element reflects the property and is up to date.
      if (old && wasProperty && element.getAttribute(name) !== text) this.restore(old);
      setAttribute(element, name, text, namespace);
      return null;
    }

    const hasValue = !isNullish(next?.value);

    if (old && !(wasProperty && hasValue)) {
      element.removeAttribute(old.write.name);
      if (wasProperty) this.restore(old);
    }

    if (!next) return null;
    if (!wasProperty) rememberDefault(element, next.write.name);

    const operation = operationFor(next.write, element);
    if (hasValue) operation.update(next.value, env);
    return operation;
  }

  /** With no default to go back to, this clears the property as Ember would. */
  private restore(old: Snapshot): void {
    const { element, property } = this;
    const original = DEFAULTS.get(element)?.get(property);
    const current = peek(element, property)?.value;

    if (original) {
      if (!Object.is(current, original.value)) Reflect.set(element, property, original.value);
    } else if (Object.is(current, old.value)) {
      Reflect.set(element, property, null);
    }
  }
}
