// Warns of a merge function that drops a value, or that returns something unusable as a string.

import type { Helper } from '../basics/errors.ts';
import { hasText, kindOf, warnOnce } from './warn.ts';

type MergeFunction = (...parts: string[]) => unknown;

/** Gives a rule that does the same, and also warns. */
export function watched(
  helper: Helper,
  name: string,
  combine: true | MergeFunction,
): true | MergeFunction {
  if (combine === true) return true;

  return (...parts) => {
    const result = combine(...parts);
    warnOfCall(helper, name, combine, parts, result);
    return result;
  };
}

function warnOfCall(
  helper: Helper,
  name: string,
  combine: MergeFunction,
  parts: string[],
  result: unknown,
): void {
  const subject = `got a function for "${name}" that`;

  if (typeof result === 'object' && result && !hasText(result)) {
    return warnOnce(
      helper,
      `${subject} returns ${kindOf(result)}. Return a string instead, such as parts.join(' ').`,
    );
  }

  // A function with one parameter is taken to keep only the first value on purpose.
  const parameters = combine.length;

  if (parameters > 1 && parts.length > parameters && !canSeeMore(combine)) {
    warnOnce(
      helper,
      `${subject} takes ${parameters} parts, but was called with more (one for each place that sets the attribute) and drops the later ones. Write (...parts) => … instead.`,
    );
  }
}

/** `(a, b, ...rest)` also has a length of 2. Babel turns that into a use of `arguments`. */
function canSeeMore(combine: object): boolean {
  const source = Function.prototype.toString.call(combine);
  return /^[^)]*(\.\.\.|=(?!>))|\barguments\b|\[native code\]/.test(source);
}
