// Relies on: `track` gives a tag for all that was read, which is invalid once any of that is set.

import { isHTMLSafe } from '@ember/template';
import {
  CONSTANT_TAG,
  consumeTag,
  track,
  validateTag,
  valueForTag,
  type Tag,
} from '@glimmer/validator';

import type { Write } from '../../write.ts';
import { getKey } from '../objects.ts';
import { isConstRef, valueForRef } from '../references.ts';

export function valueOf(write: Write, element?: Element): unknown {
  if (typeof write.value === 'string') return write.value;

  // Reading a key does not depend on which object is there, so that is read too.
  if (write.value === undefined) valueForRef(write.followed.list);
  const value = write.value ? valueForRef(write.value) : readingOf(write).value;

  write.check?.(value, element);
  return value;
}

export function readingOf(write: Write): Reading {
  return (
    write.value === undefined ? (write.reading ??= new Reading(write)) : new Reading(write)
  ).refresh();
}

/** The value of a write, and when it is to be written. */
export class Reading {
  value: unknown;
  /** Goes up whenever it is. */
  turn = 0;

  private tag: Tag = CONSTANT_TAG;
  private revision = valueForTag(CONSTANT_TAG);
  private object: unknown;
  private version = -1;

  constructor(private readonly write: Write) {}

  refresh(): this {
    const { write } = this;
    const followed = write.value === undefined ? write.followed : undefined;
    const version = followed?.version ?? 0;
    const wasSet = !validateTag(this.tag, this.revision);

    if (wasSet || version !== this.version) {
      const { value } = this;
      this.tag = track(() => (this.value = read(write)));

      // Ember writes a value again when it is set again, which is how an input rejects what was
      // typed. But a new object says nothing of its keys.
      const wasSetAgain = wasSet && followed?.object === this.object && !isPart(write);
      if (wasSetAgain || !isSame(value, this.value)) this.turn++;

      this.revision = valueForTag(this.tag);
      this.object = followed?.object;
      this.version = version;
    }

    consumeTag(this.tag);
    return this;
  }
}

function read(write: Write): unknown {
  if (write.value === undefined) return getKey(write.followed.object, write.key);
  return typeof write.value === 'string' ? write.value : valueForRef(write.value);
}

function isPart(write: Write): boolean {
  return write.value !== undefined && write.object !== undefined && !isConstRef(write.object);
}

/** Each new object has a new `htmlSafe` style, and writing that again would erase a library's own. */
export function isSame(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isHTMLSafe(a) && isHTMLSafe(b) && a.toHTML() === b.toHTML());
}
