// Changes the writer of a name, on an element that is already there. A blank element is given all
// that a fresh render would give, and the real one is made to match it under that name.
//
// Relies on: an operation's `set` needs only two methods of the builder.

import type { AttributeOperation, Environment, TreeBuilder } from '@glimmer/interfaces';

import { isNullish } from '../../values.ts';
import type { Snapshot, Write } from '../../write.ts';
import { blankOf, tryProperty } from './blank.ts';
import { customPropertyOf } from './custom-elements.ts';
import { operationFor, propertyOf, setAttribute } from './dom.ts';
import { haveSameValue, snapshotOf } from './snapshot.ts';

/** The properties whose default is in the element's content, and the property that holds that. */
const FROM_CONTENT = new Map([
  ['SELECT value', 'selectedIndex'],
  ['SELECT selectedIndex', 'selectedIndex'],
  ['TEXTAREA value', 'value'],
]);

/** One update of one element. */
export class LateWrites {
  private blankElement: Element | undefined;
  private freshElement: Element | undefined;

  constructor(
    private readonly element: Element,
    /** All that the element is to show after the update. */
    private readonly winners: readonly Write[],
    readonly env: Environment,
  ) {}

  /** Gives the operation that updates `next`, if that is bound. */
  change(old: Snapshot | null, next: Snapshot | null): AttributeOperation | null {
    const { write } = (next ?? old)!;
    const operation = operationFor(write, this.element, this.blank);
    const isDone =
      old && next
        ? this.changeOnlyForm(old, next, propertyOf(operation))
        : !old && isNullish(next?.value);

    if (!isDone) this.matchFresh(write, old, next, operation);

    return next && !next.isStatic ? operation : null;
  }

  /**
   * `value="a"` and `value={{"a"}}` differ in the attribute alone, so typed text stays when one
   * replaces the other. Gives false for writes that differ in more, as they do for `draggable`.
   */
  private changeOnlyForm(old: Snapshot, next: Snapshot, property: string | undefined): boolean {
    if (old.isStatic === next.isStatic || !haveSameValue(old, next)) return false;

    const { element, fresh } = this;
    const stale = this.predict(old);
    const read = (from: Element): unknown => property && Reflect.get(from, property);
    if (!Object.is(read(stale), read(fresh))) return false;

    const { name, namespace } = next.write;
    const text = fresh.getAttribute(name);
    if (text === stale.getAttribute(name)) return true;

    const kept = read(element);
    if (text === null) element.removeAttribute(name);
    else setAttribute(element, name, text, namespace);

    if (property && !Object.is(kept, read(element))) Reflect.set(element, property, kept);
    return true;
  }

  /** An attribute is never removed on the way, as losing `tabindex` or `href` can blur an element. */
  private matchFresh(
    write: Write,
    old: Snapshot | null,
    next: Snapshot | null,
    operation: AttributeOperation,
  ): void {
    const { element, fresh } = this;
    const property = propertyOf(operation);
    const reflections = property ? this.reflectionsOf(property, old?.value) : [];
    const names = [write.name, ...reflections];

    for (const name of names) if (fresh.getAttribute(name) === null) element.removeAttribute(name);

    // The real element is given the value itself, and may know better, as a select does.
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

  /** Ember chooses between attribute and property before a form has fields to shadow its names. */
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

      // As trusted, since only the real write should warn of a style.
      const operation = operationFor({ ...write, trusting: true }, element, this.blank);
      this.apply(snapshot, operation, prediction, tryProperty);
    }

    return prediction;
  }

  /** What a first render does, through a builder that writes straight to the target. */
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
