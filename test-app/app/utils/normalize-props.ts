import { htmlSafe, type SafeString } from '@ember/template';

type Value = string | number | boolean;
type Listener = (event: Event) => void;
type Style = Record<string, string | number | undefined>;

/** One object for `withAttributes`, and one for `withListeners`. */
export interface Props {
  attributes: Record<string, Value | SafeString>;
  listeners: Record<string, Listener>;
}

/** The names for which the DOM wants more than lower case. */
const NAMES: Record<string, string> = {
  className: 'class',
  htmlFor: 'for',
  defaultValue: 'value',
  defaultChecked: 'checked',
  viewBox: 'viewBox',
  onChange: 'oninput',
  onFocus: 'onfocusin',
  onBlur: 'onfocusout',
  onDoubleClick: 'ondblclick',
};

/** Ember sets these as properties, where the string 'false' is true. */
const FLAGS = ['draggable', 'spellcheck', 'translate'];

/** Splits props that were written for React. */
export function normalizeProps(
  props: Record<string, Value | Listener | Style | null | undefined>,
): Props {
  const { attributes, listeners }: Props = { attributes: {}, listeners: {} };

  for (const [key, value] of Object.entries(props)) {
    if (value === undefined || value === null) continue;
    const name = NAMES[key] ?? key.toLowerCase();

    if (typeof value === 'function') listeners[name.slice('on'.length)] = value;
    else if (typeof value === 'object') attributes[name] = htmlSafe(toCss(value));
    else if (name.startsWith('aria-')) attributes[name] = String(value);
    else if (FLAGS.includes(name)) attributes[name] = ['true', 'yes'].includes(String(value));
    else attributes[name] = value;
  }

  return { attributes, listeners };
}

function toCss(style: Style): string {
  const dashed = (name: string): string =>
    name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();

  return Object.entries(style)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${dashed(name)}: ${value}`)
    .join('; ');
}
