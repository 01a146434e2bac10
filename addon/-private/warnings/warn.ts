// Every call into this folder is in development-only code, so none of it reaches production.
// A warning is for input that renders, but not in a way that its author can have meant.

import { warn } from '@ember/debug';

const given = new Set<string>();

export function warnOnce(message: string): void {
  if (given.has(message)) return;

  given.add(message);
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
