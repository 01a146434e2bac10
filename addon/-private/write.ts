// One attribute, as one writer gives it. Copies of this addon pass these to each other, so a field
// must keep its name and meaning.

import { getProp, valueForRef, type Reference } from './vm/references.ts';

export type Write = ValueWrite | KeyWrite;

interface AnyWrite {
  name: string;
  namespace: string | null;
  /** It was written in triple curlies. */
  trusting?: boolean;
  /** The object that it is a key of, if another object can take that one's place. */
  object?: Reference;
  /** The event to listen for, if the value is a function and Ember has no property to put it in. */
  event?: string;
  /** Sees each value before the element does. */
  check?: (value: unknown, element?: Element) => void;
}

interface ValueWrite extends AnyWrite {
  /** A string is a static attribute. */
  value: Reference | string;
}

/** `{{object.key}}`, with no reference of its own, since each row of a list may have many. */
interface KeyWrite extends AnyWrite {
  value?: undefined;
  object: Reference;
  key: string;
}

/** Makes one value of all the writes to a name. */
export type Join = (values: unknown[], writes: Write[]) => unknown;

export function isStatic(write: Write): boolean {
  return typeof write.value === 'string';
}

export function valueOf(write: Write, element?: Element): unknown {
  if (typeof write.value === 'string') return write.value;

  const value =
    write.value === undefined
      ? getProp(valueForRef(write.object) || {}, write.key)
      : valueForRef(write.value);

  write.check?.(value, element);
  return value;
}
