// Several places can set the same attribute. Each is a "write", and one of them wins. A binding
// keeps one attribute of one element in step with its winner, as the value changes or another write
// wins.
//
// Relies on: the DOM builder's `setStaticAttribute` and `setDynamicAttribute`. The second returns
// an "operation", which chooses between attribute and property, sanitizes, and can update.

import type { AttributeOperation, Environment, TreeBuilder } from '@glimmer/interfaces';

import { isNullish } from '../../basics/values.ts';
import { isInteractive } from '../core/operations.ts';
import { changeKeepingOthers } from '../core/other-copies.ts';
import type { KeepOthers, Snapshot, Write } from '../core/write.ts';
import { hasValue, type Change } from './change.ts';
import { changeCustomProperty, customPropertyOf, lateOperationFor } from './custom-elements.ts';
import { peek, propertyOf } from './dom.ts';
import { rewrite, type Rewritten } from './fresh-render.ts';
import { haveSameValue, isCurrent, snapshotOf } from './snapshot.ts';

/** One update of one element. */
export interface Update {
  env: Environment;
  takeover: { hasLost(write: Write): boolean };
  /** Set if a binding has found that its write is no longer there. */
  hasStaleWinner: boolean;
  /** The changes that have to be tidied once every value has been read. See fresh-render.ts. */
  untidy: Rewritten[];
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
    else this.operation = tree.setDynamicAttribute(name, first.value, trusting ?? false, namespace);

    this.remember(first, env);
  }

  /** `write` is the name's winner, which may be a new one. */
  update(write: Write, update: Update): void {
    const { last } = this;
    if (last?.write === write && isCurrent(last)) return;

    const next = snapshotOf(write, this.element);

    // Writing an earlier name can run a listener that takes this key away. That is no `undefined`.
    if (next.value === undefined && update.takeover.hasLost(write)) {
      update.hasStaleWinner = true;
      return;
    }

    if (last === null || !areWrittenAlike(last, next)) {
      this.replace(next, update);
    } else if (last.write === write && this.operation !== null) {
      this.updateValue(last, next, update.env);
      return;
    } else if (!haveSameValue(last, next)) {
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

  /** The same bound write has been computed again. */
  private updateValue(last: Snapshot, next: Snapshot, env: Environment): void {
    const { name, origin } = next.write;

    // As in Ember, assigning to the tracked property updates the DOM even if the value is the same.
    const wasSet = !haveSameValue(last, next) || (origin?.wasSet(name, last.revision) ?? true);

    if (!wasSet) {
      // Reusing the old snapshot spares the garbage collector, in a long list.
      Object.assign(last, next);
      return;
    }

    const keepOthers = this.keepOthersFor(next);

    if (keepOthers) keepOthers(this.element, last, next, () => this.updateAsEmber(next, env));
    else this.updateAsEmber(next, env);

    this.remember(next, env);
  }

  private updateAsEmber({ value }: Snapshot, env: Environment): void {
    // Ember skips an update to `undefined` if it has never set the property. Then the property's
    // value came from elsewhere, such as typing, and is not ours to clean up.
    const mayBeSkipped = value === undefined && !hasValue(this.last);
    const before = mayBeSkipped ? this.property() : undefined;

    this.operation!.update(value, env);

    const wasSkipped = mayBeSkipped && before === this.property();
    if (isNullish(value) && !wasSkipped) this.leftover = { value: this.property() };
  }

  /** Goes from one write to another, or to none. */
  private replace(next: Snapshot | null, update: Update): void {
    const keepOthers = this.keepOthersFor(next);
    let rewritten: Rewritten | undefined;

    const overwrite = (): void => {
      rewritten = this.overwrite(this.changeTo(next, update));
    };

    if (keepOthers) {
      // Tidying would take away again what the rule has kept.
      const hasKept = changeKeepingOthers(keepOthers, this.element, this.last, next, overwrite);
      if (hasKept) return;
    } else {
      overwrite();
    }

    if (rewritten) update.untidy.push(rewritten);
  }

  private changeTo(next: Snapshot | null, { spellings }: Update): Change {
    const { element, name } = this;
    const old = this.hasWritten() ? this.last : null;
    const { write } = (next ?? old)!;
    const lastSpelling = spellings?.get(name.toLowerCase()) ?? name;
    const customProperty = customPropertyOf(element, name);

    return {
      element,
      name,
      namespace: write.namespace,
      old,
      next,
      customProperty,
      operation: lateOperationFor(write, element, customProperty),
      wasProperty: propertyOf(this.operation) !== undefined,
      isShared: lastSpelling !== name,
    };
  }

  /** Gives what is left to tidy, if anything. */
  private overwrite(change: Change): Rewritten | undefined {
    const { old, next, customProperty, operation } = change;
    let rewritten: Rewritten | undefined;

    if (customProperty !== undefined) changeCustomProperty(change, customProperty);
    else if (old !== null || hasValue(next)) rewritten = rewrite(change);

    this.operation = next === null || next.isStatic ? null : operation;
    this.leftover = undefined;
    return rewritten;
  }

  /** A rule for merging may have its own way to make a change. */
  private keepOthersFor(next: Snapshot | null): KeepOthers | undefined {
    return next?.write.keepOthers ?? this.last?.write.keepOthers;
  }

  /** Whether there is anything to undo: a value, or a leftover that the user has not since changed. */
  private hasWritten(): boolean {
    const { last, leftover } = this;
    return hasValue(last) || (leftover !== undefined && leftover.value === this.property());
  }

  /** The present value of the property that Ember sets for this name, if it sets one. */
  private property(): unknown {
    const name = propertyOf(this.operation);
    return name === undefined ? undefined : peek(this.element, name)?.value;
  }

  /**
   * Records what has been written. Ember drops a handler that it has no property for, such as
   * `onfocusin` or any handler on SVG. For those, this also adds or removes a listener.
   */
  private remember(next: Snapshot | null, env: Environment): void {
    const old = this.last?.write.event;
    this.last = next;
    if (!isInteractive(env)) return;

    const isDropped = typeof next?.value === 'function' && propertyOf(this.operation) === undefined;
    const event = isDropped ? next.write.event : undefined;

    if (old && old !== event) this.element.removeEventListener(old, this);
    if (event) this.element.addEventListener(event, this);
  }
}

function areWrittenAlike(a: Snapshot, b: Snapshot): boolean {
  return a.isStatic === b.isStatic && (a.write.trusting ?? false) === (b.write.trusting ?? false);
}
