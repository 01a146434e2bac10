import { untrack } from '../vm/core/references.ts';

/** The addon's own tests put a function here, so that a check which throws fails the test. */
const ON_FAILURE = Symbol.for('ember-with-attributes.failed-check');

const shared: typeof globalThis & { [ON_FAILURE]?: (error: unknown) => void } = globalThis;

/** Runs code that only development has. It tracks nothing, and gives `undefined` if it throws. */
export function harmlessly<Result>(action: () => Result): Result | undefined {
  try {
    return untrack(action);
  } catch (error) {
    shared[ON_FAILURE]?.(error);
    return undefined;
  }
}
