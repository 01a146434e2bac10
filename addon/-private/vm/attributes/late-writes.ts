// Writes to an element that is already there, by one rule: a blank element is given all that a
// fresh render would give, and for each name that changed, the real one is made to match it.
//
// Relies on: a `DynamicAttribute` keeps its element in `attribute`, and is simple unless it sets
// the property `normalizedName`. Its `set` needs only two methods of the builder.

import type { AttributeOperation, Environment, TreeBuilder } from '@glimmer/interfaces';
import { dynamicAttribute, SimpleDynamicAttribute } from '@glimmer/runtime';

import { isNullish } from '../../values.ts';
import { isStatic, type Write } from '../../write.ts';
import { expectInternals } from '../expect.ts';
import { blankOf, rememberDefaults, tryProperty } from './blank.ts';

export interface Shown {
  readonly write: Write;
  readonly value: unknown;
}

/** The properties whose default is in the element's content, and the property that holds that. */
const FROM_CONTENT = new Map([
  ['SELECT value', 'selectedIndex'],
  ['SELECT selectedIndex', 'selectedIndex'],
  ['TEXTAREA value', 'value'],
]);

export function propertyOf(attribute: AttributeOperation | null): string | undefined {
  if (!attribute || attribute instanceof SimpleDynamicAttribute) return undefined;

  const name: unknown = Reflect.get(attribute, 'normalizedName');
  expectInternals(typeof name === 'string');
  return name;
}

/** One change of an element's names. */
export class LateWrites {
  /** Ember chooses between attribute and property before a form has fields to shadow its names. */
  private readonly blank: Element;
  private rendered: Element | undefined;

  constructor(
    private readonly element: Element,
    /** All that it is to show after the change. */
    private readonly all: readonly Shown[],
    private readonly env: Environment,
  ) {
    rememberDefaults(element, all);
    this.blank = blankOf(element);
  }

  /** What would bind the write, if it were not static. */
  attributeFor({ name, namespace }: Write, isTrusting?: boolean): AttributeOperation {
    // SAFETY: Glimmer's types have their own brand of elements and namespaces.
    const operation = dynamicAttribute(this.blank as never, name, namespace as never, isTrusting);
    expectInternals('element' in operation.attribute);

    Object.assign(operation.attribute, { element: this.element });
    return operation;
  }

  /**
   * Takes a name from its `old` value to its new one. An attribute is never removed on the way:
   * losing `tabindex` or `href` can blur an element.
   */
  change(shown: Shown, attribute: AttributeOperation, old: unknown): void {
    const { element, fresh } = this;
    const property = propertyOf(attribute);
    const reflections = property ? this.reflectionsOf(property, old) : [];
    const names = [shown.write.name, ...reflections];

    for (const name of names) if (fresh.getAttribute(name) === null) element.removeAttribute(name);

    // The real element is given the value itself, and may know better, as a select does.
    const before: unknown = property && Reflect.get(element, property);
    let isSet = false;

    if (!isNullish(shown.value)) {
      this.apply(shown, attribute, element, (...args) => (isSet = Reflect.set(...args)));
    }

    for (const name of names) {
      const text = fresh.getAttribute(name);

      if (text !== null && text !== element.getAttribute(name)) {
        setAttribute(element, name, text, shown.write.namespace);
      }
    }

    // What is left is a property that has not been set, and has not followed an attribute.
    if (
      property &&
      !isSet &&
      !reflections.length &&
      Object.is(before, Reflect.get(element, property))
    ) {
      this.reset(property);
    }
  }

  /** The attributes that hold a property, if any do: `class` for `className`. */
  private reflectionsOf(property: string, old: unknown): string[] {
    const probe = blankOf(this.element);

    return [old, Reflect.get(this.fresh, property)].flatMap((value) => {
      tryProperty(probe, property, value);
      return Array.from(probe.attributes, ({ name }) => name);
    });
  }

  private reset(name: string): void {
    const { element, fresh } = this;
    const property = FROM_CONTENT.get(`${fresh.tagName} ${name}`);

    if (property) {
      fresh.replaceChildren(
        ...Array.from(element.childNodes, (child) => fresh.ownerDocument.importNode(child, true)),
      );
    }

    const key = property ?? name;
    const value: unknown = Reflect.get(fresh, key);
    if (!Object.is(value, Reflect.get(element, key))) Reflect.set(element, key, value);
  }

  private get fresh(): Element {
    if (!this.rendered) {
      this.rendered = blankOf(this.element);

      // As trusted, since only the real write should warn of a style.
      for (const shown of this.all) {
        this.apply(shown, this.attributeFor(shown.write, true), this.rendered, tryProperty);
      }
    }

    return this.rendered;
  }

  /** What a first render does, through a builder that writes straight to the target. */
  private apply(
    { write, value }: Shown,
    attribute: AttributeOperation,
    target: Element,
    setProperty: typeof tryProperty,
  ): void {
    if (isStatic(write)) return setAttribute(target, write.name, String(value), write.namespace);

    const builder = {
      __setAttribute: (name: string, text: string, namespace: string | null): void =>
        setAttribute(target, name, text, namespace),
      __setProperty: (name: string, each: unknown): void => setProperty(target, name, each),
    };

    // SAFETY: a `DynamicAttribute` calls nothing else.
    attribute.set(builder as unknown as TreeBuilder, value, this.env);
  }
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
