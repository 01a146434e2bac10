// One attribute, as one writer gives it. Copies of this addon pass these to each other, so a field
// must keep its name and meaning.

import type { Reading } from './vm/attributes/reading.ts';
import type { Reference } from './vm/references.ts';

export type Write = ValueWrite | KeyWrite;

interface AnyWrite {
  name: string;
  namespace: string | null;
  /** It was written in triple curlies. */
  trusting?: boolean;
  /** The event to listen for, if the value is a function and Ember has no property to put it in. */
  event?: string;
  /** Sees each value before the element does. */
  check?: (value: unknown, element?: Element) => void;
}

export interface ValueWrite extends AnyWrite {
  /** A string is a static attribute. */
  value: Reference | string;
  /** What the value is a mere part or product of. Setting that again says nothing of the value. */
  object?: Reference;
}

/** `{{object.key}}`, with no reference of its own, since each row of a list may have many. */
export interface KeyWrite extends AnyWrite {
  value?: undefined;
  key: string;
  followed: Followed;
  /** Is shared by all the elements that show it. */
  reading: Reading | null;
}

/** An object that is being spread, as it was when its keys were last listed. */
export interface Followed {
  /** Reading this lists the keys again, if the object has been replaced or `set`. */
  readonly list: Reference;
  readonly object: unknown;
  /** How often that has happened. */
  readonly version: number;
}

/** Makes one value of all the writes to a name. */
export type Join = (values: unknown[], writes: Write[]) => unknown;

export function isStatic(write: Write): boolean {
  return typeof write.value === 'string';
}
