// A method that was passed as a handler without being bound. The DOM calls it with the element as
// `this`, and so do we. So the mistake has to be told from the function's source.

import type { Helper } from '../basics/errors.ts';
import { warnOnce } from './warn.ts';

/** An arrow function has the `this` of the place where it was written. */
const ARROW = /^(async\s*)?(\(|[\w$]+\s*=>)/;

export function warnOfUnbound(
  helper: Helper,
  event: string,
  handler: unknown,
  element: Element,
): void {
  if (typeof handler !== 'function') return;

  const source = Function.prototype.toString.call(handler);
  if (ARROW.test(source)) return;

  // `function () {…}`, and `{ click() {…} }` in an object of handlers, may well mean the element.
  const isMethod = !/^(async\s+)?function\b/.test(source) && handler.name !== event;
  const code = source.replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  const used = Array.from(code.matchAll(/\bthis\??\.(#?[\w$]+)/g), (match) => match[1]!);
  const name = used.find((each) => isMethod || !(each in element));

  if (name) {
    warnOnce(
      helper,
      `got a handler for "${event}" that uses this.${name}, but is not bound, so "this" is the element. Write an arrow function instead, or use @action.`,
    );
  }
}
