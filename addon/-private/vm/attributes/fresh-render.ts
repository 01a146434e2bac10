// Ember cannot add an attribute to a rendered element, remove one, or change where its value comes
// from. And it often sets a property and not an attribute, so `removeAttribute` is not enough.
//
// So this applies all of the element's final attributes to a scratch element, `fresh`, as a first
// render would. Then it copies the one attribute that has changed from there to the real element.
//
// Relies on: an operation's `set` needs only two methods of the DOM builder.

import type { AttributeOperation, Environment, TreeBuilder } from '@glimmer/interfaces';

import { isNullish } from '../../basics/values.ts';
import type { Snapshot, Write } from '../core/write.ts';
import { blankOf, tryProperty } from './blank.ts';
import { customPropertyOf } from './custom-elements.ts';
import { operationFor, propertyOf, setAttribute } from './dom.ts';
import { haveSameValue, snapshotOf } from './snapshot.ts';

/** These properties get their default from the element's children. Each maps to the one to reset. */
const FROM_CONTENT = new Map([
  ['SELECT value', 'selectedIndex'],
  ['SELECT selectedIndex', 'selectedIndex'],
  ['TEXTAREA value', 'value'],
]);

/** Lasts for one update of one element, and renders nothing until it is needed. */
export class FreshRender {
  private blankElement: Element | undefined;
  private freshElement: Element | undefined;

  constructor(
    private readonly element: Element,
    /** All that the element is to show after the update. */
    private readonly winners: readonly Write[],
    readonly env: Environment,
  ) {}

  /** Takes a name from `old` to `next`. If `next` is bound, gives the operation that updates it. */
  match(old: Snapshot | null, next: Snapshot | null): AttributeOperation | null {
    const { write } = (next ?? old)!;
    const operation = operationFor(write, this.element, this.blank);

    const isDone = old && next && this.matchAttributeAlone(old, next, propertyOf(operation));
    if (!isDone && (old || !isNullish(next?.value))) this.matchAll(write, old, next, operation);

    return next && !next.isStatic ? operation : null;
  }

  /**
   * A static `value="a"` and a bound `'a'` give the property the same value, and differ at most in
   * whether the attribute is there. When one replaces the other, this keeps the property, and so
   * any typed text. It returns false, and does nothing, for writes that differ in more than that.
   */
  private matchAttributeAlone(old: Snapshot, next: Snapshot, property?: string): boolean {
    if (old.isStatic === next.isStatic || !haveSameValue(old, next)) return false;

    const { element, fresh } = this;
    const { name, namespace } = next.write;
    const stale = this.predict(old);
    const propertyIn = (from: Element): unknown => property && Reflect.get(from, property);
    const [oldText, text] = [stale.getAttribute(name), fresh.getAttribute(name)];

    if (!Object.is(propertyIn(stale), propertyIn(fresh))) return false;
    if (text === oldText) return true;
    if (text !== null && oldText !== null) return false;

    const kept = propertyIn(element);
    if (text === null) element.removeAttribute(name);
    else setAttribute(element, name, text, namespace);

    if (!Object.is(kept, propertyIn(element))) Reflect.set(element, property!, kept);
    return true;
  }

  private matchAll(
    write: Write,
    old: Snapshot | null,
    next: Snapshot | null,
    operation: AttributeOperation,
  ): void {
    const { element, fresh } = this;
    const property = propertyOf(operation);
    const reflections = property ? this.reflectionsOf(property, old?.value) : [];
    const names = [write.name, ...reflections];

    // Remove only what a fresh render would not have. To remove and restore `tabindex` would blur
    // the element.
    for (const name of names) if (fresh.getAttribute(name) === null) element.removeAttribute(name);

    // The value is set on the real element and not copied from `fresh`, which has no `<option>`s.
    const before: unknown = property && Reflect.get(element, property);
    let isSet = false;

    if (next && !isNullish(next.value)) {
      this.apply(next, operation, element, (...args) => (isSet = Reflect.set(...args)));
    }

    for (const name of names) {
      const text = fresh.getAttribute(name);

      if (text !== null && text !== element.getAttribute(name)) {
        setAttribute(element, name, text, write.namespace);
      }
    }

    // A property such as `volume` has no attribute, so nothing above has put its default back.
    if (
      property &&
      !isSet &&
      !reflections.length &&
      Object.is(before, Reflect.get(element, property))
    ) {
      this.reset(property);
    }
  }

  /** The attributes that change when a property is set, such as `class` for `className`. */
  private reflectionsOf(property: string, old: unknown): string[] {
    const probe = blankOf(this.element);

    return [old, Reflect.get(this.fresh, property)].flatMap((value) => {
      tryProperty(probe, property, value);
      return Array.from(probe.attributes, ({ name }) => name);
    });
  }

  /** Gives a property the value that it has after a fresh render. */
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

  /**
   * An empty copy, on which Ember chooses between property and attribute. The real element may have
   * gained properties since its first render: a form gets one for each named field.
   */
  private get blank(): Element {
    return (this.blankElement ??= blankOf(this.element));
  }

  private get fresh(): Element {
    return (this.freshElement ??= this.predict());
  }

  /** What a fresh render would give, with `substitute` in place of the winner of its name. */
  private predict(substitute?: Snapshot): Element {
    const { element } = this;
    const prediction = blankOf(element);

    for (const write of this.winners) {
      if (customPropertyOf(element, write.name)) continue;

      const snapshot =
        write.name === substitute?.write.name ? substitute : snapshotOf(write, element);

      // Marked as trusted, so that Ember warns of a style only when it is really written.
      const operation = operationFor({ ...write, trusting: true }, element, this.blank);
      this.apply(snapshot, operation, prediction, tryProperty);
    }

    return prediction;
  }

  /** Does to `target` what Ember does in a first render, with a stand-alone builder. */
  private apply(
    { write, value, isStatic }: Snapshot,
    operation: AttributeOperation,
    target: Element,
    setProperty: typeof tryProperty,
  ): void {
    if (isStatic) return setAttribute(target, write.name, String(value), write.namespace);

    const builder = {
      __setAttribute: (name: string, text: string, namespace: string | null): void =>
        setAttribute(target, name, text, namespace),
      __setProperty: (name: string, each: unknown): void => setProperty(target, name, each),
    };

    // SAFETY: an operation calls nothing else.
    operation.set(builder as unknown as TreeBuilder, value, this.env);
  }
}
