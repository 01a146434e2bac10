// Names of attributes and events that are spelt as JSX spells them.

import type { Warning } from './warning.ts';

/** JSX's names. Ember treats `className` and `class` as unrelated, so one overwrites the other. */
const RENAMED = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
]);

const CAMEL_CASED = [
  'accessKey',
  'autoCapitalize',
  'autoComplete',
  'autoFocus',
  'autoPlay',
  'colSpan',
  'contentEditable',
  'crossOrigin',
  'dateTime',
  'enterKeyHint',
  'inputMode',
  'maxLength',
  'minLength',
  'noValidate',
  'readOnly',
  'referrerPolicy',
  'rowSpan',
  'spellCheck',
  'srcSet',
  'tabIndex',
];

/** Events that every browser fires, though an element may have no `on…` property for them. */
const UNLISTED_EVENTS =
  /^(focus(in|out)|composition(start|update|end)|touch(start|move|end|cancel))$/;

/** HTML's name for one of JSX's, or `undefined` for any other key. */
export function htmlNameFor(key: string): string | undefined {
  return CAMEL_CASED.includes(key) ? key.toLowerCase() : RENAMED.get(key);
}

export function* checkName(key: string): Iterable<Warning> {
  const name = htmlNameFor(key);

  if (name) {
    yield {
      text: `got the key "${key}", which overwrites any "${name}" that is set elsewhere. Write "${name}" instead.`,
    };
  }
}

/**
 * An unknown name may be a custom event, so this warns only of variants of built-in ones, like
 * `onClick`.
 */
export function* checkEventName(key: string): Iterable<Warning> {
  const event = domEventFor(key);

  if (event && event !== key) {
    yield {
      text: `got a handler for "${key}", but the browser calls that event "${event}". Write "${event}" instead.`,
    };
  }
}

/**
 * Gives "mousedown" for `mousedown`, `mouseDown` or `onMouseDown`. Without a DOM it gives
 * `undefined`.
 */
export function domEventFor(key: string): string | undefined {
  if (typeof HTMLElement === 'undefined') return undefined;

  const event = key.toLowerCase().replace(/^on/, '').replace('doubleclick', 'dblclick');
  return `on${event}` in HTMLElement.prototype || UNLISTED_EVENTS.test(event) ? event : undefined;
}
