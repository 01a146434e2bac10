// Objects that Ember reads in a way their author cannot have meant. They render as they would on
// an invocation, so these only warn. Every call to this file is in development-only code.

import { warn } from '@ember/debug';

import { isNullish } from './values.ts';
import { blankOf, tryProperty } from './vm/attributes/blank.ts';
import { customPropertyOf } from './vm/attributes/custom-elements.ts';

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

/** Attributes for which having no value means "on", and being absent does not mean "off". */
const ON_OR_OFF = new Map([
  ['autocorrect', '"on" or "off"'],
  ['contenteditable', '"true" or "false"'],
  ['draggable', '"true" or "false"'],
  ['focusable', '"true" or "false"'],
  ['spellcheck', '"true" or "false"'],
  ['translate', '"yes" or "no"'],
  ['writingsuggestions', '"true" or "false"'],
]);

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

export function warnOfValue(helper: string, key: string, value: unknown, element: Element): void {
  // A custom element may take anything in a property of its own.
  if (isNullish(value) || customPropertyOf(element, key)) return;

  const blank = blankOf(element);
  const fault = faultOfName(key.toLowerCase(), value, blank) ?? faultOfType(key, value, blank);
  const kind = typeof value === 'object' ? 'an object' : `a ${typeof value}`;

  if (fault) warnOnce(`${helper} got ${kind} for "${key}", which ${fault}.`);
}

function faultOfName(name: string, value: NonNullable<unknown>, element: Element): string | null {
  if (name === 'style' && typeof value === 'object' && !hasText(value)) {
    return 'Ember does not turn into CSS. Write a string instead, such as htmlSafe("top: 1px")';
  }

  if (name.startsWith('aria-') && typeof value === 'boolean') {
    return 'renders as an empty attribute or as none. Write the string "true" or "false" instead';
  }

  if (SWITCHES.includes(name) && OFF.includes(value) && name in element) {
    return 'is set as a property and so turns it on. Write the boolean false instead';
  }

  if (name === 'value' && element.tagName === 'SELECT') {
    return 'a select ignores at first, as it has no options yet. Write selected on an option instead';
  }

  return null;
}

/** Tries the value on a blank element. */
function faultOfType(key: string, value: unknown, blank: Element): string | null {
  const name = key.toLowerCase();
  const isHTML = blank.namespaceURI === 'http://www.w3.org/1999/xhtml';
  const property = isHTML ? [key, name].find((each) => each in blank) : undefined;

  if (typeof value === 'boolean') {
    // A checkbox or an option may well stand for `true`.
    if (name === 'value' && typeof Reflect.get(blank, name) !== 'number') return null;
    return faultOfBoolean(name, property, value, blank);
  }

  if (typeof value !== 'string' || !property) return null;
  if (typeof Reflect.get(blank, property) !== 'number') return null;
  tryProperty(blank, property, value);

  const number = value.trim() ? Number(value) : NaN;
  const [reflected = number] = Array.from(blank.attributes, (each) => Number(each.value));

  return reflected === number
    ? null
    : 'is set as a numeric property, and so does not keep that text. Write a number instead, or give the text as a named argument';
}

function faultOfBoolean(
  name: string,
  property: string | undefined,
  value: boolean,
  blank: Element,
): string | null {
  const advice = 'Write a string instead, or null to leave it out';

  if (property && property in blank && name !== 'style') {
    tryProperty(blank, property, value);
    const result: unknown = Reflect.get(blank, property);
    const isText = typeof result === 'string' || blank.attributes.length > 0;

    if (typeof result === 'number') return 'is set as 0 or 1. Write a number instead, or null';
    if (typeof result !== 'boolean' && isText) return `is set as the text "${value}". ${advice}`;
    return null;
  }

  const words = ON_OR_OFF.get(name);
  if (words) return value ? null : `leaves the attribute out. Write the string ${words} instead`;

  return value && holdsText(name, blank) ? `renders as an empty attribute. ${advice}` : null;
}

/** Of an attribute that Ember finds no property for, such as `inputmode`. */
function holdsText(name: string, blank: Element): boolean {
  if (['class', 'for', 'style'].includes(name)) return true;

  for (const property in blank) {
    if (property.toLowerCase() !== name) continue;
    return ['string', 'number'].includes(typeof Reflect.get(blank, property));
  }

  return false;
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
