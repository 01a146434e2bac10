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
}

/** Makes one value of all the writes to a name. */
export type Join = (values: unknown[], writes: Write[]) => unknown;

export function isStatic(write: Write): boolean {
  return typeof write.value === 'string';
}
