// Lists of tokens, such as `class` and `aria-describedby`.

import { textOf, tokensOf } from '../basics/values.ts';
import { blankWith } from '../vm/attributes/blank.ts';
import { setAttribute } from '../vm/attributes/dom.ts';
import type { KeepOthers } from '../vm/core/write.ts';

/**
 * Overwrites the list, and then restores the tokens that other code added, as with `classList.add`.
 */
export const keepOtherTokens: KeepOthers = (element, old, next, overwrite) => {
  const { name, namespace } = (next ?? old)!.write;
  const before = element.getAttribute(name);
  overwrite();
  if (before === null || before === old?.value) return false;

  // Ember may have changed the old value as it wrote it: under `href`, `javascript:…` becomes
  // `unsafe:javascript:…`. A blank shows what it became, and both forms count as ours.
  const written = old
    ? `${textOf(old.value)} ${blankWith([old], element).getAttribute(name) ?? ''}`
    : '';
  const current = tokensOf(element.getAttribute(name));
  const known = new Set([...tokensOf(written), ...current]);
  const others = tokensOf(before).filter((token) => !known.has(token));

  if (others.length === 0) return false;

  setAttribute(element, name, [...current, ...others].join(' '), namespace);
  return true;
};
