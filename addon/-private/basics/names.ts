// The attribute names that need care.

/** `setAttribute` throws for other names. A server would write them into its HTML unescaped. */
const VALID_NAME = /^[a-z_:\xc0-\ufffd][\w:.\xb7-\ufffd-]*$/i;

/** Ember sets these as properties, so a value could inject HTML or replace the element's prototype. */
const MARKUP_NAME = /^(innerHTML|outerHTML|srcdoc|__proto__)$/i;

/** In FastBoot's DOM these are writable properties, so binding one would change the HTML it sends. */
const SERVER_NAME = /^(nodeName|nodeType|attributes|firstChild|nextSibling)$/i;

/** The attributes that Ember sanitizes when they are bound. */
const URL_NAME = /^(action|background|data|formaction|href|src|xlink:href)$/i;

/** Names that start with "on" but are no handlers. Most also cover longer words, like `onboarding`. */
const WORD = /^(one$|onto$|onboard|once|ongoing|online|only|onset|onsite|onward)/i;

/** In a template, the compiler gives these attributes their namespaces. For a helper, we have to. */
const NAMESPACES: [names: RegExp, namespace: string][] = [
  [/^xlink:(actuate|arcrole|href|role|show|title|type)$/, 'http://www.w3.org/1999/xlink'],
  [/^xml:(base|lang|space)$/, 'http://www.w3.org/XML/1998/namespace'],
  [/^xmlns(:xlink)?$/, 'http://www.w3.org/2000/xmlns/'],
];

export function isValidName(name: string): boolean {
  return VALID_NAME.test(name);
}

export function isForbiddenName(name: string): boolean {
  return MARKUP_NAME.test(name) || SERVER_NAME.test(name);
}

export function isUrlName(name: string): boolean {
  return URL_NAME.test(name);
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
  return /^on[a-z]+$/i.test(name) && !WORD.test(name);
}

/** Gives "focusin" for `onfocusin` or `onFocusIn`. */
export function eventOf(name: string): string | undefined {
  return /^on[a-z]/i.test(name) ? name.slice('on'.length).toLowerCase() : undefined;
}

export function namespaceOf(name: string): string | null {
  return NAMESPACES.find(([names]) => names.test(name))?.[1] ?? null;
}
