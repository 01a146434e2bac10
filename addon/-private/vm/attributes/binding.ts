// Relies on: the builder's two ways to set an attribute. The bound one gives an operation, which
// chooses between attribute and property, sanitizes, and can update.

import type { AttributeOperation, Environment, TreeBuilder } from '@glimmer/interfaces';

import { isNullish } from '../../values.ts';
import type { Snapshot, Write } from '../../write.ts';
import { CustomProperty, customPropertyOf } from './custom-elements.ts';
import { peek, propertyOf } from './dom.ts';
import type { LateWrites } from './late-writes.ts';
import { haveSameValue, isCurrent, snapshotOf } from './snapshot.ts';

/** One name on one element, for as long as anything writes to it. */
export class Binding {
  /** What was last written. */
  private shown: Snapshot | null = null;
  /** How Ember updates a bound value. A static one has none. */
  private operation: AttributeOperation | null = null;
  /** What Ember's update to `null` or `undefined` left in the property, such as the text "null". */
  private leftover: { value: unknown } | undefined;

  constructor(
    private readonly element: Element,
    readonly name: string,
  ) {}

  /** Through the builder, so that a server serializes it and a client rehydrates it. */
  render(first: Snapshot, tree: TreeBuilder, env: Environment): void {
    const { name, namespace, trusting } = first.write;

    if (first.isStatic) tree.setStaticAttribute(name, String(first.value), namespace);
    else this.operation = tree.setDynamicAttribute(name, first.value, !!trusting, namespace);

    this.show(first, env);
  }

  /** `write` is the name's winner, which may be a new one. */
  update(write: Write, late: LateWrites): void {
    const { shown } = this;
    const isSameWrite = write === shown?.write;
    if (isSameWrite && isCurrent(shown)) return;

    const next = snapshotOf(write, this.element);

    if (!shown || !areWrittenAlike(shown, next)) {
      this.change(next, () => this.replace(next, late));
    } else if (!isSameWrite || !this.operation) {
      if (!haveSameValue(shown, next)) this.change(next, () => this.replace(next, late));
    } else if (!haveSameValue(shown, next) || (write.wasSet?.(shown.revision) ?? true)) {
      this.change(next, () => this.rewrite(next, late.env));
    }

    this.show(next, late.env);
  }

  remove(late: LateWrites): void {
    if (this.isShowing()) this.change(null, () => this.replace(null, late));
    this.show(null, late.env);
  }

  handleEvent(event: Event): void {
    const handler = this.shown?.value;
    if (typeof handler === 'function') handler.call(this.element, event);
  }

  private change(next: Snapshot | null, overwrite: () => void): void {
    const keepOthers = next?.write.keepOthers ?? this.shown?.write.keepOthers;

    if (keepOthers) keepOthers(this.element, this.shown, next, overwrite);
    else overwrite();
  }

  /** A new value from the same writer is Ember's own update. */
  private rewrite({ value }: Snapshot, env: Environment): void {
    const before = value === undefined && this.property();
    this.operation!.update(value, env);
    if (!isNullish(value)) return;

    // Ember takes a property that it has never set to be `undefined` already.
    const wasSkipped =
      value === undefined && isNullish(this.shown!.value) && before === this.property();
    if (!wasSkipped) this.leftover = { value: this.property() };
  }

  /** Ember has no update from one writer to another, so this goes by what a fresh render gives. */
  private replace(next: Snapshot | null, late: LateWrites): void {
    const { element, name, operation } = this;
    const old = this.isShowing() ? this.shown : null;
    const custom = customPropertyOf(element, name);

    this.operation = custom
      ? new CustomProperty(element, custom).change(old, !!propertyOf(operation), next, late.env)
      : late.change(old, next);
    this.leftover = undefined;
  }

  /** Whether the element has anything from this binding, that the user has not since changed. */
  private isShowing(): boolean {
    const { shown, leftover } = this;
    return !isNullish(shown?.value) || (!!leftover && leftover.value === this.property());
  }

  private property(): unknown {
    const name = propertyOf(this.operation);
    return name && peek(this.element, name)?.value;
  }

  /** Also listens, where Ember would drop a function: for `onfocusin`, or any handler on SVG. */
  private show(next: Snapshot | null, env: Environment): void {
    const old = this.shown?.write.event;
    this.shown = next;
    if (!env.isInteractive) return;

    const isDropped = typeof next?.value === 'function' && !propertyOf(this.operation);
    const event = isDropped ? next.write.event : undefined;

    if (old && old !== event) this.element.removeEventListener(old, this);
    if (event) this.element.addEventListener(event, this);
  }
}

function areWrittenAlike(a: Snapshot, b: Snapshot): boolean {
  return a.isStatic === b.isStatic && !a.write.trusting === !b.write.trusting;
}
