// A method that was passed as a handler without being bound. The DOM calls it with the element as
// `this`, and so do we. So the mistake has to be told from the function's source.

import type { OccasionOf } from '../vm/core/notice.ts';
import type { Warning } from './warning.ts';

/** `toggle(event) {…}`. An arrow has its own `this`, and a `function` may well mean the element. */
const METHOD = /^(?:async\s+)?(?!function\b|async\b)(#?[\w$]+)\s*\(/;

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|'(\\.|[^'\\])*'|"(\\.|[^"\\])*"/g;

/** The braces that open a block or a pattern. Any other may open an object, which can have methods. */
const HARMLESS_BRACE = /(\)|=>|\b(?:else|try|const|let|var))\s*\{/g;

/** After one of these, `this.` may be mere text, or another `this`. */
const DOUBT = /[`/{]|\b(?:function|class)\b/;

export function* checkBinding({
  event,
  handler,
  element,
}: OccasionOf<'handler'>): Iterable<Warning> {
  if (typeof handler !== 'function') return;

  const source = Function.prototype.toString.call(handler);
  const method = METHOD.exec(source)?.[1];
  if (!method) return;

  // `{ click() {…} }` in an object of handlers may mean the element too.
  const mayMeanElement = method === event;
  const name = namesOnThis(source).find((each) => !mayMeanElement || !(each in element));

  if (name) {
    yield {
      mistake: `unbound ${method} for ${event}`,
      text: `got a handler for "${event}" that uses this.${name}, but is not bound, so "this" is the element. Write an arrow function instead, or use @action.`,
    };
  }
}

/** What a method surely reads from its own `this`. It is read only as far as there is no doubt. */
function namesOnThis(source: string): string[] {
  const code = source.replace(COMMENT_OR_STRING, '');
  const body = code.slice(code.search(/\)\s*\{/)).replace(HARMLESS_BRACE, '$1');
  const [sure = ''] = body.split(DOUBT);

  return Array.from(sure.matchAll(/\bthis\??\.(#?[\w$]+)/g), (match) => match[1]!);
}
