import { htmlSafe } from '@ember/template';

import { refuse, type Helper } from './errors.ts';

export type Handler = (event: Event) => unknown;

/** A function for `withMerging`, called as `merge('p-2', 'p-4')`: one string for each value. */
export type MergeFunction = (...values: string[]) => unknown;

/** Shared, so that each row of a long list does not allocate empty arrays of its own. */
export const NONE: readonly never[] = [];

/**
 * `null`, `undefined` and `false` are accepted in place of an object or a handler, so that `(if
 * condition handler)` works.
 */
export function isNothing(value: unknown): value is null | undefined | false {
  return isNullish(value) || value === false;
}

export function assertHandler(
  value: unknown,
  helper: Helper,
  name: string,
): asserts value is Handler | null | undefined | false {
  if (typeof value !== 'function' && !isNothing(value)) {
    refuse(helper, `a function or nothing for ${JSON.stringify(name)}`, value);
  }
}

export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

const SAFE_STRING_PROTOTYPE = /* @__PURE__ */ Reflect.getPrototypeOf(/* @__PURE__ */ htmlSafe(''));

/** Whether `htmlSafe` made it. Ember's `isHTMLSafe` also accepts any object with a `toHTML`. */
export function isSafeString(value: unknown): boolean {
  return isObject(value) && Reflect.getPrototypeOf(value) === SAFE_STRING_PROTOTYPE;
}

/** Such an object may be mutated, and turning it into text runs the user's `toString`. */
export function isUsersObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !isSafeString(value);
}

/** An empty one if the object has no such key of its own. */
export function descriptorOf(
  object: unknown,
  key: string,
): { value?: unknown; get?: unknown; writable?: boolean } {
  return Object.getOwnPropertyDescriptor(object, key) ?? {};
}

export function haveSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** The text that Ember would write. For an object with no `toString`, that is the empty string. */
export function textOf(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- Ember takes any value
  return isNullish(value) || !('toString' in Object(value)) ? '' : String(value);
}

/** The text that a value adds to an attribute. `null`, `undefined` and booleans add none. */
export function partOf(value: unknown): string {
  return typeof value === 'boolean' ? '' : textOf(value);
}

/** Splits on ASCII white space, as HTML does. `\s` would also match a no-break space. */
export function tokensOf(text: string | null): string[] {
  return text?.match(/[^ \t\n\f\r]+/g) ?? [];
}
