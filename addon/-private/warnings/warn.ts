// Every call into this folder is in development-only code, so none of it reaches production.
// A warning is for input that renders, but not in a way that its author can have meant.

import { warn } from '@ember/debug';

import { whereIs, type Helper } from '../basics/errors.ts';
import { targetOf } from './calls.ts';

/** The warnings that each target has had. A test suite deletes this key to hear them again. */
const GIVEN = Symbol.for('ember-with-attributes.warnings');

const shared: typeof globalThis & { [GIVEN]?: WeakMap<object, Set<string>> } = globalThis;

/** `text` follows the helper's name, as in "(with-attributes) got …". */
export function warnOnce(helper: Helper, text: string): void {
  const message = `${String(helper)} ${text}${whereIs(helper)}`;
  const target = targetOf(helper)?.state ?? shared;
  const byTarget = (shared[GIVEN] ??= new WeakMap());
  const given = byTarget.get(target) ?? new Set();
  if (given.has(message)) return;

  byTarget.set(target, given.add(message));
  warn(message, false, { id: 'ember-with-attributes.misread-object' });
}

/**
 * Whether an object has a useful `toString`, as an `htmlSafe` string does. Arrays and plain objects
 * do not.
 */
export function hasText(value: object): boolean {
  return (
    !Array.isArray(value) && 'toString' in value && value.toString !== Object.prototype.toString
  );
}

/** For "got …" in a message. */
export function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
