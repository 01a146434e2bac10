// Changes a merged `style` without losing what a modifier or a script has set.

import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { isNothing, partOf } from '../basics/values.ts';
import { blankOf } from '../vm/attributes/blank.ts';
import { builtIn, dryRun, operationFor } from '../vm/attributes/dom.ts';
import type { KeepOthers } from '../vm/core/write.ts';
import { parseStyle } from './declarations.ts';
import { StyleChange } from './style-change.ts';

export const keepOtherDeclarations: KeepOthers = (element, old, next, overwrite) => {
  const current = element.getAttribute('style') ?? '';
  const oldText = partOf(old?.value);

  if (current === oldText) {
    overwrite();
    return false;
  }

  // A style without `htmlSafe` must still get Ember's warning.
  if (macroCondition(isDevelopingApp())) {
    if (next?.isStatic === false) dryRun(operationFor(next.write, element), next.value);
  }

  const nextText = partOf(next?.value);
  const style = builtIn(element, 'style');

  if (style) {
    const scratch = builtIn(blankOf(element), 'style');
    const oldStyle = parseStyle(oldText, scratch);
    const nextStyle = parseStyle(nextText, scratch);

    new StyleChange(style, oldStyle, nextStyle, scratch).apply();
    if (isNothing(next?.value) && !element.getAttribute('style')) element.removeAttribute('style');
  } else {
    // A server's elements have no `style` property, so other code can only have added to our text.
    element.setAttribute('style', `${current.replace(oldText, '')};${nextText}`);
  }

  return true;
};
