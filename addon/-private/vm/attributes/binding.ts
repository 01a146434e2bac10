// Several places can set the same attribute. Each is a "write", and one of them wins. A binding
// keeps one attribute of one element in step with its winner, as the value changes or another write
// wins.
//
// Relies on: the DOM builder's `setStaticAttribute` and `setDynamicAttribute`. The second returns
// an "operation", which chooses between attribute and property, sanitizes, and can update.

import type { AttributeOperation, Environment, TreeBuilder } from '@glimmer/interfaces';

import { isNullish } from '../../basics/values.ts';
import { isInteractive } from '../core/operations.ts';
import type { Snapshot, Write } from '../core/write.ts';
import { blankOf } from './blank.ts';
import { changeCustomProperty, customPropertyOf } from './custom-elements.ts';
import { operationFor, peek, propertyOf } from './dom.ts';
import { rewrite, type Tidy } from './fresh-render.ts';
import { haveSameValue, isCurrent, snapshotOf } from './snapshot.ts';

/** One update of one element. */
export interface Update {
  env: Environment;
  /** What is left to do once every value has been read. See fresh-render.ts. */
  tidyings: Tidy[];
  /** If names have changed, the last spelling of each that remains, under its lower case. */
  spellings?: Map<string, string>;
}

export class Binding {
  /** What was last written. */
  last: Snapshot | null = null;
  /** How Ember updates a bound value. A static one has none. */
  private operation: AttributeOperation | null = null;
  /** What Ember's update to `null` or `undefined` left in the property, such as the text "null". */
  private leftover: { value: unknown } | undefined;

  constructor(
    private readonly element: Element,
    readonly name: string,
  ) {}

  /** The first render goes through the builder, so that a server serializes it and a client rehydrates it. */
  render(first: Snapshot, tree: TreeBuilder, env: Environment): void {
    const { name, namespace, trusting } = first.write;

    if (first.isStatic) tree.setStaticAttribute(name, String(first.value), namespace);
    else this.operation = tree.setDynamicAttribute(name, first.value, !!trusting, namespace);

    this.remember(first, env);
  }

  /** `write` is the name's winner, which may be a new one. */
  update(write: Write, update: Update): void {
    const { last } = this;
    const isSameWrite = write === last?.write;
    if (isSameWrite && isCurrent(last)) return;

    const next = snapshotOf(write, this.element);

    const isNewValue = !last || !haveSameValue(last, next);
    const isAlike = last && areWrittenAlike(last, next);

    if (isSameWrite && isAlike && this.operation) {
      // As in Ember, assigning to the tracked property updates the DOM even if the value is the
      // same.
      const wasSet = isNewValue || (write.origin?.wasSet(write.name, last.revision) ?? true);

      if (!wasSet) {
        // Reusing the old snapshot spares the garbage collector, in a long list.
        Object.assign(last, next);
        return;
      }

      this.change(next, () => this.updateValue(next, update.env));
    } else if (isNewValue || !isAlike) {
      this.replace(next, update);
    }

    this.remember(next, update.env);
  }

  remove(update: Update): void {
    if (this.hasWritten()) this.replace(null, update);
    this.remember(null, update.env);
  }

  /** The DOM calls this, because `remember` adds the binding itself as a listener. */
  handleEvent(event: Event): void {
    const handler = this.last?.value;
    if (typeof handler === 'function') handler.call(this.element, event);
  }

  /** Runs `overwrite`, unless a rule for merging has its own way to make the change. */
  private change(next: Snapshot | null, overwrite: () => void): void {
    const keepOthers = next?.write.keepOthers ?? this.last?.write.keepOthers;

    if (keepOthers) keepOthers(this.element, this.last, next, overwrite);
    else overwrite();
  }

  /** Ember's own update, for a new value from the same write. */
  private updateValue({ value }: Snapshot, env: Environment): void {
    const before = value === undefined && this.property();
    this.operation!.update(value, env);
    if (!isNullish(value)) return;

    // Ember skips an update to `undefined` if it has never set the property. Then the property's
    // value came from elsewhere, such as typing, and is not ours to clean up.
    const wasSkipped =
      value === undefined && isNullish(this.last!.value) && before === this.property();
    if (!wasSkipped) this.leftover = { value: this.property() };
  }

  /** Goes from one write to another, or to none. Ember has no update for that. */
  private replace(next: Snapshot | null, update: Update): void {
    const { element, name } = this;
    const old = this.hasWritten() ? this.last : null;
    const custom = customPropertyOf(element, name);
    const wasProperty = !!propertyOf(this.operation);
    const isShared = (update.spellings?.get(name.toLowerCase()) ?? name) !== name;
    let tidy: Tidy | undefined;
    let written: string | null | undefined;

    this.change(next, () => {
      // Ember chooses between property and attribute on a blank. The real element may have gained
      // properties since its first render: a form gets one for each named field.
      const operation = operationFor(
        (next ?? old)!.write,
        element,
        custom ? element : blankOf(element),
      );

      if (custom) changeCustomProperty(element, custom, old, wasProperty, next, operation);
      else if (old || !isNullish(next?.value))
        tidy = rewrite(element, old, next, operation, isShared);

      this.operation = next?.isStatic === false ? operation : null;
      this.leftover = undefined;
      written = element.getAttribute(name);
    });

    // If a rule has put back what others added, tidying would take that away again.
    if (tidy && written === element.getAttribute(name)) update.tidyings.push(tidy);
  }

  /** Whether there is anything to undo: a value, or a leftover that the user has not since changed. */
  private hasWritten(): boolean {
    const { last, leftover } = this;
    return !isNullish(last?.value) || (!!leftover && leftover.value === this.property());
  }

  private property(): unknown {
    const name = propertyOf(this.operation);
    return name && peek(this.element, name)?.value;
  }

  /**
   * Records what has been written. Ember drops a handler that it has no property for, such as
   * `onfocusin` or any handler on SVG. For those, this also adds or removes a listener.
   */
  private remember(next: Snapshot | null, env: Environment): void {
    const old = this.last?.write.event;
    this.last = next;
    if (!isInteractive(env)) return;

    const isDropped = typeof next?.value === 'function' && !propertyOf(this.operation);
    const event = isDropped ? next.write.event : undefined;

    if (old && old !== event) this.element.removeEventListener(old, this);
    if (event) this.element.addEventListener(event, this);
  }
}

function areWrittenAlike(a: Snapshot, b: Snapshot): boolean {
  return a.isStatic === b.isStatic && !a.write.trusting === !b.write.trusting;
}
