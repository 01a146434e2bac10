// Keeps a combobox's text and its choice in agreement. Give the machine `allowCustomValue`, or Zag
// will erase the text before it has been looked at here.

import type { Api } from '@zag-js/combobox';
import type { Connected } from '../zag.gts';

type Combobox = Connected<Api>;

const plain = (text: string): string => text.trim().toLowerCase();

export const namesMatching = (names: string[], text: string): string[] =>
  names.filter((name) => plain(name).includes(plain(text)));

/** An empty text stands for no choice, and any other for its only match or for a whole name. */
function valueOf(names: string[], text: string): string[] | undefined {
  if (!plain(text)) return [];

  const matches = namesMatching(names, text);
  if (matches.length === 1) return matches;

  const whole = matches.find((name) => plain(name) === plain(text));
  return whole ? [whole] : undefined;
}

/** Enter takes the text, or shows the list if the text is not enough. Escape gives the text up. */
export function settleOnKey(api: Combobox, names: string[], event: KeyboardEvent): void {
  if (event.isComposing || api.highlightedValue || api.inputValue === api.valueAsString) return;

  // While the list is open, Zag keeps Escape to itself.
  if (event.key === 'Escape') api.setInputValue(api.valueAsString);
  if (event.key !== 'Enter') return;

  event.preventDefault();
  const value = valueOf(names, api.inputValue);
  if (value) api.setValue(value);
  api.setOpen(!value);
}

/** Leaving takes the text, or shows the earlier choice again if the text is not enough. */
export function settleOnLeaving(api: Combobox, names: string[], event: FocusEvent): void {
  const { currentTarget: root, relatedTarget: next } = event;
  const staysInside = root instanceof Node && next instanceof Node && root.contains(next);

  // Someone who turns to another window has not finished typing.
  if (staysInside || !document.hasFocus() || api.inputValue === api.valueAsString) return;

  const value = valueOf(names, api.inputValue);
  if (value) api.setValue(value);
  else api.setInputValue(api.valueAsString);
}
