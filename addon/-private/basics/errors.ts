import { isDevelopingApp, macroCondition } from '@embroider/macros';

/** An export's name, such as "(with-attributes)". In development it is a `Call` with that text. */
export type Helper = string | Call;

export interface Call {
  toString(): string;
  /** The end of a message, such as " The target is Button." */
  where(): string;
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
  if (typeof value === 'function') return `function ${value.name}`;

  // `String(value)` would run the object's own code, or throw if it has none.
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}
