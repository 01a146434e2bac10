import { refuse } from './errors.ts';

export type Handler = (event: Event) => unknown;

/** One empty array for all layers, since each row of a long list may have layers of its own. */
export const NONE: readonly never[] = [];

/** What stands for "no object" and "no handler", so that `(if …)` can give either. */
export function isNothing(value: unknown): value is null | undefined | false {
  return value === null || value === undefined || value === false;
}

export function assertHandler(
  value: unknown,
  helper: string,
  name: string,
): asserts value is Handler | null | undefined | false {
  if (typeof value !== 'function' && !isNothing(value)) {
    refuse(helper, `a function or nothing for ${JSON.stringify(name)}`, value);
  }
}

/** What leaves an attribute out, and a property alone. */
export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** As Ember has it, where an object with no `toString` has none. */
export function textOf(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- Ember takes any value
  return isNullish(value) || !('toString' in Object(value)) ? '' : String(value);
}
