import type { Helper } from '../basics/errors.ts';

/** A warning is for input that renders, but not in a way that its author can have meant. */
export interface Warning {
  /** It follows the helper's name, as in "(with-attributes) got …". */
  text: string;
  /**
   * Two warnings with the same `mistake` are given once. So it names the fault and the key, but no
   * value, which may differ in each row of a list. Without it, `text` is used.
   */
  mistake?: string;
  /** The call that is at fault, if that is not the one which was being checked. */
  helper?: Helper;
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
