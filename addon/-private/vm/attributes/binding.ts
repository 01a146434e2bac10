// Relies on: the builder's two ways to set an attribute. The bound one gives a `DynamicAttribute`,
// which chooses between attribute and property, sanitizes, and can update.

import type { AttributeOperation, Environment, TreeBuilder } from '@glimmer/interfaces';

import { isNullish } from '../../values.ts';
import { isStatic, type Write } from '../../write.ts';
import { propertyOf, type LateWrites, type Shown } from './late-writes.ts';
import { isSame, readingOf, type Reading } from './reading.ts';

/** One name on one element, and the write that wins it. */
export class Binding implements Shown {
  private reading: Reading;
  /** A static attribute has none. */
  private attribute: AttributeOperation | null = null;

  // What was last written, and in which of the reading's turns.
  private written: unknown;
  private turn: number;
  /** What Ember's update to `null` or `undefined` left in the property, such as the text "null". */
  private leftover: { value: unknown } | undefined;

  constructor(
    private readonly element: Element,
    public write: Write,
  ) {
    this.reading = readingOf(write);
    this.written = this.reading.value;
    this.turn = this.reading.turn;
    write.check?.(this.written, element);
  }

  get value(): unknown {
    return this.reading.value;
  }

  /** Through the builder, so that a server serializes it and a client rehydrates it. */
  render(tree: TreeBuilder, env: Environment): void {
    const { name, value, namespace, trusting } = this.write;

    if (typeof value === 'string') tree.setStaticAttribute(name, value, namespace);
    else this.attribute = tree.setDynamicAttribute(name, this.value, !!trusting, namespace);

    this.listen(env);
  }

  read(): this {
    if (this.reading.refresh().turn !== this.turn) this.write.check?.(this.value, this.element);
    return this;
  }

  update(env: Environment): void {
    const { value, turn } = this.reading;
    if (turn === this.turn) return;

    const before = value === undefined && this.property();
    this.attribute!.update(value, env);

    if (isNullish(value)) {
      // Ember takes a property that it has never set to be `undefined` already.
      const wasSkipped =
        value === undefined && isNullish(this.written) && before === this.property();
      if (!wasSkipped) this.leftover = { value: this.property() };
    }

    this.written = value;
    this.turn = turn;
    this.listen(env);
  }

  /** The binding for the name's new winner. It is this one, if that has nothing new to show. */
  followedBy(write: Write): Binding {
    if (write === this.write) return this.read();

    const next = new Binding(this.element, write);
    const isAlike =
      isSame(next.value, this.written) &&
      isStatic(write) === isStatic(this.write) &&
      write.event === this.write.event &&
      !write.trusting === !this.write.trusting;

    if (!isAlike) return next;

    this.write = write;
    this.reading = next.reading;
    this.turn = next.turn;
    return this;
  }

  /** On an element that is already there. */
  replace(previous: Binding | undefined, late: LateWrites, env: Environment): void {
    const attribute = late.attributeFor(this.write, this.write.trusting);
    if (!isStatic(this.write)) this.attribute = attribute;
    if (this.isShowing() || previous?.isShowing()) late.change(this, attribute, previous?.written);

    previous?.stopListening();
    this.listen(env);
  }

  remove(late: LateWrites): void {
    const { write, written } = this;

    if (this.isShowing()) late.change({ write, value: null }, late.attributeFor(write), written);
    this.stopListening();
  }

  handleEvent(event: Event): void {
    if (typeof this.written === 'function') this.written.call(this.element, event);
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

    if (typeof this.written === 'function') this.element.addEventListener(event, this);
    else this.stopListening();
  }

  private stopListening(): void {
    const { event } = this.write;
    // A server's elements have no listeners.
    if (event) this.element.removeEventListener?.(event, this);
  }
}
