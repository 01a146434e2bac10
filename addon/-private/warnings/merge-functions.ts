// Warns of a merge function that drops a value, or that returns something unusable as a string.

import { textOf } from '../basics/values.ts';
import { hasText, kindOf, warnOnce } from './warn.ts';

/** `parameters` is how many the function declares, and `parts` is what it was called with. */
export function warnOfMergeFunction(
  name: string,
  parameters: number,
  parts: string[],
  result: unknown,
): void {
  const subject = `(with-merging) got a function for "${name}" that`;

  if (typeof result === 'object' && result && !hasText(result)) {
    return warnOnce(
      `${subject} returns ${kindOf(result)}. Return a string instead, such as parts.join(' ').`,
    );
  }

  // A function with one parameter is taken to keep only the first value on purpose.
  const extra = parameters > 1 ? parts.slice(parameters) : [];

  // `(a, b, ...rest)` also has a length of 2, so warn only if a value is missing from the result.
  if (extra.some((part) => !textOf(result).includes(part))) {
    warnOnce(
      `${subject} takes ${parameters} parts, but was called with more (one for each place that sets the attribute) and drops the later ones. Write (...parts) => … instead.`,
    );
  }
}
