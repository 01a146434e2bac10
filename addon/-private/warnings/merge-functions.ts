// Merge functions that lose a part, or whose result is no text.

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

  // With one parameter it means to keep the first part. With `...rest` it may use more than it declares.
  const extra = parameters > 1 ? parts.slice(parameters) : [];

  if (extra.some((part) => !textOf(result).includes(part))) {
    warnOnce(
      `${subject} takes ${parameters} parts, but is called with one for each writer, and drops the later ones. Write (...parts) => … instead.`,
    );
  }
}
