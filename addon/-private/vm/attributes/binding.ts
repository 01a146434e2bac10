// Relies on: the builder's two ways to set an attribute. The bound one gives a `DynamicAttribute`,
// which chooses between attribute and property, sanitizes, and can update.

import { isHTMLSafe } from '@ember/template';
import type { AttributeOperation, Environment, TreeBuilder } from '@glimmer/interfaces';

import type { Write } from '../../layer.ts';
import { valueForRef, wasSetSince } from '../references.ts';
import { clear, isProperty, setBound, setStatic } from './late-writes.ts';

/** One name on one element, and the writes that it shows: the last one, or every `class`. */
export class Binding {
  /** A static attribute has none. */
  private attribute: AttributeOperation | null = null;
  private value: unknown;

  constructor(
    private readonly element: Element,
    private writes: Write[],
  ) {
    this.value = valueOf(writes);
  }

  get last(): Write {
    return this.writes[this.writes.length - 1]!;
  }

  /** Through the builder, so that a server serializes it and a client rehydrates it. */
  render(tree: TreeBuilder, env: Environment): void {
    const { name, namespace, trusting = false } = this.last;

    if (isStatic(this.last)) tree.setStaticAttribute(name, String(this.value), namespace);
    else this.attribute = tree.setDynamicAttribute(name, this.value, trusting, namespace);

    this.listen(env);
  }

  /** On an element that is already there, in place of what `previous` wrote. */
  renderLate(previous: Binding | undefined, env: Environment): void {
    const { element, last, value } = this;

    if (isStatic(last)) setStatic(element, last, previous?.attribute, env);
    else this.attribute = setBound(element, last, value, previous?.attribute, env);

    this.listen(env);
  }

  update(env: Environment, since: number): void {
    if (!this.attribute) return;

    const value = valueOf(this.writes);
    if (isSame(value, this.value) && !wasSetAgain(this.writes, since)) return;

    this.value = value;
    this.attribute.update(value, env);
    this.listen(env);
  }

  remove(env: Environment): void {
    this.stopListening();
    clear(this.element, this.last.name, this.attribute, env);
  }

  has(writes: Write[]): boolean {
    return (
      writes.length === this.writes.length &&
      writes.every((write, index) => write === this.writes[index])
    );
  }

  /** Follows other writes from now on, if they give just what the element already has. */
  tryToAdopt(writes: Write[]): boolean {
    const [mine, theirs] = [this.last, writes[writes.length - 1]!];
    const isAlike =
      isSame(valueOf(writes), this.value) &&
      isStatic(theirs) === isStatic(mine) &&
      theirs.event === mine.event &&
      !theirs.trusting === !mine.trusting;

    if (isAlike) this.writes = writes;
    return isAlike;
  }

  handleEvent(event: Event): void {
    if (typeof this.value === 'function') this.value.call(this.element, event);
  }

  stopListening(): void {
    const { event } = this.last;
    // A server's elements have no listeners.
    if (event) this.element.removeEventListener?.(event, this);
  }

  /** Ember drops a function that it has no property for: `onfocusin`, or any handler on SVG. */
  private listen(env: Environment): void {
    const { event } = this.last;
    if (!event || !env.isInteractive || isProperty(this.attribute)) return;

    if (typeof this.value === 'function') this.element.addEventListener(event, this);
    else this.stopListening();
  }
}

/** Each new object has a new `htmlSafe` style, and writing that again would erase a library's own. */
function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isHTMLSafe(a) && isHTMLSafe(b) && a.toHTML() === b.toHTML());
}

/** A class is always bound, so that others can join it. */
function isStatic({ name, value }: Write): boolean {
  return typeof value === 'string' && name !== 'class';
}

function valueOf(writes: Write[]): unknown {
  if (writes.length === 1) return read(writes[0]!);

  // As the VM joins classes.
  if (writes.every(({ value }) => typeof value === 'string')) return writes.map(read).join(' ');
  return writes.map(read).map(classText).filter(Boolean).join(' ') || null;
}

function read({ value }: Write): unknown {
  return typeof value === 'string' ? value : valueForRef(value);
}

function classText(value: unknown): string {
  const hasText = value !== null && value !== undefined && 'toString' in Object(value);
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- Ember takes any value
  return hasText ? String(value) : '';
}

/**
 * Ember writes a value again when it is set again, which is how an input rejects what was typed.
 * But a new object says nothing of its keys, so there only a different value counts.
 */
function wasSetAgain(writes: Write[], since: number): boolean {
  return writes.some(
    ({ value, object }) =>
      typeof value !== 'string' &&
      wasSetSince(value, since) &&
      !(object && wasSetSince(object, since)),
  );
}
