// Reads the text of a `style`. The browser does the parsing, on the style of a blank.

/** What a style has under one longhand, such as `margin-top`. */
export interface Value {
  /** It is empty for `--name: ;`, and for the parts of a shorthand that has a `var()`. */
  text: string;
  priority: string;
}

export type Values = Map<string, Value>;

/** One `name: value`, as it was written. */
export interface Declaration {
  text: string;
  priority: string;
  /** The longhands that it sets. */
  names: string[];
  /** The names and values with which `setProperty` does the same. */
  settings: [name: string, value: string][];
}

export interface ParsedStyle {
  text: string;
  values: Values;
  /** Important ones come last, so each beats those before it. */
  declarations: Declaration[];
  /** For each longhand, the declaration that gives it its value. */
  sources: Map<string, Declaration>;
}

/** This overwrites `scratch`. */
export function parseStyle(text: string, scratch: CSSStyleDeclaration): ParsedStyle {
  const all = split(text, scratch).flatMap((each) => parseDeclaration(each, scratch) ?? []);
  const declarations = [
    ...all.filter(({ priority }) => priority === ''),
    ...all.filter(({ priority }) => priority !== ''),
  ];

  const sources = new Map<string, Declaration>();
  for (const each of declarations) for (const name of each.names) sources.set(name, each);

  scratch.cssText = text;
  return { text, values: valuesOf(scratch), declarations, sources };
}

export function valuesOf(style: CSSStyleDeclaration): Values {
  return new Map(Array.from(style, (name) => [name, valueIn(style, name)]));
}

function valueIn(style: CSSStyleDeclaration, name: string): Value {
  return { text: style.getPropertyValue(name), priority: style.getPropertyPriority(name) };
}

export function isSame(a: Value | undefined, b: Value | undefined): boolean {
  return a?.text === b?.text && a?.priority === b?.priority;
}

/**
 * Whether one of the later names competes with this one, as `margin-left` does with
 * `margin-inline-start`. Only then does a browser move a name to the end when it is set again.
 */
export function isOverriddenBy(
  name: string,
  later: string[],
  scratch: CSSStyleDeclaration,
): boolean {
  if (later.length === 0) return false;

  // The browser does not say what a name such as `-webkit-writing-mode` competes with.
  if ([name, ...later].some((each) => /^-[a-z]/.test(each))) return true;

  scratch.cssText = '';
  for (const each of [name, ...later, name]) scratch.setProperty(each, 'initial');
  return scratch.item(0) !== name;
}

/** `trimStart` would also take a no-break space, which makes a declaration invalid. */
const CSS_SPACE = /^[ \t\n\f\r]+/;

/**
 * Declarations are parsed one by one, because `margin: var(--gap)` cannot be read back once a later
 * `margin-top` overrides it. A marker after each unescaped semicolon shows which of them end one.
 */
function split(text: string, scratch: CSSStyleDeclaration): string[] {
  scratch.cssText = text.replace(/\\.|;/gs, (found, at: number) =>
    found === ';' ? `;--cut-at-${at}:0;` : found,
  );

  const ends = [...scratch].flatMap((name) => name.split('--cut-at-').slice(1)).map(Number);
  const starts = [0, ...ends.map((end) => end + 1)];
  return starts.map((start, at) => text.slice(start, ends[at]).replace(CSS_SPACE, ''));
}

function parseDeclaration(text: string, scratch: CSSStyleDeclaration): Declaration | null {
  scratch.cssText = text;
  const names = [...scratch];
  if (names.length === 0) return null;

  // A shorthand is listed under the names of its parts, but with `var()` it alone has the value.
  const shorthand = names.length > 1 ? [scratch.cssText.split(':')[0]!] : [];

  const settings: Declaration['settings'] = [...shorthand, ...names].map((name) => [
    name,
    scratch.getPropertyValue(name),
  ]);

  const priority = scratch.getPropertyPriority(names[0]!);
  return { text, priority, names, settings: [...settings, ...asWritten(text, priority, scratch)] };
}

const COMMENT = String.raw`/\*(?:(?!\*/).)*\*/`;
const GAP = String.raw`(?:\s|${COMMENT})*`;
const NAME_AND_VALUE = new RegExp(`^${GAP}(-?[a-z][a-z-]*)${GAP}:(.+)`, 'is');
const IMPORTANT = new RegExp(`!${GAP}important${GAP}$`, 'is');

/**
 * The browser gives numbers back rounded to six digits, so the value is also set as it was written.
 * `scratch` has the declaration, and shows whether that means the same. A custom property is never
 * rounded.
 */
function asWritten(
  text: string,
  priority: string,
  scratch: CSSStyleDeclaration,
): Declaration['settings'] {
  const [, name, rest] = NAME_AND_VALUE.exec(text) ?? [];
  if (!name || !rest) return [];

  const value = priority === '' ? rest : rest.replace(IMPORTANT, '');
  const parsed = scratch.cssText;
  scratch.setProperty(name, value, priority);

  return scratch.cssText === parsed ? [[name, value]] : [];
}
