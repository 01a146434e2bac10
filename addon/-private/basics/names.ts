// The attribute names that need care.

/** `setAttribute` throws for other names. A server would write them into its HTML unescaped. */
const VALID_NAME = /^[a-z_:\xc0-\ufffd][\w:.\xb7-\ufffd-]*$/i;

const FORBIDDEN_NAMES = new Set([
  // Ember sets these as properties, so a value could inject HTML or replace the element's prototype.
  'innerhtml',
  'outerhtml',
  'srcdoc',
  '__proto__',
  // In FastBoot's DOM these are writable properties, so binding one would change the HTML it sends.
  'nodename',
  'nodetype',
  'attributes',
  'firstchild',
  'nextsibling',
]);

/** The attributes that Ember sanitizes when they are bound. */
const URL_NAMES = new Set([
  'action',
  'background',
  'data',
  'formaction',
  'href',
  'src',
  'xlink:href',
]);

/** Names that start with "on" but are no handlers. A stem also covers longer words, like `onboarding`. */
const WORDS = new Set(['one', 'onto']);
const STEMS = ['onboard', 'once', 'ongoing', 'online', 'only', 'onset', 'onsite', 'onward'];

const XLINK = 'http://www.w3.org/1999/xlink';
const XML = 'http://www.w3.org/XML/1998/namespace';
const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** In a template, the compiler gives these attributes their namespaces. For a helper, we have to. */
const NAMESPACES = new Map([
  ['xlink:actuate', XLINK],
  ['xlink:arcrole', XLINK],
  ['xlink:href', XLINK],
  ['xlink:role', XLINK],
  ['xlink:show', XLINK],
  ['xlink:title', XLINK],
  ['xlink:type', XLINK],
  ['xml:base', XML],
  ['xml:lang', XML],
  ['xml:space', XML],
  ['xmlns', XMLNS],
  ['xmlns:xlink', XMLNS],
]);

export function isValidName(name: string): boolean {
  return VALID_NAME.test(name);
}

export function isForbiddenName(name: string): boolean {
  return FORBIDDEN_NAMES.has(name.toLowerCase());
}

export function isUrlName(name: string): boolean {
  return URL_NAMES.has(name.toLowerCase());
}

/**
 * HTML ignores case, but older Embers sanitize `href` and not `HREF`. So if an object's key is a
 * URL attribute, it is put in lower case.
 */
export function nameOfKey(key: string): string {
  return isUrlName(key) ? key.toLowerCase() : key;
}

/**
 * Whether a string under this name could run as code. A server has no DOM to ask which events
 * exist, and browsers keep adding them. So every `on…` name counts as a handler, except for
 * ordinary English words such as `online`.
 */
export function isHandlerName(name: string): boolean {
  if (!/^on[a-z]+$/i.test(name)) return false;

  const lowerCase = name.toLowerCase();
  return !WORDS.has(lowerCase) && !STEMS.some((stem) => lowerCase.startsWith(stem));
}

/** Gives "focusin" for `onfocusin` or `onFocusIn`. */
export function eventOf(name: string): string | undefined {
  return /^on[a-z]/i.test(name) ? name.slice('on'.length).toLowerCase() : undefined;
}

export function namespaceOf(name: string): string | null {
  return NAMESPACES.get(name) ?? null;
}
