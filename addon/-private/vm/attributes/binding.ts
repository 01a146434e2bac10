// Relies on: the builder's two ways to set an attribute. The bound one gives a `DynamicAttribute`,
// which chooses between attribute and property, sanitizes, and can update.

import { isHTMLSafe } from '@ember/template';
import type { AttributeOperation, Environment, TreeBuilder } from '@glimmer/interfaces';
import {
  CONSTANT_TAG,
  consumeTag,
  track,
  validateTag,
  valueForTag,
  type Tag,
} from '@glimmer/validator';

import { isNullish } from '../../values.ts';
import { isStatic, valueOf, type Join, type Write } from '../../write.ts';
import { valueForRef } from '../references.ts';
import { propertyOf, type LateWrites, type Shown } from './late-writes.ts';
import type { Winner } from './winners.ts';

/** One name on one element, and the value that its winning writes give. */
export class Binding implements Shown {
  value: unknown;
  private writes: Write[];
  private join: Join | undefined;
  /** A static attribute has none. */
  private attribute: AttributeOperation | null = null;

  // What the value was read from.
  private object: unknown;
  private tag: Tag = CONSTANT_TAG;
  private revision = 0;

  /** The value has been read, and not yet written. */
  private isDue = false;
  private written: unknown;
  /** What Ember's update to `null` or `undefined` left in the property, such as the text "null". */
  private leftover: { value: unknown } | undefined;

  constructor(
    private readonly element: Element,
    { writes, join }: Winner,
  ) {
    this.writes = writes;
    this.join = join;
    this.compute(this.currentObject());
    this.written = this.value;
  }

  get write(): Write {
    return this.writes[this.writes.length - 1]!;
  }

  get name(): string {
    return this.write.name;
  }

  /** A class is always bound, so that others can join it. */
  get isStatic(): boolean {
    return !this.join && isStatic(this.write) && this.name !== 'class';
  }

  /** Through the builder, so that a server serializes it and a client rehydrates it. */
  render(tree: TreeBuilder, env: Environment): void {
    const { name, namespace, trusting } = this.write;

    if (this.isStatic) tree.setStaticAttribute(name, String(this.value), namespace);
    else this.attribute = tree.setDynamicAttribute(name, this.value, !!trusting, namespace);

    this.listen(env);
  }

  read(): this {
    const object = this.currentObject();
    const isReplaced = object !== this.object;

    if (!isReplaced && validateTag(this.tag, this.revision)) {
      consumeTag(this.tag);
      return this;
    }

    // Ember writes a value again when it is set again, which is how an input rejects what was
    // typed. But a new object says nothing of its keys, nor one part of what is joined.
    const { value } = this;
    this.compute(object);
    this.isDue ||= !(isReplaced || this.join) || !isSame(value, this.value);
    return this;
  }

  update(env: Environment): void {
    if (!this.isDue) return;

    const { value, written } = this;
    const before = value === undefined && this.property();
    this.attribute!.update(value, env);

    if (isNullish(value)) {
      // Ember takes a property that it has never set to be `undefined` already.
      const wasSkipped = value === undefined && isNullish(written) && before === this.property();
      if (!wasSkipped) this.leftover = { value: this.property() };
    }

    this.written = value;
    this.isDue = false;
    this.listen(env);
  }

  /** The binding for a winner of the same name. It is this one, if that has nothing new to show. */
  followedBy(winner: Winner): Binding {
    const { writes, join } = winner;
    const hasSameWrites =
      writes.length === this.writes.length && writes.every((each, at) => each === this.writes[at]);

    if (hasSameWrites && join === this.join) return this.read();

    const next = new Binding(this.element, winner);
    const isAlike =
      isSame(next.value, this.value) &&
      next.isStatic === this.isStatic &&
      next.write.event === this.write.event &&
      !next.write.trusting === !this.write.trusting;

    if (!isAlike) return next;

    const { object, tag, revision } = next;
    return Object.assign(this, { writes, join, object, tag, revision });
  }

  /** On an element that is already there. */
  replace(previous: Binding | undefined, late: LateWrites, env: Environment): void {
    this.attribute = this.isStatic ? null : late.attributeFor(this.write);
    if (this.isShowing() || previous?.isShowing()) {
      late.write(this, this.attribute, previous?.written);
    }

    previous?.stopListening();
    this.listen(env);
  }

  remove(late: LateWrites): void {
    if (this.isShowing()) late.remove(this.write, this.written);
    this.stopListening();
  }

  handleEvent(event: Event): void {
    if (typeof this.value === 'function') this.value.call(this.element, event);
  }

  private currentObject(): unknown {
    const { object } = this.write;
    return object && !this.join ? valueForRef(object) : undefined;
  }

  private compute(object: unknown): void {
    const { writes, join, element } = this;

    const tag = track(() => {
      this.value = join
        ? join(
            writes.map((write) => valueOf(write, element)),
            writes,
          )
        : valueOf(writes[0]!, element);
    });

    consumeTag(tag);
    this.object = object;
    this.tag = tag;
    this.revision = valueForTag(tag);
  }

  /** Whether the element has anything from this, that the user has not since changed. */
  private isShowing(): boolean {
    const { written, leftover } = this;
    return !isNullish(written) || (!!leftover && leftover.value === this.property());
  }

  private property(): unknown {
    const name = propertyOf(this.attribute);
    return name && Reflect.get(this.element, name);
  }

  /** Ember drops a function that it has no property for: `onfocusin`, or any handler on SVG. */
  private listen(env: Environment): void {
    const { event } = this.write;
    if (!event || !env.isInteractive || propertyOf(this.attribute)) return;

    if (typeof this.value === 'function') this.element.addEventListener(event, this);
    else this.stopListening();
  }

  private stopListening(): void {
    const { event } = this.write;
    // A server's elements have no listeners.
    if (event) this.element.removeEventListener?.(event, this);
  }
}

/** Each new object has a new `htmlSafe` style, and writing that again would erase a library's own. */
function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isHTMLSafe(a) && isHTMLSafe(b) && a.toHTML() === b.toHTML());
}
