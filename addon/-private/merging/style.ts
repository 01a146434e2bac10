// Changes a merged `style` without losing what a modifier or a script has set. All CSS is parsed by
// the browser, on a blank.

import { isNullish, textOf } from '../basics/values.ts';
import { blankOf } from '../vm/attributes/blank.ts';
import { builtIn, dryRun, operationFor } from '../vm/attributes/dom.ts';
import type { KeepOthers } from '../vm/core/write.ts';

type Parse = (text: string) => CSSStyleDeclaration;

export const keepOtherDeclarations: KeepOthers = (element, old, next, overwrite) => {
  const current = element.getAttribute('style');
  const oldText = textOf(old?.value);
  if (!current || current === oldText) return overwrite();

  // Ask Ember for the text, so that a style without `htmlSafe` still gets its warning.
  const nextText = next && dryRun(operationFor(next.write, element), next.value);
  const style = builtIn(element, 'style');

  // A server's elements have no `style` property, so other code can only have added to our text.
  if (!style)
    return element.setAttribute('style', `${current.replace(oldText, '')};${textOf(nextText)}`);

  const parse: Parse = (cssText) => Object.assign(builtIn(blankOf(element), 'style'), { cssText });
  removeUntouched(style, parse(oldText));
  setAll(style, declarationsIn(textOf(nextText), parse));
  if (isNullish(nextText) && !element.getAttribute('style')) element.removeAttribute('style');
};

/** The browser expands shorthands, so a script's `margin-top` survives the removal of our `margin`. */
function removeUntouched(style: CSSStyleDeclaration, written: CSSStyleDeclaration): void {
  for (const name of written) {
    const isUntouched =
      style.getPropertyValue(name) === written.getPropertyValue(name) &&
      style.getPropertyPriority(name) === written.getPropertyPriority(name);

    if (isUntouched) style.removeProperty(name);
  }
}

/**
 * Declarations are parsed one by one, because `margin: var(--gap)` cannot be read back once a later
 * `margin-top` overrides it. A marker after each semicolon shows which of them end a declaration.
 */
function declarationsIn(text: string, parse: Parse): CSSStyleDeclaration[] {
  const markers = new Set(parse(text.replace(/;/g, (_, at: number) => `;--end-${at}:0;`)));
  const ends = [...text.matchAll(/;/g)]
    .map(({ index }) => index)
    .filter((at) => markers.has(`--end-${at}`));

  return [0, ...ends].map((start, at) => parse(text.slice(start, ends[at])));
}

function setAll(style: CSSStyleDeclaration, declarations: CSSStyleDeclaration[]): void {
  // Important declarations are set last, because `setProperty` overwrites whatever the priority.
  for (const priority of ['', 'important']) {
    for (const each of declarations) {
      // A shorthand is listed under the names of its parts, but with `var()` it alone has the value.
      const names = each.length > 1 ? [each.cssText.split(':')[0]!, ...each] : each;

      for (const name of names) {
        // An empty string would remove the property.
        const value = each.getPropertyValue(name) || ' ';
        if (each.getPropertyPriority(name) === priority) style.setProperty(name, value, priority);
      }
    }
  }
}
