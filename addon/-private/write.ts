import type { Reference } from './vm/references.ts';

/** One attribute from one writer, such as `title={{this.title}}` on an invocation. */
export interface Write {
  name: string;
  namespace: string | null;
  /** A string is a static attribute, as in `title="text"`. A reference is a bound one. */
  value: Reference | string;
  /** It was written in triple curlies. */
  trusting?: boolean;
  /** The event to listen for, if the value is a function and Ember has no property to put it in. */
  event?: string;
  /** Sees each value before the element does, and may throw or warn. */
  check?: (value: unknown, element?: Element) => void;
  /**
   * Ember writes an unchanged value again whenever its reference is invalidated, which is how an
   * input rejects what was typed. A write whose reference is invalidated too often has this, to say
   * whether the value itself has been set since the given revision.
   */
  wasSet?: (since: number) => boolean;
  /** Whether the reference's present value is to be written as a static attribute all the same. */
  isStatic?: () => boolean;
  keepOthers?: KeepOthers;
}

/** A write, and the value that it had at one moment. */
export interface Snapshot {
  write: Write;
  value: unknown;
  isStatic: boolean;
  revision: number;
  /** If the value is an object, its text at that moment. A `URL`, for one, can be mutated. */
  text: string | null;
}

/** Goes from `old` to `next` without losing what others added. `overwrite` is the usual way. */
export type KeepOthers = (
  element: Element,
  old: Snapshot | null,
  next: Snapshot | null,
  overwrite: () => void,
) => void;

/** How all the writes to one name become one. */
export interface Join {
  name: string;
  value: (values: unknown[], writes: Write[]) => unknown;
  /** Whether what `value` gave is written as a static attribute. */
  isStatic?: (result: unknown, values: unknown[], writes: Write[]) => boolean;
  keepOthers?: KeepOthers;
}

export function isStatic(write: Write): boolean {
  return typeof write.value === 'string' || !!write.isStatic?.();
}
