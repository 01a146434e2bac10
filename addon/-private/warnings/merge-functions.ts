// A merge function that drops a value, or that returns something unusable as a string.

import type { OccasionOf } from '../vm/core/notice.ts';
import { hasText, kindOf, type Warning } from './warning.ts';

export function* checkMergeFunction({
  name,
  combine,
  parts,
  result,
}: OccasionOf<'merged'>): Iterable<Warning> {
  const subject = `got a function for "${name}" that`;

  // A function with one parameter is taken to keep only the first value on purpose.
  const parameters = combine.length;

  if (typeof result === 'object' && result && !hasText(result)) {
    yield {
      mistake: `no string for ${name}`,
      text: `${subject} returns ${kindOf(result)}. Return a string instead, such as parts.join(' ').`,
    };
  } else if (parameters > 1 && parts.length > parameters && !canSeeMore(combine)) {
    yield {
      mistake: `too few parameters for ${name}`,
      text: `${subject} takes ${parameters} parts, but was called with more (one for each place that sets the attribute) and drops the later ones. Write (...parts) => … instead.`,
    };
  }
}

/** `(a, b, ...rest)` also has a length of 2. Babel turns that into a use of `arguments`. */
function canSeeMore(combine: object): boolean {
  const source = Function.prototype.toString.call(combine);
  return /^[^)]*(\.\.\.|=(?!>))|\barguments\b|\[native code\]/.test(source);
}
