// Values that Ember writes in a way that their author cannot have meant.

import { isNullish } from '../basics/values.ts';
import { blankOf, tryProperty } from '../vm/attributes/blank.ts';
import { customPropertyOf } from '../vm/attributes/custom-elements.ts';
import { propertyNamed } from '../vm/attributes/dom.ts';
import type { OccasionOf } from '../vm/core/notice.ts';
import { checkAriaName, checkRole } from './aria.ts';
import { checkCamelCase } from './camel-case.ts';
import { checkName, domEventFor, htmlNameFor } from './names.ts';
import { hasText, kindOf, type Warning } from './warning.ts';

/** Attributes that HTML switches off with a word, and whose properties take any word for true. */
const SWITCHES = ['draggable', 'spellcheck', 'translate'];
const OFF: unknown[] = ['false', 'no'];

/**
 * Attributes that need a word to turn them off. `false` only removes them, which restores the
 * default.
 */
const ON_OR_OFF = new Map([
  ['autocorrect', '"on" or "off"'],
  ['contenteditable', '"true" or "false"'],
  ['draggable', '"true" or "false"'],
  ['focusable', '"true" or "false"'],
  ['spellcheck', '"true" or "false"'],
  ['translate', '"yes" or "no"'],
  ['writingsuggestions', '"true" or "false"'],
]);

/** The checks that hold for a static attribute as well as a bound one. */
export function* checkLiteral({
  kind,
  key,
  value,
  element,
}: OccasionOf<'literal' | 'value'>): Iterable<Warning> {
  if (element && customPropertyOf(element, key) === key) return;

  yield* checkName(key);
  // JSX's names and functions have warnings of their own.
  if (element && !htmlNameFor(key) && typeof value !== 'function')
    yield* checkCamelCase(key, element);

  yield* checkAriaName(key);
  yield* checkRole(key, value, kind === 'literal');
}

/** In HTML, `required=""` turns it on. A key of an object is bound, and so sets the property to `''`. */
function* checkEmptyFlag(key: string, element: Element): Iterable<Warning> {
  const blank = blankOf(element);
  const property = propertyNamed(blank, key);

  if (
    property &&
    typeof Reflect.get(blank, property) === 'boolean' &&
    !SWITCHES.includes(property)
  ) {
    yield {
      text: `got an empty string for "${key}", which is set as a property and so turns it off. Write true instead.`,
    };
  }
}

/** There is no `element` if the value is joined with others, and so is only turned into text. */
export function* checkValue(occasion: OccasionOf<'value'>): Iterable<Warning> {
  const { key, value, element, isWrittenOut } = occasion;
  yield* checkLiteral(occasion);

  // A custom element may take anything in a property of its own.
  if (isNullish(value) || (element && customPropertyOf(element, key))) return;

  const blank = element && blankOf(element);
  const fault =
    faultAsText(key, value) ??
    (blank && (faultOfName(key.toLowerCase(), value, blank) ?? faultOfType(key, value, blank)));

  if (fault) {
    yield {
      mistake: `wrong value for ${key}`,
      text: `got ${kindOf(value)} for "${key}", which ${fault}.`,
    };
  }

  if (value === '' && element && isWrittenOut?.()) yield* checkEmptyFlag(key, element);
}

// Each of the following gives the end of that sentence, or `null` if it finds no fault.

function faultAsText(key: string, value: NonNullable<unknown>): string | null {
  const name = key.toLowerCase();
  const isTextless = (): boolean => typeof value === 'object' && !hasText(value);

  if (name === 'style' && isTextless()) {
    return 'Ember does not turn into CSS. Write a string instead, such as htmlSafe("top: 1px")';
  }

  if (name === 'class' && (isTextless() || value === true)) {
    return 'Ember does not turn into class names. Write a string instead, such as "big primary"';
  }

  if (typeof value === 'function' && !name.startsWith('on')) {
    return `is never called. To listen, write (with-listeners target ${domEventFor(key) ?? 'event'}=handler) instead`;
  }

  return null;
}

function faultOfName(name: string, value: NonNullable<unknown>, blank: Element): string | null {
  if (name.startsWith('aria-') && typeof value === 'boolean') {
    return 'renders as an empty attribute or as none. Write the string "true" or "false" instead';
  }

  if (SWITCHES.includes(name) && OFF.includes(value) && name in blank) {
    return 'is set as a property and so turns it on. Write the boolean false instead';
  }

  if (name === 'value' && blank.tagName === 'SELECT') {
    return 'a select ignores at first, as it has no options yet. Write selected on an option instead';
  }

  return null;
}

/** Tries the value on a blank element. */
function faultOfType(key: string, value: unknown, blank: Element): string | null {
  const name = key.toLowerCase();
  const isHTML = blank.namespaceURI === 'http://www.w3.org/1999/xhtml';
  const property = isHTML ? propertyNamed(blank, key) : undefined;

  if (typeof value === 'boolean') {
    // A checkbox or an option may well stand for `true`.
    if (name === 'value' && typeof Reflect.get(blank, name) !== 'number') return null;
    return faultOfBoolean(name, property, value, blank);
  }

  if (typeof value !== 'string' || !property) return null;
  if (typeof Reflect.get(blank, property) !== 'number') return null;
  tryProperty(blank, property, value);

  // Setting the property may have made an attribute. If its number differs, as when "50%" becomes
  // 0, the text was lost.
  const number = value.trim() ? Number(value) : NaN;
  const [reflected = number] = Array.from(blank.attributes, (each) => Number(each.value));

  return reflected === number
    ? null
    : 'is set as a numeric property, and so does not keep that text. Write a number instead, or put the text in quotes in the template, as in width="50%"';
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

/**
 * Whether an attribute takes text, and is not just on or off. Ember does not find the property
 * `inputMode` for `inputmode`, so this searches in any letter case.
 */
function holdsText(name: string, blank: Element): boolean {
  if (['for', 'style'].includes(name)) return true;

  for (const property in blank) {
    if (property.toLowerCase() !== name) continue;
    return ['string', 'number'].includes(typeof Reflect.get(blank, property));
  }

  return false;
}
