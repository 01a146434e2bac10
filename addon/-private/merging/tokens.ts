// Lists of tokens, such as `class` and `aria-describedby`.

import { textOf } from '../basics/values.ts';
import { blankWith } from '../vm/attributes/blank.ts';
import { setAttribute } from '../vm/attributes/dom.ts';
import type { KeepOthers } from '../vm/core/write.ts';

/** HTML splits at these alone, and not at a no-break space. */
export function tokensOf(text: string | null): string[] {
  return text?.match(/[^ \t\n\f\r]+/g) ?? [];
}

/** Overwrites the list, and then adds again each token that did not come from the old value. */
export const keepOtherTokens: KeepOthers = (element, old, next, overwrite) => {
  const { name, namespace } = (next ?? old)!.write;
  const before = element.getAttribute(name);
  overwrite();
  if (before === null || before === old?.value) return;

  // What Ember wrote may differ from the value, as `unsafe:javascript:…` does.
  const written = old
    ? `${textOf(old.value)} ${blankWith(old, element).getAttribute(name) ?? ''}`
    : '';
  const current = tokensOf(element.getAttribute(name));
  const known = new Set([...tokensOf(written), ...current]);
  const others = tokensOf(before).filter((token) => !known.has(token));

  if (others.length) setAttribute(element, name, [...current, ...others].join(' '), namespace);
};
