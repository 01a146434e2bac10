import { valueForRef, type Reference } from './references.ts';

/** One attribute as it is given in one place, such as `title={{this.title}}` on an invocation. */
export interface Write {
  name: string;
  namespace: string | null;
  /** A string is a static attribute, as in `title="text"`. A reference is a bound one. */
  value: Reference | string;
  /** True if it was written in triple curlies. */
  trusting?: boolean;
  /** The event to listen for, if the value is a function and Ember has no property to put it in. */
  event?: string;
  /** Throws or warns if a value is wrong. It gets no element for a value that is merged with others. */
  check?: (value: unknown, element?: Element) => void;
  /**
   * Ember writes an unchanged value again whenever its reference is invalidated, which is how an
   * input rejects what was typed. But replacing an object invalidates all of its keys. So a write
   * can have this, to say whether its own value has been set since the given revision.
   */
  wasSet?: (since: number) => boolean;

  // The write that a rule makes has these two. See `Rule`.
  isStatic?: () => boolean;
  keepOthers?: KeepOthers;
}

/** How all the writes to one name are merged into one. `values` has the value of each write. */
export interface Rule {
  name: string;
  merge: (values: unknown[], writes: Write[]) => unknown;
  /** Whether the result of `merge` is written as a static attribute. Without this it is bound. */
  isStatic?: (result: unknown, values: unknown[], writes: Write[]) => boolean;
  keepOthers?: KeepOthers;
}

/**
 * Takes an attribute from `old` to `next`, and keeps what a modifier or a script has added to it.
 * It may call `overwrite`, which makes the change in the usual way.
 */
export type KeepOthers = (
  element: Element,
  old: Snapshot | null,
  next: Snapshot | null,
  overwrite: () => void,
) => void;

/** A write, and the value that it had at one moment. */
export interface Snapshot {
  write: Write;
  value: unknown;
  isStatic: boolean;
  /** The revision of the write's reference, which changes whenever that is computed again. */
  revision: number;
  /** If the value is an object, its text at that moment. A `URL`, for one, can be mutated. */
  text: string | null;
}

export function isStatic(write: Write): boolean {
  return typeof write.value === 'string' || !!write.isStatic?.();
}

export function valueOf({ value }: Write): unknown {
  return typeof value === 'string' ? value : valueForRef(value);
}

export function checkedValueOf(write: Write, element?: Element): unknown {
  const value = valueOf(write);
  write.check?.(value, element);
  return value;
}
