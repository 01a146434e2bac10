import { isDevelopingApp, macroCondition } from '@embroider/macros';

/** An export's name, such as "(with-attributes)". In development it is a `Call` with that text. */
export type Helper = string | Call;

export interface Call {
  toString(): string;
  /** The end of a message, such as " The target is Button." */
  where(): string;
  /** Use `notice` from vm/core/notice.ts, which lists the occasions. */
  notice(occasion: { kind: string }): void;
}

/** Throws, for example: (with-attributes) expects a valid attribute name, but got "a b". */
export function refuse(
  helper: Helper,
  expected: string,
  value: unknown,
  got = describe(value),
): never {
  // eslint-disable-next-line @typescript-eslint/restrict-template-expressions -- a `Call` has text
  const message = `${helper} expects ${expected}, but got ${got}.`;
  throw new Error(macroCondition(isDevelopingApp()) ? message + whereIs(helper) : message);
}

export function whereIs(helper: Helper): string {
  return typeof helper === 'string' ? '' : helper.where();
}

export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Object(value) !== value) return String(value);

  // `String(value)` would run the object's own code. Even these can throw, for a proxy or a getter.
  try {
    return typeof value === 'function'
      ? `function ${value.name}`
      : Object.prototype.toString.call(value);
  } catch {
    return 'an object that cannot be read';
  }
}
