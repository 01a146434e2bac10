import { valueForRef, type Reference } from './references.ts';

/** One attribute as it is given in one place, such as `title={{this.title}}` on an invocation. */
export interface Write {
  name: string;
  namespace: string | null;
  /** A string is a static attribute, as in `title="text"`. A reference is a bound one. */
  value: Reference | string;
  /** True if it was written in triple curlies. */
  trusting?: boolean;
  /**
   * If the value is a function and the element has no DOM property such as `onclick` for it, the
   * event to pass to `addEventListener`.
   */
  event?: string;
  /** Throws or warns if a value is wrong. It gets no element for a value that is merged with others. */
  check?: (value: unknown, element?: Element) => void;
  /**
   * Where the value comes from, if it is a key of an object. Ember writes even an unchanged value
   * again when its reference is invalidated, which is how setting `value` again resets what the user
   * typed. But a new object invalidates all of its keys, and that must not erase any typing.
   */
  origin?: Origin;

  // Only the write that results from merging has these. See `Rule` below.
  merging?: { writes: Write[]; rule: Rule };
  isStatic?: () => boolean;
  keepOthers?: KeepOthers;
}

export interface Origin {
  /** Whether the value under this name has itself been set since the given revision. */
  wasSet(name: string, since: number): boolean;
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
 * It may call `overwrite`, which makes the change in the usual way. It gives false if that is all
 * that it did, and true if it has kept something.
 */
export type KeepOthers = (
  element: Element,
  old: Snapshot | null,
  next: Snapshot | null,
  overwrite: () => void,
) => boolean;

/** A write, and the value that it had at one moment. */
export interface Snapshot {
  write: Write;
  /** What the user gave. */
  given: unknown;
  /** The same, except that an object which Ember writes as text has become an `htmlSafe` string. */
  value: unknown;
  isStatic: boolean;
  /** The revision of the write's reference, which changes whenever that is computed again. */
  revision: number;
}

export function isStatic(write: Write): boolean {
  return typeof write.value === 'string' || (write.isStatic?.() ?? false);
}

export function valueOf({ value }: Write): unknown {
  return typeof value === 'string' ? value : valueForRef(value);
}

export function checkedValueOf(write: Write, element?: Element): unknown {
  const value = valueOf(write);
  write.check?.(value, element);
  return value;
}
