// Changes a merged `style` without losing what a modifier or a script has set.

import { textOf } from '../basics/values.ts';
import { blankOf, blankWith } from '../vm/attributes/blank.ts';
import type { KeepOthers } from '../vm/core/write.ts';
import { declarationsOf } from './declarations.ts';

type Styled = Element & ElementCSSInlineStyle;

export const keepOtherDeclarations: KeepOthers = (element, old, next, overwrite) => {
  const current = element.getAttribute('style');
  const oldText = textOf(old?.value);
  if (!current || current === oldText) return overwrite();

  if (isStyled(element)) {
    // Have Ember set the value on a scratch element, so that a style without `htmlSafe` still gets
    // its warning.
    const nextText = next && blankWith(next, element).getAttribute('style');
    changeInPlace(element, oldText, nextText ?? '');
    if (nextText === null && !element.getAttribute('style')) element.removeAttribute('style');
  } else {
    overwrite();
    restoreAsText(element, current, oldText);
  }
};

/** A server's elements have no `style` property. */
function isStyled(element: Element): element is Styled {
  return 'style' in element;
}

/**
 * Removes our old declarations, unless other code has changed them, and then sets the new ones. The
 * browser expands shorthands, so a script's `margin-top` survives the removal of our `margin`.
 */
function changeInPlace(element: Styled, oldText: string, nextText: string): void {
  const style = styleOf(element);
  const written = styleOf(blankOf(element));
  written.cssText = oldText;

  for (const name of Array.from(written)) {
    const isUntouched =
      style.getPropertyValue(name) === written.getPropertyValue(name) &&
      style.getPropertyPriority(name) === written.getPropertyPriority(name);

    if (isUntouched) style.removeProperty(name);
  }

  const declarations = declarationsOf(nextText);

  // Important declarations are set last, because `setProperty` overwrites whatever the priority.
  for (const priority of ['', 'important']) {
    for (const { name, value } of declarations.filter((each) => each.priority === priority)) {
      // An empty string would remove the property.
      style.setProperty(name, value || ' ', priority);
    }
  }
}

/** Goes through the prototype, because a form's field named "style" would hide the property. */
function styleOf(element: Element): CSSStyleDeclaration {
  // SAFETY: `isStyled` has seen that this kind of element has one.
  return Reflect.get(Reflect.getPrototypeOf(element)!, 'style', element) as CSSStyleDeclaration;
}

/**
 * For a server. Restores the declarations of other code ahead of ours, so that ours win any
 * overlap.
 */
function restoreAsText(element: Element, before: string, oldText: string): void {
  const after = element.getAttribute('style') ?? '';
  const written = declarationsOf(oldText).map(({ text }) => text);
  const taken = declarationsOf(after).map(({ name }) => name);

  const others = declarationsOf(before)
    .filter(({ name, text }) => !written.includes(text) && !taken.includes(name))
    .map(({ text }) => `${text};`);

  if (others.length) element.setAttribute('style', others.join('') + after);
}
