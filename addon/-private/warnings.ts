// Objects that Ember reads in a way their author cannot have meant. They render as they would on
// an invocation, so these only warn. Every call to this file is in development-only code.

import { warn } from '@ember/debug';

/** DOM properties that JSX writes in place of attributes. To Ember each is a second name. */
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

/** Attributes that HTML switches off with a word, and whose properties take any word for true. */
const SWITCHES = ['draggable', 'spellcheck', 'translate'];
const OFF: unknown[] = ['false', 'no'];

/** Every `EmberObject` has these, and so does a plain object from another window. */
const BUILT_IN_GETTERS = ['__proto__', '_debugContainerKey', 'isDestroyed', 'isDestroying'];

export function warnOfName(helper: string, key: string): void {
  const name = CAMEL_CASED.includes(key) ? key.toLowerCase() : RENAMED.get(key);

  if (name) {
    warnOnce(
      `${helper} got the key "${key}", which overwrites "${name}" whoever wrote that. Write "${name}" instead.`,
    );
  }
}

export function warnOfValue(helper: string, key: string, value: unknown): void {
  const name = key.toLowerCase();

  if (name === 'style' && typeof value === 'object' && value && !hasText(value)) {
    warnOnce(
      `${helper} got an object for "${key}", which Ember does not turn into CSS. Write a string instead, such as htmlSafe("top: 1px").`,
    );
  } else if (name.startsWith('aria-') && typeof value === 'boolean') {
    warnOnce(
      `${helper} got a boolean for "${key}", which renders as an empty attribute or as none. Write the string "true" or "false" instead.`,
    );
  } else if (SWITCHES.includes(name) && OFF.includes(value)) {
    warnOnce(
      `${helper} got a string for "${key}", which is set as a property and so turns it on. Write the boolean false instead.`,
    );
  }
}

export function warnOfGetters(helper: string, keys: string[]): void {
  const missed = keys.filter((key) => !BUILT_IN_GETTERS.includes(key));

  if (missed.length) {
    warnOnce(
      `${helper} spreads own keys and tracked fields, and not the getters of a class: "${missed.join('", "')}". Write a plain object or a (hash) with the keys that you want instead.`,
    );
  }
}

/** As `htmlSafe` gives. */
function hasText(value: object): boolean {
  return 'toString' in value && value.toString !== Object.prototype.toString;
}

const given = new Set<string>();

function warnOnce(message: string): void {
  if (given.has(message)) return;

  given.add(message);
  warn(message, false, { id: 'ember-with-attributes.misread-object' });
}
